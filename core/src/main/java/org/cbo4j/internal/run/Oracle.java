package org.cbo4j.internal.run;

import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cbo4j.Objective;
import org.jspecify.annotations.Nullable;

/**
 * What an optimizer may ask of its run: the standing so far, and evaluations of its own within
 * {@code tell}. Those obey the budget and the stop signals, and count toward the best point, like
 * any row.
 */
final class Oracle implements AutoCloseable {
  private final Plan plan;
  private final Watch watch;
  private final double[] x;
  private Tally tally;
  private Tally total = new Tally(0);
  private @Nullable Step told;
  private long allowance;
  private long sample;
  private Objective.@Nullable Worker worker;
  private double[] slope = {};

  /** Unwinds an optimizer whose run must stop. */
  static final class CutShort extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CutShort() {
      super("the run is over; an optimizer must let this pass", null, false, false);
    }
  }

  Oracle(Plan plan, Watch watch) {
    this.plan = plan;
    this.watch = watch;
    x = plan.coordinates().newPoint();
    tally = new Tally(0);
  }

  /** Names the run's tally. */
  void follow(Tally run) {
    total = run;
  }

  /** Begins the tell of a step, and allows so many evaluations on its sample. */
  void open(Step step, long evaluations) {
    told = step;
    allowance = evaluations;
    sample = step.sample;
  }

  long evaluations() {
    return total.evaluations + (told == null ? 0 : told.rows.length) + tally.evaluations;
  }

  double bestValue() {
    return Math.min(tally.best, told == null ? total.best : told.best.value());
  }

  Optional<double[]> bestPoint() {
    double best = bestValue();
    if (best == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    return Optional.of(
        (best == total.best
                ? total.point
                : told != null && best == told.best.value() ? told.best.point() : tally.point)
            .clone());
  }

  double residuals(double[] u, double[] out) {
    return evaluate(u, own -> own.residuals(x, out));
  }

  /** Allows no more, and hands those that were made to the run's tally. */
  void settle() {
    told = null;
    allowance = 0;
    if (tally.evaluations > 0) {
      total.add(tally);
      tally = new Tally(0);
    }
  }

  double gradient(double[] u, double[] out) {
    if (slope.length == 0) {
      slope = new double[x.length];
    }
    double rank = evaluate(u, own -> own.gradient(x, slope));
    plan.coordinates().pullBack(x, slope, plan.signed(1), out);
    return rank;
  }

  private double evaluate(double[] u, ToDoubleFunction<Objective.Worker> call) {
    if (tally.evaluations >= allowance || watch.saysStop()) {
      throw new CutShort();
    }
    if (worker == null) {
      worker = Objects.requireNonNull(plan.objective()).newWorker(plan.newKernels());
    }
    plan.coordinates().decode(u, x);
    double rank;
    try {
      worker.resample(sample);
      rank = plan.rank(call.applyAsDouble(worker));
    } catch (Throwable e) {
      throw new ObjectiveFailure(e, x.clone());
    }
    tally.add(u, rank);
    if (Double.isFinite(rank)) {
      tally.level = rank;
      tally.worst = Math.max(tally.worst, rank);
    }
    return rank;
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.close();
      worker = null;
    }
  }
}
