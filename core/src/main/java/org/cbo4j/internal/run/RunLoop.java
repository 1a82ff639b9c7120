package org.cbo4j.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Result;
import org.cbo4j.Run;
import org.cbo4j.RunFailedException;
import org.cbo4j.StopReason;
import org.cbo4j.internal.run.batch.PointBatch;
import org.cbo4j.internal.run.evaluate.ObjectiveFailure;
import org.cbo4j.internal.run.evaluate.RunClock;
import org.cbo4j.internal.run.plan.KnownPoint;
import org.cbo4j.internal.run.plan.Plan;
import org.cbo4j.internal.run.record.Listeners;
import org.cbo4j.internal.run.record.Statistics;
import org.cbo4j.internal.setup.RunningStage;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.store.CheckpointReader;
import org.jspecify.annotations.Nullable;

/**
 * A run. {@link #finish} and ask-and-tell drive the same sequence, and so give the same bits.
 *
 * <pre>
 * STEPPING ── a stop rule ──► CHECKING ── no check is left ──► ENDED
 *     └────────────── anything is thrown ────────────────────────┘
 * </pre>
 */
public final class RunLoop implements Run {
  /** A run that is cut short still evaluates its estimate if that takes less than this. */
  private static final double BRIEF_NANOS = 2e8;

  private enum Stage {
    /** Points come from the {@link StepCycle}. */
    STEPPING,
    /** Points come from the {@link FinalChecks}. */
    CHECKING,
    ENDED
  }

  private final Plan plan;
  private final RunClock clock;
  private final Listeners listeners;
  private final Stations stations;
  private final StopRules rules;
  private final StepCycle cycle;
  private final Checkpoints checkpoints;
  private final FinalChecks checks;
  private final RunEnding ending;

  private volatile Stage stage = Stage.STEPPING;

  /** The batch that needs values next, and the end of its rows that may get them. */
  private PointBatch batch;

  private int end;

  /** The number of points that the caller has been handed, or −1. */
  private int handedOut = -1;

  private StopReason stop = StopReason.INTERRUPTED;
  private @Nullable Result result;
  private @Nullable RuntimeException failure;
  private boolean evaluatesItself;
  private long stepStart;

  /** Starts the optimizer, or refuses. Nothing is evaluated yet. */
  public static Run start(Plan plan) {
    return new RunLoop(plan).begin();
  }

  RunLoop(Plan plan) {
    this.plan = plan;
    clock = new RunClock(plan.earlierNanos(), plan.limits().nanos());
    stations = new Stations(plan, clock, this::checkpointIfDue);
    listeners = new Listeners(plan, stations.told.violationByFormulas());
    cycle = new StepCycle(plan, stations, listeners, clock);
    rules = new StopRules(plan);
    checkpoints = new Checkpoints(plan, cycle, clock);
    checks =
        new FinalChecks(stations.recorder.current(), cycle.setup, cycle.start, plan.constraints());
    ending = new RunEnding(plan, cycle, checks, rules, stations.penalty, clock);
    batch = cycle.batch;
  }

  RunLoop restore(CheckpointReader reader, List<KnownPoint> evaluatedSince) {
    stations.expectAgain(evaluatedSince);
    cycle.restore(reader);
    return this;
  }

  Run begin() {
    try {
      listeners.start();
      checkpoints.first();
    } catch (RuntimeException e) {
      listeners.end(Optional.empty()).ifPresent(e::addSuppressed);
      throw e;
    }
    cycle.showRestored();
    stepStart = clock.nanos();
    return this;
  }

  private void checkpointIfDue() {
    checkpoints.ifDue();
  }

  @Override
  public Result finish() {
    if (stage != Stage.ENDED) {
      if (plan.objective() == null) {
        throw new IllegalStateException(
            "this run has no objective: drive it with ask() and tell()");
      }
      handedOut = -1;
      evaluatesItself = true;
      guarded(this::drive);
    }
    return result();
  }

  private void drive() {
    for (advance(); stage != Stage.ENDED; advance()) {
      if (stage == Stage.STEPPING) {
        cycle.evaluate();
      } else {
        stations.evaluate(batch, end);
      }
      complete();
    }
  }

  @Override
  public boolean isDone() {
    if (stage != Stage.ENDED && handedOut < 0) {
      guarded(this::advance);
    }
    return stage == Stage.ENDED;
  }

