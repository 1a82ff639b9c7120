package org.cbo4j.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.cbo4j.internal.run.batch.PointBatch;
import org.cbo4j.internal.run.batch.PointBatch.Request;
import org.cbo4j.internal.run.batch.RowMap;
import org.cbo4j.internal.run.evaluate.Evaluation;
import org.cbo4j.internal.run.evaluate.FailurePolicy;
import org.cbo4j.internal.run.evaluate.LocalEvaluation;
import org.cbo4j.internal.run.evaluate.OutcomeWriter;
import org.cbo4j.internal.run.evaluate.RemoteEvaluation;
import org.cbo4j.internal.run.evaluate.RunClock;
import org.cbo4j.internal.run.evaluate.SpinningThreadPool;
import org.cbo4j.internal.run.evaluate.ThreadingPolicy;
import org.cbo4j.internal.run.evaluate.ThreadsProvider;
import org.cbo4j.internal.run.memory.PointMemory;
import org.cbo4j.internal.run.plan.KnownPoint;
import org.cbo4j.internal.run.plan.Plan;
import org.cbo4j.internal.run.rank.AdaptivePenalty;
import org.cbo4j.internal.run.record.Recorder;
import org.cbo4j.internal.run.record.Statistics;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.State;
import org.jspecify.annotations.Nullable;

/**
 * The way of every point, whether it comes from an optimizer's ask, from within its tell, or from
 * the checks after the last step:
 *
 * <pre>
 * space ──► memory ──► evaluate ──► record ──► rank
 * </pre>
 *
 * <p>A station that a run does not need costs it nothing. A row is converted to the user's
 * coordinates by whoever evaluates it, while it is in that thread's cache. That is an {@link
 * Evaluation}, or with ask and tell the caller.
 */
final class Stations implements AutoCloseable {
  private static final double[] NONE = {};

  final Recorder recorder;
  final ThreadingPolicy threading = new ThreadingPolicy();
  final SpinningThreadPool pool;
  final AdaptivePenalty penalty;

  private final Plan plan;
  private final RunClock clock;
  private final Runnable betweenSlowRows;
  private final @Nullable PointMemory memory;
  private final double size;
  private final FailurePolicy policy;
  final OutcomeWriter told;
  private final PointBatch single;
  private final double[][] singleRow = new double[1][];

  /** The details of known points, by their coordinates and outputs: a constraint may be costly. */
  private final Map<double[], double[]> knownDetails = RowMap.create();

  private @Nullable PointMemory evaluatedSince;

  // Opened when they are first needed. Another thread may cancel them.
  private volatile @Nullable Evaluation local;
  private volatile @Nullable Evaluation remote;

  Stations(Plan plan, RunClock clock, Runnable betweenSlowRows) {
    this.plan = plan;
    this.clock = clock;
    this.betweenSlowRows = betweenSlowRows;
    pool = new SpinningThreadPool(plan.threads());
    recorder = new Recorder(plan.coordinates().dimension(), plan.constraints());
    penalty = new AdaptivePenalty(plan.constraints());
    memory =
        plan.remembers() ? new PointMemory(plan.coordinates(), plan.constraints().width()) : null;
    size = plan.coordinates().size();
    policy = new FailurePolicy(plan, clock, this::failedSoFar);
    told = new OutcomeWriter(plan, policy);
    if (memory != null) {
      learn(memory, plan.given().known());
    }
    single = newBatch();
  }

  PointBatch newBatch() {
    return new PointBatch(
        plan.coordinates().dimension(),
        plan.constraints().width() > 0,
        plan.settings().skipsFailures());
  }

  private long failedSoFar() {
    Statistics seen = recorder.current();
    return seen.failures().total() == seen.evaluations() && !seen.hasBest()
        ? seen.evaluations()
        : -1;
  }

  private void learn(PointMemory into, List<KnownPoint> points) {
    for (KnownPoint point : points) {
      into.put(point.x(), plan.cost(point.value()), details(point));
    }
  }

  private double[] details(KnownPoint point) {
    if (plan.constraints().count() == 0) {
      return told.details(point.x(), point.outputs());
    }
    return knownDetails.computeIfAbsent(
        DoubleStream.concat(Arrays.stream(point.x()), Arrays.stream(point.outputs())).toArray(),
        key -> told.details(point.x(), point.outputs()));
  }

  /**
   * Takes what a run evaluated after the checkpoint from which it is resumed, to evaluate none
   * again.
   */
  void expectAgain(List<KnownPoint> points) {
    if (!points.isEmpty() && !plan.noisy()) {
      PointMemory later = new PointMemory(plan.coordinates(), plan.constraints().width());
      learn(later, points);
      evaluatedSince = later;
    }
  }

  /** Returns whether a row's cost is all there is to it, so that a block may move on that alone. */
  boolean allowFusing() {
    return memory == null && plan.constraints().width() == 0 && !plan.tracksEvaluations();
  }

  /** Returns a batch of one row. The next call reuses it. */
  PointBatch single(double[] row, Request request, long sample) {
    singleRow[0] = row;
    single.begin(singleRow, sample, recorder.current().bestCost());
    single.request = request;
    return single;
  }

