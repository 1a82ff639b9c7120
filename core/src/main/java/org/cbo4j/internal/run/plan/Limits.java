package org.cbo4j.internal.run.plan;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.cbo4j.RunSettings;
import org.cbo4j.StopReason;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.spi.State;

/** Where the user told a run to stop. */
public record Limits(
    OptionalLong steps, OptionalLong evaluations, Optional<Duration> time, OptionalDouble target)
    implements RunSettings.Limits {
  public static final Duration CENTURY = Duration.ofDays(36_500);
  public static final Limits NONE =
      new Limits(
          OptionalLong.empty(), OptionalLong.empty(), Optional.empty(), OptionalDouble.empty());

  /** Returns whether a limit ends the run for certain, which a target does not. */
  public boolean hasBudget() {
    return steps.isPresent() || evaluations.isPresent() || time.isPresent();
  }

  public long nanos() {
    return time.map(Limits::nanos).orElse(Long.MAX_VALUE);
  }

  public static long nanos(Duration time) {
    return time.compareTo(CENTURY) < 0 ? time.toNanos() : Long.MAX_VALUE;
  }

  /** Returns the used share of the nearest limit, or NaN if there is none. */
  public double fraction(long stepsDone, long evaluationsDone, long nanosDone) {
    if (!hasBudget()) {
      return Double.NaN;
    }
    double counted =
        Math.max(
            (double) stepsDone / (double) steps.orElse(Long.MAX_VALUE),
            (double) evaluationsDone / (double) evaluations.orElse(Long.MAX_VALUE));
    return Math.max(counted, (double) nanosDone / (double) nanos());
  }

  /**
   * Returns the limits of a resumed run. A new limit replaces the old one of its kind, and any new
   * budget lifts the one that ended the run. A new limit on time counts from now.
   */
  public Limits movedBy(Limits given, String stop, Duration elapsed) {
    String lifted = given.hasBudget() ? stop : "";
    return new Limits(
        given.steps.isPresent() || lifted.equals(StopReason.MAX_STEPS.key()) ? given.steps : steps,
        given.evaluations.isPresent() || lifted.equals(StopReason.MAX_EVALS.key())
            ? given.evaluations
            : evaluations,
        given.time.isPresent() || lifted.equals(StopReason.MAX_TIME.key())
            ? given.time.map(more -> elapsed.plusNanos(nanos(more)))
            : time,
        given.target.isPresent() ? given.target : target);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("no limit");
    steps.ifPresent(most -> text.add("max steps " + most));
    evaluations.ifPresent(most -> text.add("max evaluations " + most));
    time.ifPresent(most -> text.add("max time " + Numbers.format(nanos(most) / 1e9) + " s"));
    target.ifPresent(value -> text.add("target " + Numbers.format(value)));
    return text.toString();
  }

  /** Saves and returns these limits, or returns the saved ones. */
  public Limits exchange(State state, String prefix) {
    long mostSteps = state.exchange(prefix + "max steps", steps.orElse(0));
    long mostEvaluations = state.exchange(prefix + "max evaluations", evaluations.orElse(0));
    long mostNanos = state.exchange(prefix + "max nanoseconds", time.isPresent() ? nanos() : 0);
    double goal = state.exchange(prefix + "target", target.orElse(Double.NaN));
    return new Limits(
        mostSteps > 0 ? OptionalLong.of(mostSteps) : OptionalLong.empty(),
        mostEvaluations > 0 ? OptionalLong.of(mostEvaluations) : OptionalLong.empty(),
        mostNanos > 0 ? Optional.of(Duration.ofNanos(mostNanos)) : Optional.empty(),
        Double.isNaN(goal) ? OptionalDouble.empty() : OptionalDouble.of(goal));
  }
}
