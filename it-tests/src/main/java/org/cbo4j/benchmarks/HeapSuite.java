package org.cbo4j.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.cbo4j.Solver;
import org.cbo4j.objectives.Rastrigin;

/**
 * Runs the main job, and one ten times its size, in a JVM whose heap is 1.25 times the swarm plus
 * 64 MB.
 */
public final class HeapSuite {
  private static final int DIMENSION = 1000;

  private HeapSuite() {}

  static void run() throws IOException, InterruptedException {
    System.out.println(
        "| N, at d = 1,000 | Swarm, MB | Heap allowed, MB | Live heap in step 20, MB |\n|---|---|---|---|");
    for (int particles : new int[] {10_000, 100_000}) {
      long swarm = 24L * particles * DIMENSION;
      long allowed = swarm + swarm / 4 + 64_000_000;
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "--add-modules=jdk.incubator.vector",
                  "-Xmx" + allowed / 1024 + "k",
                  "-cp",
                  System.getProperty("java.class.path"),
                  HeapSuite.class.getName(),
                  Integer.toString(particles))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String live =
          new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      System.out.printf(
          Locale.ROOT,
          "| %,d | %d | %d | %s |%n",
          particles,
          swarm / 1_000_000,
          allowed / 1_000_000,
          process.waitFor() == 0 ? live : "failed");
    }
    System.out.println();
  }

  /** Takes the number of particles, and prints the live heap. */
  public static void main(String[] args) {
    Solver.builder()
        .optimizer("adam-cbo(batch=50, particles=" + args[0] + ")")
        .maxSteps(20)
        .listener(
            progress -> {
              if (progress.steps() == 20) {
                System.gc();
                System.out.println(
                    (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory())
                        / 1_000_000);
              }
            })
        .build()
        .minimize(Rastrigin.of(DIMENSION, 1.3));
  }
}