  /**
   * Memory: the rows whose outcome is known get it, and so skip the next station.
   *
   * @param rowsOfKnown where the batch holds the user's known points, which even a noisy run takes
   */
  void recall(PointBatch batch, int... rowsOfKnown) {
    if (memory != null) {
      memory.recall(batch);
    } else if (rowsOfKnown.length > 0) {
      batch.known = new boolean[batch.rows.length];
    }
    for (int k = 0; k < rowsOfKnown.length; k++) {
      KnownPoint point = plan.given().known().get(k);
      if (!batch.isKnown(rowsOfKnown[k])) {
        if (batch.details.length > 0) {
          batch.details[rowsOfKnown[k]] = details(point);
        }
        batch.costs[rowsOfKnown[k]] = plan.cost(point.value());
        batch.known[rowsOfKnown[k]] = true;
      }
    }
    if (evaluatedSince != null) {
      evaluatedSince.supply(batch);
    }
  }

  /** Space and evaluate, by the run: the rows below {@code end} get their values. */
  void evaluate(PointBatch batch, int end) {
    evaluation(batch.request).evaluate(batch, end);
  }

  /** Like {@link #evaluate}, but also moves each block while it is in cache; false if it cannot. */
  boolean evaluateAndMove(PointBatch batch, Optimizer.Blocks blocks) {
    return evaluation(batch.request).evaluateAndMove(batch, blocks);
  }

  /** Space, for a caller who evaluates: returns the points below {@code end} that lack a value. */
  double[][] handOut(PointBatch batch, int end) {
    return Arrays.stream(batch.missing(end))
        .mapToObj(i -> plan.coordinates().decode(batch.rows[i]))
        .toArray(double[][]::new);
  }

  /** Evaluate, by that caller: takes the values of the points that were handed out. */
  void takeBack(PointBatch batch, int end, double[] values, double[][] outputs) {
    int[] missing = batch.missing(end);
    for (int k = 0; k < missing.length; k++) {
      double[] x =
          plan.constraints().count() == 0 && !plan.tracksEvaluations()
              ? NONE
              : plan.coordinates().decode(batch.rows[missing[k]]);
      told.succeed(
          batch, missing[k], x, values[k], outputs.length == 0 ? NONE : outputs[k], Double.NaN);
    }
  }

  /** Does an optimizer's tasks, on all threads if this step uses them. */
  void share(int tasks, SpinningThreadPool.Work work) {
    if (threading.isParallel()) {
      pool.run(tasks, Integer.MAX_VALUE, work);
    } else {
      work.run(0, tasks, 0);
    }
  }

  /** Record: counts the rows that have a value, and keeps the best. */
  void record(PointBatch batch, boolean moved) {
    completeRepeats(batch);
    recorder.record(batch, moved);
  }

  /** Gives a row that repeats an earlier one of its batch the outcome of that. */
  void completeRepeats(PointBatch batch) {
    if (memory != null) {
      memory.copyToTwins(batch);
    }
  }

  /** Has the memory keep a batch that no checkpoint will hold as open any more. */
  void remember(PointBatch batch) {
    if (memory != null) {
      memory.store(batch);
    }
  }

  /** Returns whether the space is finite, and every point of it is known. */
  boolean isExhausted() {
    return memory != null && memory.size() >= size;
  }

  /** Rank: returns one number for each row of a whole batch. Without constraints, its cost. */
  double[] rank(PointBatch batch) {
    return penalty.rank(batch);
  }

  void exchange(State state) {
    recorder.exchange(state);
    threading.exchange(state);
    penalty.exchange(state);
    if (memory != null) {
      memory.exchange(state);
    } else if (state.isRestoring()) {
      // A run that had a journal remembered its points, and may be resumed without one.
      new PointMemory(plan.coordinates(), plan.constraints().width()).exchange(state);
    }
  }

  /** Gradients and residuals are computed in this process, whatever the evaluator. */
  private Evaluation evaluation(Request request) {
    boolean elsewhere =
        !ThreadsProvider.isDefault(plan.settings().evaluator())
            && (request == Request.VALUES || request == Request.REFERENCE);
    Evaluation chosen = elsewhere ? remote : local;
    if (chosen == null && elsewhere) {
      chosen =
          new RemoteEvaluation(
              plan, Objects.requireNonNull(plan.objective()), policy, clock, betweenSlowRows);
      remote = chosen;
    } else if (chosen == null) {
      chosen =
          new LocalEvaluation(
              plan,
              Objects.requireNonNull(plan.objective()),
              pool,
              threading,
              clock,
              policy,
              betweenSlowRows);
      local = chosen;
    }
    return chosen;
  }

  /** Stops evaluations in progress. Called from another thread. */
  void cancel() {
    for (Evaluation open : new Evaluation[] {local, remote}) {
      if (open != null) {
        open.cancel();
      }
    }
  }

  @Override
  public void close() {
    pool.close();
    told.close();
    Evaluation[] opened = {local, remote};
    local = null;
    remote = null;
    for (Evaluation open : opened) {
      if (open != null) {
        open.close();
      }
    }
  }
}
