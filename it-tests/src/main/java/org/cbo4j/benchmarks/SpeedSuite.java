package org.cbo4j.benchmarks;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** The cost of steps and evaluations, and the ratios between them. */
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
    System.out.println("\n| Ratio | Measured |\n|---|---|");
    suite.ratios.forEach(System.out::println);
    System.out.println();
  }

  private void steps() throws RunnerException, InterruptedException {

    double[] floor = cost("memory floor", FloorBenchmark.measure(1), FloorBenchmark.measure(2));
    double[] main = swarm(1000, 10_000, 50, true);
    double fastestPeer = peers(1000, 10_000, 50, main[1]);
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

    ratio("main job on two threads: speed over the fastest peer", fastestPeer / main[1]);
    ratio("main job on two threads: time over the floor", main[1] / floor[1]);
    ratio("d = 100 over d = 1,000, for each coordinate", narrow / main[1]);
    ratio(
        "d = 100 to 10,000: dearest over cheapest",
        Math.max(main[1], Math.max(narrow, wide)) / Math.min(main[1], Math.min(narrow, wide)));
    ratio("d = 30 over the main job, one thread", small[0] / main[0]);
    ratio("speed of two threads over one: d = 30", small[0] / small[1]);
    ratio("speed of two threads over one: N = 400, in cache", cached[0] / cached[1]);
    ratio("speed of two threads over one: networks", networks[0] / networks[1]);
  }

  /** Prints the peers' steps beside ours on two threads, and returns the least cost, or NaN. */
  static double peers(int dimension, int particles, int batch, double ours)
      throws InterruptedException {
    Map<Peer, Double> measured = new EnumMap<>(Peer.class);
    for (Peer peer : Peer.values()) {
      measured.put(peer, peer.measure(dimension, particles, batch));
    }
    measured.values().removeIf(cost -> cost.isNaN());
    int cores = Runtime.getRuntime().availableProcessors();
    try (Table table =
        new Table(
            "Main job", "Cores that it had", "ns per coordinate and step", "Time over cbo4j")) {
      table.row("cbo4j", Integer.toString(Math.min(2, cores)), Table.cell(ours), "");
      measured.forEach(
          (peer, cost) ->
              table.row(
                  peer.label, Integer.toString(cores), Table.cell(cost), Table.cell(cost / ours)));
    }
    return measured.values().stream().min(Double::compare).orElse(Double.NaN);
  }

  private void evaluations() throws RunnerException {
    ratio(
        "networks: share of the multiply-add peak",
        PeakBenchmark.measure() * NETWORK_WORK / EvaluationBenchmark.measure("fit-chirp"));
    ratio(
        "Rastrigin: a formula's time over the built-in's",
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

  private void ratio(String label, double value) {
    ratios.add("| " + label + " | " + Table.cell(value) + " |");
  }
}
