package org.cbo4j.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How many BBOB runs each contestant takes to 1e-6 within 10,000·d evaluations. No figure depends
 * on the clock.
 */
final class QualitySuite {
  private static final int[] DIMENSIONS = {2, 5, 10, 20, 40};
  private static final int SEEDS = 5;

  private QualitySuite() {}

  static void run() {
    System.out.println(
        "| Runs solved | "
            + Stream.of(Contestant.values()).map(c -> c.label).collect(Collectors.joining(" | "))
            + " |");
    System.out.println("|---".repeat(Contestant.values().length + 1) + "|");
    List<BbobAttempt> all = new ArrayList<>();
    for (Bbob function : Bbob.SAMPLE) {
      List<BbobAttempt> attempts = new ArrayList<>();
      for (int seed = 1; seed <= SEEDS; seed++) {
        for (int dimension : DIMENSIONS) {
          for (Contestant contestant : Contestant.values()) {
            attempts.add(new BbobAttempt(function, dimension, seed, contestant));
          }
        }
      }
      List<BbobAttempt> solved =
          attempts.parallelStream().filter(a -> a.run(1e-6, 10_000).isSolved()).toList();
      row(
          "f" + function.number + " " + function.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          SEEDS * DIMENSIONS.length,
          solved);
      all.addAll(solved);
    }
    for (int dimension : DIMENSIONS) {
      row(
          "d = " + dimension,
          SEEDS * Bbob.SAMPLE.size(),
          all.stream().filter(a -> a.dimension() == dimension).toList());
    }
    row("all", SEEDS * DIMENSIONS.length * Bbob.SAMPLE.size(), all);
  }

  private static void row(String label, int runs, List<BbobAttempt> solved) {
    System.out.println(
        "| "
            + label
            + ", of "
            + runs
            + " | "
            + Stream.of(Contestant.values())
                .map(c -> Long.toString(solved.stream().filter(a -> a.contestant() == c).count()))
                .collect(Collectors.joining(" | "))
            + " |");
  }
}
