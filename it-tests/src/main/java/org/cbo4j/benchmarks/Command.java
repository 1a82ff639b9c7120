package org.cbo4j.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A process that is timed from launch to exit.
 *
 * @param javaOptions what it gets in {@code JAVA_OPTS}, after the user's
 */
record Command(List<String> words, String javaOptions) {
  /** Stands for a side that is not at hand. */
  static final Command ABSENT = of();

  private static final ObjectMapper JSON = new ObjectMapper();

  /** A time and the JSON that was printed. */
  record Outcome(double seconds, JsonNode answer) {
    /** The outcome of a command that is absent or has failed. */
    static final Outcome NONE = new Outcome(Double.NaN, MissingNode.getInstance());

    /** Returns a number of the answer, or NaN. */
    double number(String key) {
      return answer.path(key).asDouble(Double.NaN);
    }
  }

  static Command of(String... words) {
    return new Command(List.of(words), "");
  }

  Command with(String... more) {
    return words.isEmpty()
        ? this
        : new Command(Stream.concat(words.stream(), Stream.of(more)).toList(), javaOptions);
  }

  Command withHeap(int megabytes) {
    return new Command(words, "-Xmx" + megabytes + "m");
  }

  /** Runs it for the JSON that it prints. A failure is reported, and spoils no other figure. */
  Outcome measure() throws InterruptedException {
    if (words.isEmpty()) {
      return Outcome.NONE;
    }
    try {
      long start = System.nanoTime();
      String printed = run();
      return new Outcome((double) (System.nanoTime() - start) / 1e9, JSON.readTree(printed));
    } catch (IOException e) {
      System.err.println("a figure is left out: " + e.getMessage());
      return Outcome.NONE;
    }
  }

  /** Returns its standard output, or throws with its standard error. */
  String run() throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(words);
    builder.environment().merge("JAVA_OPTS", javaOptions, (users, own) -> users + " " + own);
    // These can pin a peer's OpenBLAS to a slow kernel, which would flatter us.
    builder.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
    Path errors = Files.createTempFile("cbo4j-benchmark", ".err");
    try {
      Process process = builder.redirectError(errors.toFile()).start();
      process.getOutputStream().close();
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int status = process.waitFor();
      if (status != 0) {
        throw new IOException(
            String.join(" ", words)
                + " ended with status "
                + status
                + ": "
                + Files.readString(errors).strip());
      }
      return printed;
    } finally {
      Files.delete(errors);
    }
  }
}
