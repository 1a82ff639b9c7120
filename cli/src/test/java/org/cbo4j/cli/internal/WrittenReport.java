package org.cbo4j.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A report as its file has it, without a browser. */
record WrittenReport(String html) {
  static WrittenReport of(Path file) throws IOException {
    return new WrittenReport(Files.readString(file));
  }

  static double[] numbers(JsonNode array) {
    return array.valueStream().mapToDouble(number -> number.asDouble(Double.NaN)).toArray();
  }

  JsonNode figure(String title) throws IOException {
    return new ObjectMapper()
        .readTree(find(Pattern.quote(title) + "</figcaption>\\s*<script[^>]*>(.*?)</script>"));
  }

  double[] series(String title, int index, String coordinate) throws IOException {
    return numbers(figure(title).get("series").get(index).get(coordinate));
  }

  /** Returns the arguments of each call of cbo that a shell makes of the page's command. */
  List<List<String>> calls() throws IOException {
    String command =
        find("<pre>(.*?)</pre>")
            .replaceAll("</?span>", "")
            .replace("&lt;", "<")
            .replace("&amp;", "&");
    Process shell =
        new ProcessBuilder("sh", "-c", "cbo() { printf '%s\\0' \"$@\" END; }; " + command).start();
    String words = new String(shell.getInputStream().readAllBytes(), UTF_8);
    return Splitter.on("\0END\0")
        .omitEmptyStrings()
        .splitToStream(words)
        .map(Splitter.on('\0')::splitToList)
        .toList();
  }

  private String find(String pattern) {
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(html)
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError("the page has no " + pattern))
        .group(1);
  }
}
