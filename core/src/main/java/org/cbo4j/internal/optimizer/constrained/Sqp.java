package org.cbo4j.internal.optimizer.constrained;

import java.util.Arrays;
import java.util.Optional;
import org.cbo4j.internal.optimizer.quadratic.QuadraticProgram;
import org.cbo4j.spi.State;

/**
 * Sequential quadratic programming on differences, along some of the axes. The merit is the cost
 * plus each excess times a weight above its multiplier, so no unit matters. Steps reach a curved
 * boundary from outside, so the last ones aim ever further inside until a point is feasible.
 *
 * <p>Along a discrete axis the iterate moves freely. The nearest allowed point, its anchor, is
 * evaluated, and the slopes bridge the gap. Such a relaxed search only chooses the discrete values,
 * and ends once they stay the same. It cannot be left to converge: the bridges from two anchors do
 * not meet, so it would creep towards the border between them, and meanwhile no anchor meets an
 * equality that the iterate meets.
 */
final class Sqp implements Search {
  /** The share of a function's magnitude that rounding may explain. */
  private static final double ROUNDING = 1e-15;

  private static final int MOST_RESETS = 8;
  private static final int MOST_SLOW_STEPS = 4;

  /** So many steps in a row with the same discrete values end a relaxed search. */
  private static final int MOST_IDLE_STEPS = 8;

  /** The same without a rival, when a first feasible point matters more than the best values. */
  private static final int MOST_IDLE_STEPS_AT_FIRST = 3;

  /** After so many trials without a value, other discrete values are the better way on. */
  private static final int MOST_FAILED_TRIALS = 8;

  private enum Phase {
    START,
    DIFFERENCES,
    DESCENT,
    RESTORATION,
    PROJECTION,
    DONE
  }

  final Derivatives derivatives;
  final double[] multipliers;
  private final Domain domain;
  private final Comparison comparison;
  private final LinearizedConstraints linearized;
  private final LagrangianHessian hessian;
  private final MeritLineSearch line;
  private final double[] weights;
  private final boolean relaxed;

  /** The last step, and the Lagrangian's gradient before it. */
  private final double[][] last;

  private Phase phase = Phase.START;
  private Point anchor;
  private Point iterate;
  private Point best;
  private double rival;
  private double costAtReset = Double.POSITIVE_INFINITY;
  private double margin = ROUNDING;
  private boolean fresh = true;
  private boolean stationary;
  private int iterations;
  private int resets;
  private int slowSteps;
  private int idleSteps;
  private int failedTrials;

  /**
   * Starts at a row. It gives up on last digits once it is clear that its cost stays above a
   * rival's.
   */
  Sqp(Domain domain, Comparison comparison, int[] axes, double[] start, double rival) {
    this.domain = domain;
    this.comparison = comparison;
    this.rival = rival;
    derivatives = new Derivatives(domain, axes, comparison.count);
    linearized = new LinearizedConstraints(domain, comparison, derivatives);
    hessian = new LagrangianHessian(axes.length);
    line = new MeritLineSearch(axes.length);
    multipliers = new double[comparison.count];
    weights = new double[comparison.count];
    last = new double[2][axes.length];
    relaxed = Arrays.stream(axes).anyMatch(domain::isDiscrete);
    anchor = comparison.unknown(domain.snap(start));
    iterate = anchor;
    best = anchor;
  }

  @Override
  public double[][] ask() {
    return switch (phase) {
      case START, DONE -> new double[][] {anchor.x()};
      case DIFFERENCES -> derivatives.rows(anchor.x());
      default -> new double[][] {domain.snap(trial())};
    };
  }

  private double[] trial() {
    return line.trial(iterate.x(), derivatives.axes, domain);
  }

  @Override
  public void tell(Point[] points) {
    best = comparison.best(best, points);
    switch (phase) {
      case START -> {
        anchor = points[0];
        iterate = anchor;
        phase = anchor.isFinite() && derivatives.axes.length > 0 ? Phase.DIFFERENCES : Phase.DONE;
      }
      case DIFFERENCES -> differentiate(points);
      case PROJECTION -> {
        iterate = points[0].isFinite() ? points[0] : iterate;
        margin *= 4;
        finish();
      }
      default -> judge(points[0]);
    }
  }

