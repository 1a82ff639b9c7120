package org.cbo4j.internal.run;

import org.cbo4j.InvalidInputException;
import org.cbo4j.internal.run.batch.Failure;
import org.cbo4j.internal.run.batch.PointBatch;
import org.cbo4j.internal.run.evaluate.ObjectiveFailure;
import org.cbo4j.internal.run.evaluate.RunClock;
import org.cbo4j.internal.run.plan.Plan;
import org.cbo4j.internal.run.record.Listeners;
import org.cbo4j.internal.run.record.Statistics;
import org.cbo4j.internal.store.CheckpointReader;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.State;

/**
 * One step after another: {@link #ask}, the {@link Stations} as far as the budget allows, and
 * {@link #tell}. {@link StepState} has the states in between.
 */
final class StepCycle {
  /** Rows with fewer coordinates in all stay in cache whether or not a step is fused. */
  private static final long CACHED = 1 << 18;

  private static final String POINTS = "open points";
  private static final String DETAILS = "open details";
  private static final String FAILURES = "open failures";
  private static final String VALUES = "open values";

  final PointBatch batch;
  final StartPoints start;
  final RunSetup setup;
  final PointSource source;

  private final Plan plan;
  private final Stations stations;
  private final Listeners listeners;
  private final RunClock clock;
  private final long budget;

  private volatile StepState state = StepState.BETWEEN_STEPS;
  private long steps;

