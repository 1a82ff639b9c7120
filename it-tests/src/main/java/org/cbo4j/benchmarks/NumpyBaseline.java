package org.cbo4j.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Runs {@code numpy_baseline.py} from the folder in the property {@code cbo4j.shared}. */
final class NumpyBaseline {
  private NumpyBaseline() {}

  /**
   * Returns the best of three runs in nanoseconds per particle, coordinate and step, or NaN if it
   * cannot run.
   */
  static double measure() throws InterruptedException {
    Path script = Path.of(System.getProperty("cbo4j.shared", ""), "numpy_baseline.py");
    double best = Double.POSITIVE_INFINITY;
    try {
      for (int run = 0; run < 3; run++) {
        ProcessBuilder command =
            new ProcessBuilder("python3", script.toString(), "1000", "10000", "50", "10");
        // These can pin OpenBLAS to a slow kernel, which would flatter us.
        command.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
        Process python = command.redirectErrorStream(true).start();
        String output =
            new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (python.waitFor() != 0) {
          throw new IOException(output);
        }
        best = Math.min(best, Double.parseDouble(output));
      }
      return best;
    } catch (IOException e) {
      System.err.println("the NumPy baseline is left out: " + e.getMessage());
      return Double.NaN;
    }
  }
}