  private void differentiate(Point[] points) {
    derivatives.read(anchor, points);
    derivatives.resize(anchor.x(), multipliers);
    iterate = derivatives.extrapolate(anchor, iterate.x());
    if (fresh) {
      hessian.reset(derivatives, multipliers);
    } else {
      double[] change = Derivatives.lagrangian(derivatives.slopes, multipliers);
      Arrays.setAll(change, a -> change[a] - last[1][a]);
      hessian.update(last[0], change);
    }
    if (++iterations > 150 + 10 * last[0].length) {
      finish();
      return;
    }
    Optional<QuadraticProgram.Solution> step = step(iterate.g());
    if (step.isEmpty() && !fresh) {
      hessian.reset(derivatives, multipliers);
      step = step(iterate.g());
    }
    step.ifPresentOrElse(this::descend, this::restore);
  }

  private Optional<QuadraticProgram.Solution> step(double[] g) {
    return QuadraticProgram.of(hessian.matrix)
        .flatMap(model -> linearized.step(model, derivatives.slopes[0], iterate.x(), g, ROUNDING));
  }

  private void descend(QuadraticProgram.Solution step) {
    phase = Phase.DESCENT;
    double noise = derivatives.magnitudes[0];
    for (int i = 0; i < weights.length; i++) {
      multipliers[i] = step.multipliers()[i];
      double needed = 1.5 * Math.abs(multipliers[i]);
      weights[i] =
          Math.max(
              needed, Math.min((weights[i] + needed) / 2, needed > 0 ? 10 * needed : weights[i]));
      noise += needed * derivatives.magnitudes[1 + i];
    }
    double merit = merit(iterate);
    double change =
        QuadraticProgram.dot(derivatives.slopes[0], step.x()) - (merit - iterate.cost());
    line.begin(step.x(), merit, change);
    boolean hopeless = iterations > 2 && -change < 1e-5 * (iterate.cost() - rival);
    if (hopeless && !fresh) {
      // A learnt curvature may be far too large, and so promise too little.
      fresh = true;
      hessian.reset(derivatives, multipliers);
      step(iterate.g()).ifPresentOrElse(this::descend, this::restore);
    } else if (hopeless) {
      stationary = true;
      finish();
    } else if (-change <= 4 * ROUNDING * noise) {
      stationary = resets == 0 || stationary;
      stall();
    }
  }

  /** Lowers the excesses alone, where the linearized constraints contradict each other. */
  private void restore() {
    phase = Phase.RESTORATION;
    double merit = merit(iterate);
    double[] step = linearized.restoration(iterate).orElseGet(() -> new double[last[0].length]);
    double change = linearized.squaredExcess(linearized.lessSlopes(iterate.g(), step, -1)) - merit;
    line.begin(step, merit, change);
    if (!(change < -1e-4 * merit)) {
      finish();
    }
  }

  private double merit(Point point) {
    if (!point.isFinite()) {
      return Double.POSITIVE_INFINITY;
    }
    if (phase == Phase.RESTORATION) {
      return linearized.squaredExcess(point.g());
    }
    double merit = point.cost();
    for (int i = 0; i < weights.length; i++) {
      merit += weights[i] * comparison.excess(i, point.g()[i]);
    }
    return merit;
  }

  private void judge(Point evaluated) {
    Point trial = derivatives.extrapolate(evaluated, trial());
    double merit = merit(trial);
    if (line.accepts(merit)) {
      accept(evaluated, trial);
    } else if (isWalledOff(evaluated) && ++failedTrials >= MOST_FAILED_TRIALS) {
      finish();
    } else if (!(phase == Phase.DESCENT && line.isFirstTrial() && correct(trial))
        && !line.shorten(merit)) {
      stall();
    }
  }