  @Override
  public double[][] ask() {
    if (isDone()) {
      throw new IllegalStateException("the run is done: check isDone() before ask()");
    }
    double[][] points = stations.handOut(batch, end);
    handedOut = points.length;
    return points;
  }

  @Override
  public void tell(double[] values) {
    if (!plan.constraints().outputs().isEmpty()) {
      throw new InvalidInputException(
          "tell needs a row for each point, with the outputs "
              + Messages.list(plan.constraints().outputs()));
    }
    tell(values, new double[0][]);
  }

  @Override
  public void tell(double[][] outputs) {
    List<String> names = plan.constraints().outputs();
    for (double[] row : outputs) {
      if (row.length != names.size() || names.isEmpty()) {
        throw new InvalidInputException(
            "tell got a row of "
                + row.length
                + " numbers, but the solver's outputs are "
                + (names.isEmpty() ? "not named" : Messages.list(names)));
      }
    }
    tell(Arrays.stream(outputs).mapToDouble(row -> row[0]).toArray(), outputs);
  }

  private void tell(double[] values, double[][] outputs) {
    if (handedOut < 0) {
      throw new IllegalStateException("there are no points to tell of: call ask() first");
    }
    if (values.length != handedOut) {
      throw new InvalidInputException(
          "tell needs "
              + handedOut
              + " values, one for each row of ask(), but got "
              + values.length);
    }
    handedOut = -1;
    guarded(
        () -> {
          stations.takeBack(batch, end, values, outputs);
          complete();
        });
  }

  /** Goes on until a batch needs values, or the run has ended. */
  private void advance() {
    while (stage == Stage.STEPPING) {
      StopReason reason = reasonToStop();
      if (reason != null) {
        beginChecks(reason);
      } else if (cycle.isAnswered()) {
        complete();
      } else {
        if (cycle.state() == StepState.BETWEEN_STEPS) {
          stepStart = clock.nanos();
          cycle.ask();
        }
        end = cycle.affordable();
        if (!cycle.isAnswered()) {
          return;
        }
        complete();
      }
    }
    for (double[] row = checks.next(); row != null; row = checks.next()) {
      batch = stations.single(row, PointBatch.Request.REFERENCE, 0);
      end = 1;
      stations.recall(batch);
      if (batch.isKnown(0) || (batch.evaluated() == 1 && mayCheck())) {
        complete();
      } else if (mayCheck()) {
        return;
      } else {
        break;
      }
    }
    endWithResult();
  }

  /** Returns whether the limits allow one more evaluation after the last step. */
  private boolean mayCheck() {
    boolean affordable = seen().evaluations() < plan.limits().evaluations().orElse(Long.MAX_VALUE);
    boolean hurried = clock.isStopped() || stop == StopReason.MAX_TIME;
    boolean brief = evaluatesItself && stations.threading.rowNanos() * plan.threads() < BRIEF_NANOS;
    return affordable && (!hurried || brief);
  }

  /** Takes the batch through the stations that follow its evaluation. */
  private void complete() {
    if (stage == Stage.CHECKING) {
      double[] details = batch.details.length == 0 ? new double[0] : batch.details[0];
      checks.accept(batch.costs[0], details, () -> stations.record(batch, false));
      stations.remember(batch);
      return;
    }
    long before = cycle.steps();
    RunningStage taker = cycle.source.runningStage();
    if (!cycle.tell()) {
      beginChecks(Objects.requireNonNullElse(signal(), StopReason.MAX_EVALS));
      return;
    }
    long now = clock.nanos();
    int evaluated = batch.paid();
    if (evaluated > 0) {
      stations.threading.record(now - stepStart, evaluated);
    }
    if (cycle.steps() > before && listeners.wantSteps()) {
      listeners.step(
          cycle.steps(),
          seen(),
          taker.name(),
          cycle.source.spreadOf(taker),
          cycle.source.optimizer().fraction(),
          now);
    }
    checkpoints.ifDue();
  }

  private Statistics seen() {
    return stations.recorder.current();
  }

