package org.cbo4j.internal.run;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cbo4j.internal.run.batch.PointBatch;
import org.cbo4j.internal.run.batch.RowMap;
import org.cbo4j.internal.run.plan.Constraints;
import org.cbo4j.internal.run.plan.Plan;
import org.cbo4j.internal.setup.BuiltInOptimizer;
import org.cbo4j.internal.setup.BuiltInSetup;
import org.cbo4j.internal.setup.BuiltInSetup.PriorPoint;
import org.cbo4j.internal.setup.ConstraintValues;
import org.cbo4j.internal.setup.RunningStage;
import org.cbo4j.internal.setup.StartRange;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.State;

/**
 * Says whose points a step evaluates: the optimizer's, or those that the run adds for any
 * optimizer. These are the given points that its first step would leave out, and random samples
 * while no value differs from the others. After either, the optimizer starts anew from the best
 * point.
 */
final class PointSource {
  private static final String PHASE = "phase of the run";
  private static final int SAMPLES = 64;
  private static final int MOST_COORDINATES = 1_000_000;
  private static final RunningStage SAMPLING = new RunningStage("sampling");

  /** Checkpoints hold these names. */
  private enum Phase {
    /** The given points, in a batch that counts as no step. */
    GIVEN,
    /** The optimizer's first step, which holds every given point. */
    FIRST,
    OPTIMIZING,
    SAMPLING
  }

  private final Plan plan;
  private final BuiltInSetup setup;
  private final StartPoints start;
  private Optimizer optimizer;
  private Phase phase = Phase.OPTIMIZING;

  /** For each given point, its row in the first batch, or −1. */
  private int[] rowOfGiven = {};

  private double[][] givenRows = {};
  private boolean tableInFirstStep;

  /** The one value that had been seen when sampling began. */
  private double plateau;

  PointSource(Plan plan, BuiltInSetup setup, StartPoints start) {
    this.plan = plan;
    this.setup = setup;
    this.start = start;
    optimizer =
        setup.dimension() == 0 ? new FixedPoint() : HeapCheck.start(plan.optimizer(), setup);
    if (setup.dimension() > 0 && start.givenCount() > 0 && !optimizer.isConfined()) {
      locateGiven();
    }
  }

  private void locateGiven() {
    double[][] first = optimizer.ask();
    long affordable = Math.min(first.length, setup.maxEvaluations().orElse(Long.MAX_VALUE));
    Map<double[], Integer> rows = RowMap.create();
    for (int i = 0; i < affordable; i++) {
      rows.putIfAbsent(first[i], i);
    }
    rowOfGiven = new int[start.givenCount()];
    Arrays.setAll(rowOfGiven, k -> rows.getOrDefault(start.given(k), -1));
    boolean knows = !plan.given().known().isEmpty();
    tableInFirstStep =
        (start.tableRows() > 0 || !knows)
            && Arrays.stream(rowOfGiven).limit(start.tableRows()).allMatch(i -> i >= 0);
    phase = !knows && Arrays.stream(rowOfGiven).allMatch(i -> i >= 0) ? Phase.FIRST : Phase.GIVEN;
    if (phase == Phase.GIVEN) {
      rows.clear();
      Arrays.setAll(rowOfGiven, k -> rows.computeIfAbsent(start.given(k), row -> rows.size()));
      givenRows = new double[rows.size()][];
      rows.forEach((row, i) -> givenRows[i] = row);
    }
  }

  /** Returns the optimizer of the run, whichever phase it is in. */
  Optimizer optimizer() {
    return optimizer;
  }

  /** Returns whether the optimizer's steps rest on scales that no one has checked. */
  boolean doubtsScales() {
    return !plan.isSumOfSquares()
        && !(optimizer instanceof BuiltInOptimizer own && own.revisesScales());
  }

  private boolean isOptimizers() {
    return phase == Phase.FIRST || phase == Phase.OPTIMIZING;
  }

  /** Returns the stage that takes the open step, or else the next. */
  RunningStage runningStage() {
    return phase == Phase.SAMPLING ? SAMPLING : BuiltInOptimizer.runningStageOf(optimizer);
  }

  /** Returns the spread of a stage's points; NaN if another has taken over, or it only samples. */
  double spreadOf(RunningStage stage) {
    return isOptimizers() && stage.equals(runningStage()) ? optimizer.spread() : Double.NaN;
  }

  boolean countsAsStep() {
    return phase != Phase.GIVEN;
  }

  Optimizer.Status status() {
    return isOptimizers() ? optimizer.status() : Optimizer.Status.RUNNING;
  }

