package org.cbo4j.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** The cost of steps and evaluations, and the ratios between them that the project aims at. */
final class SpeedSuite {
  private static final String FORMULA =
      "formula(text=\"sum(i, (x[i]-1.3)^2 - 10*cos(2*pi*(x[i]-1.3)) + 10)/d\", dim=1000)";

  /** The multiply-adds of a [1, 50, 50, 1] network on the 96 points of a step. */
  private static final int NETWORK_WORK = 96 * (50 + 50 * 50 + 50);

  private final List<String> costs = new ArrayList<>();
  private final List<String> ratios = new ArrayList<>();

  private SpeedSuite() {}

  static void run() throws RunnerException, InterruptedException {
    SpeedSuite suite = new SpeedSuite();
    suite.steps();
    suite.evaluations();
    System.out.println("| ns per coordinate and step | 1 thread | 2 threads |\n|---|---|---|");
    suite.costs.forEach(System.out::println);
    System.out.println("\n| Ratio | Aim | Measured |\n|---|---|---|");
    suite.ratios.forEach(System.out::println);
    System.out.println();
  }

  private void steps() throws RunnerException, InterruptedException {
    double numpy = cost("NumPy, main job", NumpyBaseline.measure(), Double.NaN)[0];
    double[] floor = cost("memory floor", FloorBenchmark.measure(1), FloorBenchmark.measure(2));
    double[] main = swarm(1000, 10_000, 50, true);
    cost(
        "the same, scalar backend",
        Double.NaN,
        StepBenchmark.measure("rastrigin(dim=1000)", 10_000, 50, "scalar", 2));
    double narrow = swarm(100, 100_000, 50, false)[1];
    double wide = swarm(10_000, 1000, 50, false)[1];
    double[] small = swarm(30, 500, 5, true);
    double[] cached = swarm(1000, 400, 20, true);
    double[] networks =
        cost(
            "[1, 50, 50, 1] networks, N = 200, M = 10",
            StepBenchmark.measure("fit-chirp", 200, 10, "vector", 1),
            StepBenchmark.measure("fit-chirp", 200, 10, "vector", 2));

    ratio("main job on two threads: speed over NumPy", "≥ 25", numpy / main[1]);
    ratio("main job on two threads: time over the floor", "≤ 2", main[1] / floor[1]);
    ratio(
        "d = 100 to 10,000: dearest over cheapest",
        "≤ 1.5",
        Math.max(main[1], Math.max(narrow, wide)) / Math.min(main[1], Math.min(narrow, wide)));
    ratio("d = 30 over the main job, one thread", "≤ 2", small[0] / main[0]);
    ratio("speed of two threads over one: d = 30", "≥ 1", small[0] / small[1]);
    ratio("speed of two threads over one: N = 400, in cache", "≥ 1.7", cached[0] / cached[1]);
    ratio("speed of two threads over one: networks", "≥ 1.7", networks[0] / networks[1]);
  }

  private void evaluations() throws RunnerException {
    ratio(
        "networks: share of the multiply-add peak",
        "≥ 0.4",
        PeakBenchmark.measure() * NETWORK_WORK / EvaluationBenchmark.measure("fit-chirp"));
    ratio(
        "Rastrigin: a formula's time over the built-in's",
        "≤ 3",
        EvaluationBenchmark.measure(FORMULA) / EvaluationBenchmark.measure("rastrigin(dim=1000)"));
  }

  private double[] swarm(int dimension, int particles, int batch, boolean alsoAlone)
      throws RunnerException {
    String objective = "rastrigin(dim=" + dimension + ")";
    return cost(
        String.format(Locale.ROOT, "d = %,d, N = %,d, M = %d", dimension, particles, batch),
        alsoAlone ? StepBenchmark.measure(objective, particles, batch, "vector", 1) : Double.NaN,
        StepBenchmark.measure(objective, particles, batch, "vector", 2));
  }

  private double[] cost(String label, double one, double two) {
    costs.add(
        String.format(Locale.ROOT, "| %s | %.2f | %.2f |", label, one, two).replace("NaN", ""));
    return new double[] {one, two};
  }

  private void ratio(String label, String aim, double value) {
    ratios.add(
        String.format(Locale.ROOT, "| %s | %s | %.2f |", label, aim, value).replace("NaN", ""));
  }
}
