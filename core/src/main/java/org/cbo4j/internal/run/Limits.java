package org.cbo4j.internal.run;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** Where the user told a run to stop. */
public record Limits(
    OptionalLong steps, OptionalLong evaluations, Optional<Duration> time, OptionalDouble target) {
  private static final Duration CENTURY = Duration.ofDays(36_500);

  /** Returns whether a limit ends the run for certain, which a target does not. */
  boolean hasBudget() {
    return steps.isPresent() || evaluations.isPresent() || time.isPresent();
  }

  /** Returns the evaluations that steps may use: one is kept for the estimate. */
  OptionalLong searchEvaluations() {
    return evaluations.isPresent()
        ? OptionalLong.of(Math.max(1, evaluations.getAsLong() - 1))
        : evaluations;
  }

  long nanos() {
    return time.filter(limit -> limit.compareTo(CENTURY) < 0)
        .map(Duration::toNanos)
        .orElse(Long.MAX_VALUE);
  }

  /** Returns the used share of the nearest limit, or NaN if there is none. */
  double fraction(long stepsDone, long evaluationsDone, long nanosDone) {
    if (!hasBudget()) {
      return Double.NaN;
    }
    double counted =
        Math.max(
            (double) stepsDone / (double) steps.orElse(Long.MAX_VALUE),
            (double) evaluationsDone / (double) evaluations.orElse(Long.MAX_VALUE));
    return Math.max(counted, (double) nanosDone / (double) nanos());
  }
}
