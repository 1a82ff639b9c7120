package org.cbo4j.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How many runs take BBOB's rotated Rastrigin, f15, to 1e-8. No figure depends on the clock. */
final class RuggedSuite {
  private static final int INSTANCES = 5;

  /** Above this, {@code auto} runs alone and gets twice the evaluations for each variable. */
  private static final int MOST_VARIABLES_BESIDE_PEER = 40;

  private RuggedSuite() {}

  static void run() {
    int first = Integer.getInteger("rugged.seed", 1);
    try (Table table =
        new Table(
            "f15 to 1e-8, seeds " + first + " to " + (first + INSTANCES - 1),
            "Evaluations per variable",
            "Optimizer",
            "Runs solved",
            "Evaluations per variable of those",
            "Values of the others")) {
      for (int dimension : Sizes.of("rugged.dimensions", 10, 20, 40, 80, 160)) {
        if (dimension <= MOST_VARIABLES_BESIDE_PEER) {
          row(table, Contestant.AUTO, dimension, 10_000, first);
          row(table, Contestant.HIPPARCHUS, dimension, 10_000, first);
        } else {
          row(table, Contestant.AUTO, dimension, 20_000, first);
        }
      }
    }
  }

  private static void row(
      Table table, Contestant contestant, int dimension, int perVariable, int first) {
    List<Trial> trials =
        IntStream.range(first, first + INSTANCES)
            .parallel()
            .mapToObj(
                seed ->
                    new BbobAttempt(Bbob.ROTATED_RASTRIGIN, dimension, seed, contestant)
                        .run(1e-8, perVariable))
            .toList();
    table.row(
        "d = " + dimension,
        String.format(Locale.ROOT, "%,d", perVariable),
        contestant.label,
        trials.stream().filter(Trial::isSolved).count() + " of " + INSTANCES,
        trials.stream()
            .filter(Trial::isSolved)
            .map(trial -> Long.toString(trial.evaluations() / dimension))
            .collect(Collectors.joining(", ")),
        trials.stream()
            .filter(trial -> !trial.isSolved())
            .map(trial -> Table.cell("%.3g", trial.best()))
            .collect(Collectors.joining(", ")));
  }
}
