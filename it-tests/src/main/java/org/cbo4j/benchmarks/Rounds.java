package org.cbo4j.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cbo4j.benchmarks.Command.Outcome;

/** Times commands in turn, so that a machine whose speed drifts treats them alike. */
final class Rounds {
  private static final int FEWEST = Math.max(1, Integer.getInteger("repeats", 3));
  private static final int MOST = Math.max(1, Integer.getInteger("repeats", 7));

  /** Beyond the fewest, no round begins after this time. */
  private static final long ENOUGH_NANOS = 20_000_000_000L;

  private Rounds() {}

  static String description() {
    return FEWEST == MOST
        ? "the median of " + MOST
        : "the median of " + MOST + ", or of at least " + FEWEST + " for long jobs";
  }

  /** Returns the median outcome of each command: none if it failed in any round. */
  static List<Outcome> medians(Command... sides) throws InterruptedException {
    List<List<Outcome>> outcomes =
        Stream.of(sides).<List<Outcome>>map(side -> new ArrayList<>()).toList();
    long start = System.nanoTime();
    for (int round = 0;
        round < FEWEST || (round < MOST && System.nanoTime() - start < ENOUGH_NANOS);
        round++) {
      for (int turn = 0; turn < sides.length; turn++) {
        int side = (round + turn) % sides.length;
        if (!outcomes.get(side).contains(Outcome.NONE)) {
          outcomes.get(side).add(sides[side].measure());
        }
      }
    }
    return outcomes.stream().map(Rounds::median).toList();
  }

  static Outcome median(List<Outcome> outcomes) {
    if (outcomes.contains(Outcome.NONE)) {
      return Outcome.NONE;
    }
    List<Outcome> sorted =
        outcomes.stream().sorted(Comparator.comparingDouble(Outcome::seconds)).toList();
    Outcome lower = sorted.get((sorted.size() - 1) / 2);
    return new Outcome(
        (lower.seconds() + sorted.get(sorted.size() / 2).seconds()) / 2, lower.answer());
  }
}
