package org.cbo4j.internal.run.record;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cbo4j.Progress;
import org.cbo4j.internal.run.plan.Plan;
import org.cbo4j.internal.shared.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A run after one step. It decodes its point only when asked, since most listeners never do.
 *
 * @param standing the cost by which progress is judged
 * @param point the best row; null if it was not kept
 * @param stageName empty if there are no stages
 * @param planned the share of the optimizer's own plan that is done
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ProgressSnapshot(
    Plan plan,
    long steps,
    long evaluations,
    double standing,
    double @Nullable [] point,
    double violation,
    double spread,
    String stageName,
    double planned,
    long nanos,
    Runnable stopper)
    implements Progress {
  @Override
  public double value() {
    return standing == Double.POSITIVE_INFINITY ? Double.NaN : plan.signed(standing);
  }

  @Override
  public double[] x() {
    if (point != null && !Double.isNaN(value())) {
      return plan.coordinates().decode(point);
    }
    double[] x = new double[plan.coordinates().space().dimension()];
    Arrays.fill(x, Double.NaN);
    return x;
  }

  @Override
  public Optional<String> stage() {
    return stageName.isEmpty() ? Optional.empty() : Optional.of(stageName);
  }

  @Override
  public Duration elapsed() {
    return Duration.ofNanos(nanos);
  }

  @Override
  public OptionalDouble fraction() {
    double fraction =
        plan.limits().hasBudget() ? plan.limits().fraction(steps, evaluations, nanos) : planned;
    return Double.isNaN(fraction)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.min(1, fraction));
  }

  @Override
  public void stop() {
    stopper.run();
  }

  @Override
  public String toString() {
    return "step "
        + steps
        + (stageName.isEmpty() ? "" : " (" + stageName + ")")
        + ": value "
        + Numbers.format(value(), 10)
        + (violation > 0 ? ", violation " + Numbers.format(violation, 3) : "")
        + " after "
        + evaluations
        + (evaluations == 1 ? " evaluation" : " evaluations");
  }
}