  private @Nullable StopReason reasonToStop() {
    if (plan.coordinates().dimension() == 0) {
      return StopReason.FIXED;
    }
    if (cycle.state() == StepState.BETWEEN_STEPS
        && plan.limits().evaluations().isPresent()
        && rules.isFlat(seen(), cycle.steps(), cycle.source.status())) {
      cycle.source.sample(seen().bestCost());
    }
    StopReason reason =
        rules.check(
            seen(),
            cycle.steps(),
            cycle.source.status(),
            stations.isExhausted() && !cycle.source.hasGivenLeft());
    return reason != null ? reason : listeners.haveStopped() ? StopReason.LISTENER : signal();
  }

  private @Nullable StopReason signal() {
    return clock.isStopped() ? StopReason.INTERRUPTED : clock.isLate() ? StopReason.MAX_TIME : null;
  }

  private void beginChecks(StopReason reason) {
    endSteps(reason);
    stage = Stage.CHECKING;
    boolean ranItsCourse =
        reason == StopReason.COMPLETE
            || reason == StopReason.CONVERGED
            || reason == StopReason.MAX_STEPS;
    checks.begin(
        cycle.source.optimizer(),
        ranItsCourse && !plan.noisy() && plan.mayBeUnbounded(),
        cycle.source.doubtsScales());
  }

  private void endSteps(StopReason reason) {
    stop = reason;
    checkpoints.last(reason);
    cycle.abandon();
  }

  private void endWithResult() {
    if (seen().hasBest() || stop == StopReason.INTERRUPTED) {
      result = ending.result(seen(), stop);
      failure = result.stop() == StopReason.INFEASIBLE ? ending.infeasible(result, stop) : null;
    } else {
      failure = ending.nothingFinite(seen());
    }
    RuntimeException unsaved = checkpoints.fault();
    if (unsaved != null && failure == null) {
      failure = new RunFailedException(Checkpoints.complaint(unsaved), unsaved, null, result);
    }
    release();
  }

  /** Runs an action. Whatever it throws ends the run, and leaves with the best so far. */
  private void guarded(Runnable action) {
    clock.drive();
    try {
      action.run();
    } catch (RuntimeException | Error e) {
      try {
        endSteps(clock.isStopped() ? StopReason.INTERRUPTED : StopReason.FAILED);
        if (e instanceof ObjectiveFailure && clock.isStopped()) {
          endWithResult();
          return;
        }
        checkpoints.warn();
        failure = ending.failure(seen(), e);
        throw failure;
      } finally {
        release();
      }
    }
  }

  @Override
  public double[] estimate() {
    return plan.coordinates().decode(cycle.source.optimizer().estimate());
  }

  @Override
  public Optional<Result> best() {
    if (result != null || failure != null) {
      return failure instanceof RunFailedException failed
          ? failed.best()
          : Optional.ofNullable(result);
    }
    if (clock.isStopped()) {
      checkpoints.rescue();
    }
    Statistics seen = cycle.soFar();
    return seen.hasBest()
        ? Optional.of(ending.result(seen, StopReason.INTERRUPTED))
        : Optional.empty();
  }

  @Override
  public Result result() {
    if (stage != Stage.ENDED) {
      handedOut = -1;
      clock.stop();
      guarded(this::advance);
    }
    if (failure != null) {
      throw failure;
    }
    return Objects.requireNonNull(result);
  }

  @Override
  public void stop() {
    clock.stop();
    stations.cancel();
  }

  @Override
  public void close() {
    clock.stop();
    if (stage != Stage.ENDED) {
      checkpoints.last(StopReason.INTERRUPTED);
      checkpoints.warn();
      handedOut = -1;
      stations.close();
      endListeners()
          .ifPresent(
              fault -> {
                throw fault;
              });
    }
  }

  private void release() {
    stage = Stage.ENDED;
    handedOut = -1;
    stations.close();
    Optional<RunFailedException> fault = endListeners();
    if (failure != null) {
      fault.ifPresent(failure::addSuppressed);
    } else if (fault.isPresent()) {
      failure = fault.get();
    }
  }

  private Optional<RunFailedException> endListeners() {
    Optional<Result> best = listeners.awaitEnd() ? best() : Optional.empty();
    return listeners
        .end(best)
        .map(
            e ->
                new RunFailedException(String.valueOf(e.getMessage()), e, null, best.orElse(null)));
  }

  @Override
  public String toString() {
    return (stage == Stage.ENDED ? "ended run of " : "run of ")
        + plan.optimizer().spec().name()
        + " with seed "
        + plan.seed()
        + " over "
        + plan.coordinates().space();
  }
}
