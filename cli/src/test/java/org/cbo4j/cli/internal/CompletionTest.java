package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cbo4j.cli.internal.Invocation.cbo;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types into interactive shells, tabs included, and sees which arguments reach the command. */
class CompletionTest {
  private record Typing(String keys, String arguments) {}

  private static final List<Typing> TYPINGS =
      List.of(
          new Typing("cbo mini\tras\t", "minimize|rastrigin"),
          new Typing("./cbo mini\t--opt\tadam-\t", "minimize|--optimizer|adam-cbo"),
          new Typing("cbo minimize --optimizer=cma\t", "minimize|--optimizer=cma-es"),
          new Typing("cbo minimize --optimizer 'cma\t", "minimize|--optimizer|cma-es"),
          new Typing(
              "cbo minimize --backend a\t--json sp\t", "minimize|--backend|auto|--json|sphere"),
          new Typing("cbo minimize --var a=0:1@2 ack\t", "minimize|--var|a=0:1@2|ackley"),
          new Typing("cbo minimize --bounds -5:5 fail\t", "minimize|--bounds|-5:5|failing"),
          new Typing(
              "cbo minimize --formula fit --exec-t\t", "minimize|--formula|fit|--exec-timeout"),
          new Typing("cbo minimize --seed my\t", "minimize|--seed|my"),
          new Typing("cbo --debug pde sin\t--net\tm\t", "--debug|pde|singular|--network|mlp"),
          new Typing("cbo fit my\t--maxi\t", "fit|my $HOME.csv|--maxi"),
          new Typing("cbo predict mod\tmy\t", "predict|model.json|my $HOME.csv"),
          new Typing("cbo list --plugins mod\t", "list|--plugins|model.json"),
          new Typing("cbo hel\tfi\t", "help|fit"),
          new Typing("cbo help pd\tpo\t", "help|pde|poisson"),
          new Typing("cbo describe wie\t", "describe|wiener"),
          new Typing("cbo reproduce stab\t--pl\t", "reproduce|stability|--plan"),
          new Typing("cbo completion z\t", "completion|zsh"));

  @TempDir Path folder;

  @Test
  void bashCompletes() throws Exception {
    // In a session of its own, so that it leaves the terminal of the build alone.
    type("bash", "setsid bash --norc -i < keys");
  }

  @Test
  void zshCompletes() throws Exception {
    // Its editor needs a terminal, and drops what is typed while it is not reading.
    type(
        "zsh",
        """
        zmodload zsh/zpty
        zpty shell "PS1='ready>' zsh -f -i"
        while IFS= read -r line; do
          zpty -r shell seen '*ready>*'
          zpty -w shell "$line"
          zpty -r shell seen $'*\\e\\\\[\\\\?2004l*'
        done < keys
        """);
  }

  @Test
  void anotherShellIsRefusedWithTheChoices() {
    Invocation fish = cbo("completion fish");
    assertThat(fish.status()).isEqualTo(2);
    assertThat(fish.err()).contains("bash", "zsh", "fish");
  }

  private void type(String shell, String driver) throws Exception {
    assumeTrue(isInstalled(shell) && isInstalled("setsid"), shell + " or setsid is missing");
    Files.writeString(folder.resolve("script"), cbo("completion " + shell).out());
    Files.createFile(folder.resolve("my $HOME.csv"));
    Files.createFile(folder.resolve("model.json"));
    Path command =
        Files.writeString(folder.resolve("cbo"), "#!/bin/sh\nIFS='|'\necho \"$*\" >> calls\n");
    Files.setPosixFilePermissions(command, PosixFilePermissions.fromString("rwx------"));
    Files.writeString(
        folder.resolve("keys"),
        TYPINGS.stream()
            .map(Typing::keys)
            .collect(Collectors.joining("\n", "PATH=$PWD:$PATH; source ./script\n", "\nexit\n")));

    Path screen = folder.resolve("screen");
    ProcessBuilder builder = new ProcessBuilder(shell, "-c", driver).directory(folder.toFile());
    builder.environment().put("HOME", folder.toString());
    builder.environment().put("TERM", "xterm");
    Process process = builder.redirectErrorStream(true).redirectOutput(screen.toFile()).start();
    try {
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).as("the shell ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readAllLines(folder.resolve("calls")))
        .as(Files.readString(screen))
        .isEqualTo(TYPINGS.stream().map(Typing::arguments).toList());
  }

  private static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(place -> Files.isExecutable(Path.of(place, program)));
  }
}
