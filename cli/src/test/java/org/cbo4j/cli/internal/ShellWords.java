package org.cbo4j.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Has a real shell read text that users paste. */
final class ShellWords {
  private ShellWords() {}

  /** Runs a script in a folder, and returns the arguments of each of its calls of cbo. */
  static List<List<String>> ofCalls(String script, Path folder)
      throws IOException, InterruptedException {
    Path calls = Files.writeString(folder.resolve("calls"), "");
    String recorder = "cbo() { { printf '%s\\0' \"$@\"; echo; } >> calls; }\n";
    Process shell =
        new ProcessBuilder("sh", "-ec", recorder + script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
    assertThat(shell.waitFor()).as(script + output).isZero();
    return Files.readAllLines(calls).stream().map(line -> List.of(line.split("\0"))).toList();
  }
}
