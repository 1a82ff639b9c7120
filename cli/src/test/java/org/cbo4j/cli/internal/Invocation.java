package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cbo4j.cli.internal.command.CboCommand;
import org.cbo4j.cli.internal.session.Interruption;
import org.cbo4j.cli.internal.session.Session;

/** One command, run in this process. */
record Invocation(int status, String out, String err) {
  /** Runs a line whose arguments hold no spaces. */
  static Invocation cbo(String line) {
    return piping("", line);
  }

  static Invocation piping(String input, String line) {
    return of(input, false, new Interruption(), line);
  }

  static Invocation of(String input, boolean terminal, Interruption interruption, String line) {
    return of(input, terminal, interruption, List.of(line.split(" ", -1)), 80);
  }

  static Invocation cbo(List<String> arguments) {
    return atWidth(80, arguments);
  }

  static Invocation atWidth(int width, List<String> arguments) {
    return of("", false, new Interruption(), arguments, width);
  }

  private static Invocation of(
      String input,
      boolean terminal,
      Interruption interruption,
      List<String> arguments,
      int width) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Session session =
        new Session(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            terminal,
            width,
            List.of(),
            interruption);
    int status = CboCommand.execute(session, arguments.toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Returns the texts of the summary's lines with this label. */
  List<String> lines(String label) {
    return out.lines()
        .filter(line -> line.stripLeading().startsWith(label + "  "))
        .map(line -> line.strip().substring(label.length()).strip())
        .toList();
  }

  /** Returns the text of the summary's one line with this label. */
  String line(String label) {
    assertThat(lines(label)).as(out + err).hasSize(1);
    return lines(label).get(0);
  }

  JsonNode json() throws IOException {
    assertThat(out).as(err).isNotEmpty();
    return new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(out);
  }

  double[] x() throws IOException {
    return json().get("x").valueStream().mapToDouble(JsonNode::doubleValue).toArray();
  }
}
