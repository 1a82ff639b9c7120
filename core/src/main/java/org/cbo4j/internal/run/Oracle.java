package org.cbo4j.internal.run;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.cbo4j.Objective;
import org.jspecify.annotations.Nullable;

/**
 * Evaluations that an optimizer makes itself, within {@code tell}. They obey the budget and the
 * stop signals, and count toward the best point, like any row.
 */
final class Oracle implements AutoCloseable {
  private final Plan plan;
  private final Watch watch;
  private final double[] x;
  private Tally tally;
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

  /** Allows so many evaluations on one sample. */
  void open(long evaluations, long sampleKey) {
    allowance = evaluations;
    sample = sampleKey;
  }

  /** Allows no more, and hands those that were made to the run's tally. */
  void settle(Tally total) {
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