  /** Returns whether a trial failed on the way to a first feasible point for held values. */
  private boolean isWalledOff(Point evaluated) {
    return !relaxed && domain.discrete.length > 0 && !evaluated.isFinite() && !best.feasible();
  }

  private boolean correct(Point trial) {
    return trial.isFinite()
        && !trial.feasible()
        && step(linearized.lessSlopes(trial.g(), line.direction, 1))
            .map(corrected -> line.bendTo(corrected.x(), derivatives.sizes))
            .orElse(false);
  }

  private void accept(Point evaluated, Point trial) {
    double before = merit(iterate);
    fresh = phase == Phase.RESTORATION;
    boolean slow =
        before - merit(trial) < (fresh ? 0.05 : 1e-13) * Math.abs(before)
            || Arrays.equals(evaluated.x(), anchor.x());
    slowSteps = slow ? slowSteps + 1 : 0;
    idleSteps = isIdle(evaluated) ? idleSteps + 1 : 0;
    last[0] = derivatives.move(iterate.x(), trial.x());
    last[1] = Derivatives.lagrangian(derivatives.slopes, multipliers);
    anchor = evaluated;
    iterate = trial;
    if (slowSteps >= MOST_SLOW_STEPS
        || idleSteps >= (Double.isFinite(rival) ? MOST_IDLE_STEPS : MOST_IDLE_STEPS_AT_FIRST)) {
      stall();
    } else {
      phase = Phase.DIFFERENCES;
    }
  }

  /** Returns whether a relaxed step moved only what a search of the continuous axes could move. */
  private boolean isIdle(Point evaluated) {
    return relaxed
        && domain.continuous.length > 0
        && Arrays.stream(domain.discrete).allMatch(j -> evaluated.x()[j] == anchor.x()[j]);
  }

  /** Tries a new model and finer differences, for as long as that pays. */
  private void stall() {
    boolean paid =
        Math.abs(costAtReset - iterate.cost()) > 1e-3 * comparison.resolution(iterate.cost());
    if (phase == Phase.RESTORATION || relaxed || !paid || resets >= MOST_RESETS) {
      finish();
      return;
    }
    stationary &= resets == 0;
    if (!stationary) {
      derivatives.refine();
    }
    resets++;
    costAtReset = iterate.cost();
    fresh = true;
    slowSteps = 0;
    phase = Phase.DIFFERENCES;
  }

  private void finish() {
    phase = Phase.DONE;
    if (!relaxed && !iterate.feasible() && margin < 1e-7) {
      linearized
          .projection(iterate, margin)
          .ifPresent(
              step -> {
                line.begin(step.x(), 0, 0);
                phase = Phase.PROJECTION;
              });
    }
  }

  /** Returns whether it ended because its model promised no more, which a kink prevents. */
  boolean isStationary() {
    return stationary || derivatives.axes.length == 0;
  }

  @Override
  public boolean isDone() {
    return phase == Phase.DONE;
  }

  @Override
  public Point best() {
    return best;
  }

  @Override
  public double[] end() {
    return anchor.x();
  }

  @Override
  public void exchange(State state) {
    phase = Phase.valueOf(state.exchange("sqp phase", phase.name()));
    anchor = anchor.exchange(state);
    iterate = iterate.exchange(state);
    best = best.exchange(state);
    derivatives.exchange(state);
    line.exchange(state);
    state.exchange("hessian", hessian.matrix);
    state.exchange("multipliers", multipliers);
    state.exchange("weights", weights);
    state.exchange("last step", last);
    rival = state.exchange("rival", rival);
    costAtReset = state.exchange("cost at reset", costAtReset);
    margin = state.exchange("margin", margin);
    fresh = state.exchange("fresh", fresh);
    stationary = state.exchange("stationary", stationary);
    iterations = state.exchange("iterations", iterations);
    resets = state.exchange("resets", resets);
    slowSteps = state.exchange("slow steps", slowSteps);
    idleSteps = state.exchange("idle steps", idleSteps);
    failedTrials = state.exchange("failed trials", failedTrials);
  }
}
