package org.cbo4j.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/**
 * The step of Adam-CBO in Python: scripts in the folder that the property {@code cbo4j.shared}
 * names.
 */
enum Peer {
  NUMPY("NumPy", "numpy_baseline.py"),
  JAX("JAX", "jax_baseline.py");

  final String label;
  private final String script;

  Peer(String label, String script) {
    this.label = label;
    this.script = script;
  }

  /**
   * Returns the best of three runs in nanoseconds per particle, coordinate and step, or NaN if it
   * cannot run.
   */
  double measure(int dimension, int particles, int batch) throws InterruptedException {
    Command python =
        Command.of("python3", Path.of(System.getProperty("cbo4j.shared", ""), script).toString())
            .with(
                Integer.toString(dimension),
                Integer.toString(particles),
                Integer.toString(batch),
                "10");
    double best = Double.POSITIVE_INFINITY;
    try {
      for (int run = 0; run < 3; run++) {
        best = Math.min(best, Double.parseDouble(python.run()));
      }
      return best;
    } catch (IOException e) {
      System.err.println(e.getMessage());
      System.out.printf("%s is left out: python3 could not run %s.%n%n", label, script);
      return Double.NaN;
    }
  }
}
