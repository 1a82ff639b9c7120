package org.cbo4j.benchmarks;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;

/**
 * One attempt at a function on a box. It keeps the count and the best value itself, alike for every
 * contestant.
 */
final class Trial {
  final int dimension;
  final double bound;
  final long seed;
  final OptionalLong budget;
  private final ToDoubleFunction<double[]> function;
  private final double target;
  private final long limitNanos;
  private final long start = System.nanoTime();
  private long evaluations;
  private double best = Double.POSITIVE_INFINITY;

  /** Ends a contestant's run from inside its objective. */
  static final class Over extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Trial(
      ToDoubleFunction<double[]> function,
      int dimension,
      double bound,
      long seed,
      double target,
      OptionalLong budget,
      Duration limit) {
    this.function = function;
    this.dimension = dimension;
    this.bound = bound;
    this.seed = seed;
    this.target = target;
    this.budget = budget;
    limitNanos = limit.toNanos();
  }

  double value(double[] x) {
    if (isOver()) {
      throw new Over();
    }
    evaluations++;
    double value = function.applyAsDouble(x);
    best = Math.min(best, value);
    return value;
  }

  boolean isOver() {
    return isSolved()
        || evaluations >= budget.orElse(Long.MAX_VALUE)
        || (evaluations % 64 == 0 && System.nanoTime() - start > limitNanos);
  }

  boolean isSolved() {
    return best <= target;
  }

  double best() {
    return best;
  }

  long evaluations() {
    return evaluations;
  }
}