  /** Unwinds a tell whose run must stop. */
  private static final class CutShort extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CutShort() {
      super("the run is over; an optimizer must let this pass", null, false, false);
    }
  }

  /** Starts the optimizer, or refuses. */
  StepCycle(Plan plan, Stations stations, Listeners listeners, RunClock clock) {
    this.plan = plan;
    this.stations = stations;
    this.listeners = listeners;
    this.clock = clock;
    budget = plan.searchEvaluations(plan.limits()).orElse(Long.MAX_VALUE);
    batch = stations.newBatch();
    start = new StartPoints(plan);
    setup = new RunSetup(plan, start, this, stations);
    source = new PointSource(plan, setup, start);
  }

  StepState state() {
    return state;
  }

  long steps() {
    return steps;
  }

  void ask() {
    open();
    listeners.copyPoints(batch, steps + 1);
  }

  /** Shows listeners, once they have started, the step that a checkpoint left open. */
  void showRestored() {
    if (state.isPending()) {
      listeners.copyPoints(batch, steps + 1);
    }
  }

  private void open() {
    double[][] rows = source.ask(steps);
    if (rows.length > 0 && rows[0].length != plan.coordinates().dimension()) {
      throw new IllegalStateException(
          "the optimizer asked for a point with "
              + rows[0].length
              + " coordinates instead of "
              + plan.coordinates().dimension());
    }
    batch.begin(rows, plan.sample(steps), stations.recorder.current().bestCost());
    stations.recall(batch, source.rowsOfKnown());
    state = StepState.ASKED;
  }

  /** Returns the end of the rows that the budget allows. */
  int affordable() {
    return batch.affordable(budget - stations.recorder.committed().evaluations());
  }

  /**
   * Returns whether the open step has all the values that it may get, by a resume or from memory.
   */
  boolean isAnswered() {
    return (state == StepState.EVALUATED || (state == StepState.ASKED && batch.known.length > 0))
        && batch.missing(affordable()).length == 0;
  }

  /** Evaluates the run's objective. */
  void evaluate() {
    Optimizer.Blocks blocks = source.blocks().orElse(null);
    if (blocks != null && mayFuse()) {
      // Set first: a sweep that fails has moved some rows all the same.
      state = StepState.FUSED;
      if (stations.evaluateAndMove(batch, blocks)) {
        return;
      }
    }
    state = StepState.EVALUATING;
    try {
      stations.evaluate(batch, affordable());
    } finally {
      synchronized (this) {
        state = StepState.EVALUATED;
      }
    }
  }

  /** A fused step that fails cannot be saved, so a run with a checkpoint fuses only large ones. */
  private boolean mayFuse() {
    return state == StepState.ASKED
        && stations.allowFusing()
        && affordable() == batch.rows.length
        && (plan.settings().checkpointing().file().isEmpty()
            || (long) batch.rows.length * plan.coordinates().dimension() >= CACHED);
  }

  /** Runs another thread's action if the run waits for values, and keeps it waiting meanwhile. */
  synchronized void ifEvaluating(Runnable action) {
    if (state == StepState.EVALUATING) {
      action.run();
    }
  }

  /** Counts the values of the open step, however many it has, unless that is done. */
  void record() {
    boolean fused = state == StepState.FUSED;
    if (fused || state.isPending()) {
      stations.record(batch, fused);
      state = fused ? StepState.TELLING : StepState.RECORDED;
      source.record(batch);
      listeners.showPoints(batch);
    }
  }

  /**
   * Records, ranks and tells the step, and returns whether it did: not if a row lacks its value,
   * nor if a stop cut the tell short.
   */
  boolean tell() {
    stations.completeRepeats(batch);
    if (batch.evaluated() < batch.rows.length) {
      return false;
    }
    record();
    double[] ranks = stations.rank(batch);
    Optimizer.Blocks blocks = source.blocks().orElse(null);
    if (state == StepState.RECORDED) {
      state = StepState.TELLING;
      if (blocks != null) {
        move(blocks, ranks);
      }
    }
    boolean counts = source.countsAsStep();
    stations.recorder.publish();
    try {
      source.tell(batch, ranks);
    } catch (CutShort | ObjectiveFailure e) {
      // By its contract the optimizer has changed nothing yet, unless its blocks have moved.
      state = blocks == null ? StepState.RECORDED : state;
      if (e instanceof ObjectiveFailure) {
        throw e;
      }
      return false;
    }
    stations.recorder.commit();
    stations.remember(batch);
    steps += counts ? 1 : 0;
    state = StepState.BETWEEN_STEPS;
    return true;
  }

  private void move(Optimizer.Blocks blocks, double[] ranks) {
    stations.share(
        blocks.count(),
        (first, last, worker) -> {
          for (int block = first; block < last; block++) {
            blocks.move(block, ranks, worker);
          }
        });
  }

  /** Takes a further point through the stations, for an optimizer that is in its tell. */
  double evaluateInTell(double[] row, PointBatch.Request request, double[] extra) {
    if (state != StepState.TELLING
        || stations.recorder.current().evaluations() >= budget
        || clock.saysStop()) {
      throw new CutShort();
    }
    PointBatch single = stations.single(row, request, batch.sample);
    single.extra = extra;
    stations.evaluate(single, 1);
    stations.record(single, false);
    return single.costs[0];
  }

  /** Ends the steps: what the open one has got is counted and remembered, but not told. */
  void abandon() {
    boolean pending = state.isPending();
    record();
    if (pending) {
      stations.remember(batch);
    }
    stations.recorder.publish();
  }

  /** Returns the statistics with the values that the open step has so far. For any thread. */
  Statistics soFar() {
    return state.isPending() ? stations.recorder.preview(batch) : stations.recorder.current();
  }

  /** Saves the last step boundary, and the values that the open step has got since. */
  void save(State file) {
    exchange(file);
    boolean begun = state != StepState.BETWEEN_STEPS && batch.evaluated() > 0;
    file.exchange(POINTS, begun ? batch.fingerprint() : 0);
    // Other threads may be evaluating. A row's details are there before its cost, so copy in this
    // order.
    file.exchange(VALUES, begun ? batch.costs.clone() : new double[0]);
    if (plan.constraints().width() > 0) {
      file.exchange(DETAILS, begun ? batch.details.clone() : new double[0][]);
    }
    if (begun && batch.failures.length > 0) {
      file.exchange(FAILURES, Failure.encode(batch.failures));
    }
    listeners.exchange(file);
  }

  void restore(CheckpointReader reader) {
    exchange(reader);
    long points = reader.exchange(POINTS, 0L);
    double[] costs = reader.array(VALUES);
    double[][] details = plan.constraints().width() > 0 ? reader.rows(DETAILS) : batch.details;
    double[] failures = reader.has(FAILURES) ? reader.array(FAILURES) : new double[0];
    listeners.exchange(reader);
    reader.expectEnd();
    if (steps < 0 || stations.recorder.current().evaluations() < 0) {
      throw new InvalidInputException("it is damaged: a count is negative");
    }
    if (costs.length > 0) {
      open();
      // Another release may ask for other points, and these values would then be lies.
      if (costs.length == batch.rows.length && points == batch.fingerprint()) {
        batch.costs = costs;
        batch.details = details;
        batch.failures =
            failures.length == costs.length ? Failure.decode(failures) : batch.failures;
        stations.recall(batch, source.rowsOfKnown());
        state = StepState.EVALUATED;
      }
    }
  }

  private void exchange(State file) {
    steps = file.exchange("steps", steps);
    stations.exchange(file);
    source.exchange(file);
  }
}
