package org.cbo4j.internal.run.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cbo4j.Listener;
import org.cbo4j.Progress;
import org.cbo4j.Result;
import org.cbo4j.internal.run.batch.PointBatch;
import org.cbo4j.internal.run.plan.Plan;
import org.cbo4j.spi.State;

/** Informs the listeners of a run. They get copies, and so cannot change it. */
public final class Listeners {
  private final Plan plan;
  private final ListenerSettings settings;
  private final List<Listener> all;

  /** Those that have been told of the start, and not yet of the end. */
  private final List<Listener> started = new ArrayList<>();

  private final List<WantedPoints> wanted = new ArrayList<>();
  private final Trace trace;
  private volatile boolean stopped;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record WantedPoints(Listener listener, long step, int[] rows, double[][] points) {}

  /** Calls no one yet. */
  public Listeners(Plan plan, Optional<ToDoubleFunction<double[]>> violation) {
    trace = new Trace(plan, this::stop);
    settings = new ListenerSettings(plan, violation, trace);
    this.plan = plan;
    all = plan.settings().listeners();
  }

  public void start() {
    for (Listener listener : all) {
      listener.onStart(settings);
      started.add(listener);
    }
  }

  /** Copies the rows that listeners want, since rows may move as soon as they have their values. */
  public void copyPoints(PointBatch batch, long step) {
    for (int i = 0; i < all.size(); i++) {
      int count = Math.min(all.get(i).pointsWanted(step), batch.rows.length);
      if (count > 0) {
        int[] rows = new int[count];
        double[][] points = new double[count][];
        Arrays.setAll(rows, k -> (int) ((long) k * batch.rows.length / count));
        Arrays.setAll(points, k -> plan.coordinates().decode(batch.rows[rows[k]]));
        wanted.add(new WantedPoints(all.get(i), step, rows, points));
      }
    }
  }

  /** Hands over those copies, with their values. */
  public void showPoints(PointBatch batch) {
    while (!wanted.isEmpty()) {
      WantedPoints next = wanted.remove(0);
      double[] costs = Arrays.stream(next.rows).mapToDouble(i -> batch.costs[i]).toArray();
      int[] known = IntStream.range(0, costs.length).filter(k -> !Double.isNaN(costs[k])).toArray();
      if (known.length > 0) {
        next.listener.onPoints(
            next.step,
            Arrays.stream(known).mapToObj(k -> next.points[k]).toArray(double[][]::new),
            Arrays.stream(known).mapToDouble(k -> plan.signed(costs[k])).toArray(),
            Arrays.stream(known).mapToDouble(k -> violation(batch, next.rows[k])).toArray());
      }
    }
  }

  private double violation(PointBatch batch, int row) {
    return plan.constraints().count() == 0 ? 0 : plan.constraints().violation(batch.details[row]);
  }

  /** Returns whether steps are of interest: now, or to the listeners of a resumed run. */
  public boolean wantSteps() {
    return !all.isEmpty() || plan.settings().checkpointing().file().isPresent();
  }

  /**
   * Reports a step.
   *
   * @param stage the name of the stage that took it, or empty
   * @param planned the share of the optimizer's own plan that is done
   */
  public void step(
      long steps, Statistics seen, String stage, double spread, double planned, long nanos) {
    double violation = seen.hasBest() ? seen.violation() : Double.NaN;
    trace.add(steps, seen, violation, spread, stage, nanos);
    if (!all.isEmpty()) {
      Progress progress =
          new ProgressSnapshot(
              plan,
              steps,
              seen.evaluations(),
              seen.standing(plan.noisy()),
              seen.bestRow(),
              violation,
              spread,
              stage,
              planned,
              nanos,
              this::stop);
      all.forEach(listener -> listener.onStep(progress));
    }
  }

  /** Saves or restores the trace. Before a save, listeners may flush their own records. */
  public void exchange(State state) {
    if (!state.isRestoring()) {
      started.forEach(Listener::onCheckpoint);
    }
    trace.exchange(state);
  }

  private void stop() {
    stopped = true;
  }

  /** Returns whether a listener has asked the run to stop. */
  public boolean haveStopped() {
    return stopped;
  }

  /** Returns whether some listener has yet to be told of the end. */
  public boolean awaitEnd() {
    return !started.isEmpty();
  }

  /** Tells each listener once, whatever the others throw, and returns the first such fault. */
  public Optional<RuntimeException> end(Optional<Result> result) {
    List<RuntimeException> faults = new ArrayList<>();
    while (awaitEnd()) {
      try {
        started.remove(0).onEnd(result);
      } catch (RuntimeException e) {
        faults.add(e);
      }
    }
    return faults.stream().findFirst();
  }
}