  Optional<Optimizer.Blocks> blocks() {
    return isOptimizers() ? optimizer.blocks() : Optional.empty();
  }

  double[][] ask(long step) {
    return isOptimizers() ? optimizer.ask() : phase == Phase.GIVEN ? givenRows : samples(step);
  }

  /** Half of the samples are uniform. Where bounds allow, the others reach up to 1000 ranges. */
  private double[][] samples(long step) {
    StartRange range = start.declared();
    double[] lower = setup.lower();
    double[] upper = setup.upper();
    long key = Rng.key(Rng.key(plan.searchSeed(), -5), step);
    Rng random = new Rng(key);
    double[][] rows = new double[Math.max(1, Math.min(SAMPLES, MOST_COORDINATES / lower.length))][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = range.point(key, i + 1);
      double widening = i % 2 == 0 ? 1 : StrictMath.pow(1000, random.nextDouble());
      for (int j = 0; widening > 1 && j < lower.length; j++) {
        double middle = range.lower()[j] / 2 + range.upper()[j] / 2;
        double far = middle + widening * (rows[i][j] - middle);
        rows[i][j] = far >= lower[j] && far <= upper[j] ? far : rows[i][j];
      }
    }
    return rows;
  }

  /**
   * Returns the row of each known point, in their order, if the batch is that of the given points.
   */
  int[] rowsOfKnown() {
    return phase == Phase.GIVEN
        ? Arrays.copyOfRange(rowOfGiven, plan.given().unknown(), rowOfGiven.length)
        : new int[0];
  }

  /** Notes the outcomes that the given points have got. */
  void record(PointBatch batch) {
    if (phase == Phase.GIVEN || phase == Phase.FIRST) {
      Constraints constraints = plan.constraints();
      for (int k = 0; k < rowOfGiven.length; k++) {
        int row = rowOfGiven[k];
        if (batch.costs[row] < Double.POSITIVE_INFINITY) {
          start.record(
              k, batch.costs[row], constraints.width() == 0 ? new double[0] : batch.details[row]);
        }
      }
    }
  }

  /** Returns whether some given point has had no turn. */
  boolean hasGivenLeft() {
    return phase == Phase.GIVEN;
  }

  void tell(PointBatch batch, double[] ranks) {
    if (isOptimizers()) {
      optimizer.tell(ranks);
    }
    if (phase == Phase.GIVEN) {
      // A swarm that the optimizer takes whole is used as it stands.
      ConstraintValues outcomes = setup.constraints();
      start.afterGivenPoints(
          setup.evaluations(),
          !tableInFirstStep,
          IntStream.range(0, givenRows.length)
              .mapToObj(i -> new PriorPoint(givenRows[i], outcomes.cost(i), outcomes.at(i)))
              .toList());
      givenRows = new double[0][];
      restart();
    } else if (phase == Phase.FIRST) {
      phase = Phase.OPTIMIZING;
    } else if (phase == Phase.SAMPLING
        && Arrays.stream(batch.costs).anyMatch(cost -> Double.isFinite(cost) && cost != plateau)) {
      // One hit in n samples suggests a region of an n-th of the range, which is 6 wide.
      double spread = 1.5 * StrictMath.pow((double) setup.evaluations(), -1.0 / setup.dimension());
      start.afterSampling(
          setup.evaluations(),
          setup.bestPoint().orElseThrow(),
          setup.constraints().bestCost() < plateau ? spread : Double.NaN);
      restart();
    }
  }

  /** Takes over from an optimizer that has seen nothing to go by. */
  void sample(double onlyValue) {
    if (isOptimizers() && !optimizer.isConfined()) {
      phase = Phase.SAMPLING;
      plateau = onlyValue;
    }
  }

  private void restart() {
    // The old one goes first, so that only one needs memory.
    optimizer = new FixedPoint();
    optimizer = HeapCheck.start(plan.optimizer(), setup);
    phase = Phase.OPTIMIZING;
  }

  void exchange(State state) {
    if (!state.has(PHASE)) {
      phase = Phase.OPTIMIZING;
    } else {
      Phase saved = Phase.valueOf(state.exchange(PHASE, phase.name()));
      plateau = state.exchange("plateau", plateau);
      start.exchange(state);
      if (state.isRestoring()
          && (start.spent() > 0 || (saved != Phase.GIVEN && phase == Phase.GIVEN))) {
        restart();
      }
      // Before the first step, the phase follows from the plan, as do the rows that go with it.
      phase = saved == Phase.GIVEN || saved == Phase.FIRST ? phase : saved;
    }
    optimizer.exchange(state);
  }
}
