package org.cbo4j.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** The cost of a step of the paper's main job, beside the memory floor and NumPy. */
final class SpeedSuite {
  private SpeedSuite() {}

  static void run() throws RunnerException, InterruptedException {
    double numpy = NumpyBaseline.measure();
    double[] floor = {FloorBenchmark.measure(1), FloorBenchmark.measure(2)};
    List<String> rows = new ArrayList<>();
    for (int threads = 1; threads <= 2; threads++) {
      rows.add(row("memory floor", threads, floor[threads - 1], floor[threads - 1], numpy));
      for (String backend : List.of("vector", "scalar")) {
        rows.add(
            row(
                backend,
                threads,
                StepBenchmark.measure(1000, 10_000, 50, backend, threads),
                floor[threads - 1],
                numpy));
      }
    }
    System.out.println(
        "| d = 1000, N = 10,000, M = 50 | Threads | ns per coordinate | Times the floor | Speed over NumPy |");
    System.out.println("|---|---|---|---|---|");
    System.out.println(row("NumPy", 1, numpy, floor[0], numpy));
    rows.forEach(System.out::println);
    System.out.println();
  }

  private static String row(String name, int threads, double nanos, double floor, double numpy) {
    return String.format(
            Locale.ROOT,
            "| %s | %d | %.2f | %.2f | %.1f |",
            name,
            threads,
            nanos,
            nanos / floor,
            numpy / nanos)
        .replace("NaN", "-");
  }
}
