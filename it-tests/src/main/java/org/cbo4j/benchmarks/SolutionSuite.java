package org.cbo4j.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Spec;
import org.cbo4j.objectives.Rastrigin;
import org.cbo4j.objectives.TestFunctions;
import org.cbo4j.spi.Kernels;

/** What it takes to bring Rastrigin to 1e-8. */
final class SolutionSuite {
  private static final double TARGET = 1e-8;
  static final double[] SHIFTS = {1.3, -2.4, 0.55, 2.75, -0.9};
  private static final Duration LIMIT = Duration.ofSeconds(90);

  private SolutionSuite() {}

  /** Runs {@code auto} on all cores, with a seed for each shift. */
  static void evaluations() {
    System.out.println(
        "| `auto`, at most 40 million evaluations | Solved | Million evaluations | Seconds | Found by |\n|---|---|---|---|---|");
    for (String function : List.of("rastrigin(dim=1000)", "rastrigin(dim=200, rotation=1)")) {
      List<Result> results = new ArrayList<>();
      for (int k = 0; k < SHIFTS.length; k++) {
        Objective objective =
            TestFunctions.of(Spec.parse(function).with("shift", SHIFTS[k]).toString());
        results.add(
            Solver.builder()
                .seed(k + 1)
                .target(TARGET)
                .maxEvaluations(40_000_000)
                .build()
                .minimize(objective));
      }
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %d of %d | %s | %s | %s |%n",
          function,
          results.stream().filter(result -> result.value() <= TARGET).count(),
          results.size(),
          range(results, result -> (double) result.evaluations() / 1e6),
          range(results, result -> (double) result.elapsed().toMillis() / 1e3),
          results.stream()
              .map(result -> result.stage().orElse(""))
              .distinct()
              .collect(Collectors.joining("; ")));
    }
    System.out.println();
  }

  private static String range(List<Result> results, ToDoubleFunction<Result> figure) {
    DoubleSummaryStatistics all = results.stream().mapToDouble(figure).summaryStatistics();
    return String.format(Locale.ROOT, "%.1f to %.1f", all.getMin(), all.getMax());
  }

  /** Gives each contestant one thread, the same function on [−5.12, 5.12], and the same time. */
  static void race() {
    List<Contestant> field = List.of(Contestant.AUTO, Contestant.HIPPARCHUS, Contestant.JENETICS);
    System.out.println(
        "| d | "
            + field.stream().map(c -> c.label).collect(Collectors.joining(" | "))
            + " |\n|---|---|---|---|");
    for (int dimension : new int[] {30, 100, 1000}) {
      System.out.print("| " + dimension + " |");
      for (Contestant contestant : field) {
        Objective.Worker function = Rastrigin.of(dimension, SHIFTS[0]).newWorker(Kernels.create());
        long start = System.nanoTime();
        Trial trial =
            contestant.attempt(
                new Trial(
                    function::value, dimension, 5.12, 1, TARGET, OptionalLong.empty(), LIMIT));
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        System.out.printf(
            Locale.ROOT,
            trial.isSolved()
                ? " %1$.1f s, %3$.2f million |"
                : " stopped at %2$.2g, %3$.2f million |",
            seconds,
            trial.best(),
            (double) trial.evaluations() / 1e6);
      }
      System.out.println();
    }
    System.out.println();
  }
}
