package org.cbo4j.internal.optimizer.auto;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cbo4j.backend.BackendKernels;
import org.cbo4j.internal.shared.Sizes;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/**
 * Graduated optimization by a natural evolution strategy (Wierstra et al., 2014) with very small
 * learning rates. The mean descends f smoothed over σ. Ripples shorter than σ act as noise, which
 * the slow mean averages out, so it ends near the bottom of the funnel under them.
 *
 * <p>σ falls as fast as nearer points prove better than farther ones. So it lingers where the
 * ripples hide the funnel, whatever their length. Time is counted in shares of the planned
 * evaluations N, so that more evaluations buy a more exact mean on the same path.
 */
final class GraduatedEs implements Optimizer {
  /** The first and the last σ, as shares of the start range. */
  private static final double WIDEST = 0.3;

  private static final double NARROWEST = 0.002;

  /**
   * With the correlation ρ of value and distance, ln σ falls at LEAST_COOLING + COOLING·ρ +
   * HASTE·ρ².
   */
  private static final double LEAST_COOLING = 0.5;

  private static final double COOLING = 6;
  private static final double HASTE = 20;

  /** The average of ρ fades at this rate. */
  private static final double CORRELATION_FADING = 50;

  /** The time after which a σ that has hardly fallen shows that there is no funnel. */
  private static final double TRIAL = 0.1;

  /** The limits allow this multiple of the plan, since the time that σ needs is not known. */
  private static final double OVERRUN = 1.3;

  /** Each point pulls on the mean with gain/√N. This is the first gain, and its range. */
  private static final double FIRST_GAIN = 0.8;

  private static final double LEAST_GAIN = 0.1;
  private static final double MOST_GAIN = 1.5;

  /** The path of the mean fades at this rate. */
  private static final double PATH_FADING = 10;

  private static final double GAIN_ADAPTATION = 0.6;

  /** The mean keeps so many σ away from the bounds. */
  private static final double MARGIN = 1.75;

  private final int n;
  private final long seed;
  private final long mostSteps;

  /** The share of the plan that one step is. */
  private final double pace;

  private final boolean bounded;
  private final Kernels kernels;
  private final double[] lower;
  private final double[] upper;
  private final double[] range;
  private final double[] mean;
  private final double[] path;
  private final double[] deviations;
  private final double[] work;

  /** Mirrored pairs, side by side. */
  private final double[][] points;

  /** Each point's squared distance from the mean, standardized. */
  private final double[] distances;

  private final double[] weights;
  private final int[] order;
  private long step;
  private double sigma = WIDEST;
  private double gain = FIRST_GAIN;
  private double meanCorrelation;

  /** Plans a search for the setup's limits, of which it needs the one on evaluations. */
  GraduatedEs(Setup setup) {
    n = setup.dimension();
    seed = setup.seed();
    bounded = setup.isBounded();
    kernels = setup.newKernels();
    lower = setup.lower();
    upper = setup.upper();
    range = setup.startUpper();
    kernels.subtract(range, setup.startLower(), range, n);
    mean = setup.startPoint(0);
    path = new double[n];
    deviations = new double[n];
    work = new double[n];
    points = new double[population(setup)][n];
    distances = new double[points.length];
    weights = new double[points.length];
    order = new int[points.length];
    mostSteps = setup.horizon(points.length, 1);
    pace = OVERRUN / (double) mostSteps;
    BackendKernels.of(kernels).expectMoves((double) points.length * n / pace);
  }

  /** Returns the bytes that a search within the setup's limits holds. */
  static long memory(Setup setup) {
    return (long) Double.BYTES * setup.dimension() * (population(setup) + 7L);
  }

  /** Returns a population that stays in the cache, unless the steps are too few for that. */
  private static int population(Setup setup) {
    long evaluations = setup.maxEvaluations().orElseThrow();
    long steps = Math.min(setup.maxSteps().orElse(evaluations), evaluations);
    // With more points than steps, the mean would overshoot.
    long wanted =
        Math.max((long) Math.sqrt((double) evaluations) / 8, Math.min(evaluations / steps, steps));
    int pairs = setup.parallel() % 2 == 0 ? setup.parallel() : 2 * setup.parallel();
    return (int)
        Sizes.roundUp(
            Math.max(8, Math.min(wanted, StageSizes.MOST_COORDINATES / setup.dimension())), pairs);
  }

  @Override
  public double[][] ask() {
    long key = Rng.key(seed, step);
    kernels.affine(sigma, range, 0, deviations, n);
    for (int i = 0; i < points.length; i += 2) {
      kernels.gaussian(Rng.key(key, i), work);
      distances[i] = (kernels.dot(work, work, n) - n) / Math.sqrt(2.0 * n);
      distances[i + 1] = distances[i];
      kernels.multiply(work, deviations, work, n);
      kernels.add(mean, work, points[i], n);
      kernels.subtract(mean, work, points[i + 1], n);
      if (bounded) {
        reflect(points[i]);
        reflect(points[i + 1]);
      }
    }
    return points;
  }

  /** Points that piled up on a bound would not smooth the ripples there. */
  private void reflect(double[] point) {
    kernels.affine(-1, point, 0, work, n);
    kernels.clamp(point, lower, upper, n);
    kernels.addScaled(2, point, work, point, n);
    kernels.clamp(point, lower, upper, n);
  }

  @Override
  public void tell(double[] values) {
    int size = points.length;
    weighByRank(values);
    // The weights sum to 0, so this is the covariance of rank and position.
    kernels.weightedSum(points, 0, weights, size, work);
    kernels.addScaled(Math.min(2.0 / size, gain * Math.sqrt(pace / size)), work, mean, mean, n);
    adaptGain(work);
    cool(-kernels.dot(weights, distances, size) / size);
    keepMeanInside();
    step++;
  }

  /**
   * A bound cuts the smoothing off, and the ripple next to it would hold a mean that came close.
   */
  private void keepMeanInside() {
    for (int j = 0; bounded && j < n; j++) {
      double margin = Math.min(MARGIN * sigma * range[j], 0.4 * (upper[j] - lower[j]));
      mean[j] = Math.max(lower[j] + margin, Math.min(upper[j] - margin, mean[j]));
    }
  }

  private void cool(double correlation) {
    meanCorrelation += Math.min(0.5, CORRELATION_FADING * pace) * (correlation - meanCorrelation);
    // One step's correlation is too noisy to be squared.
    double clear = Math.max(0, meanCorrelation);
    double fall = pace * (LEAST_COOLING + COOLING * correlation + HASTE * clear * clear);
    sigma = Math.min(WIDEST, sigma * StrictMath.exp(-Math.min(0.5, fall)));
  }

  /** Sets weights with mean 0 and variance 1 that fall evenly by rank. Equal values weigh alike. */
  private void weighByRank(double[] values) {
    int size = order.length;
    Arrays.setAll(order, i -> i);
    IntArrays.stableSort(order, (a, b) -> Double.compare(values[a], values[b]));
    int end = 0;
    for (int first = 0; first < size; first = end) {
      while (end < size && values[order[end]] == values[order[first]]) {
        end++;
      }
      for (int rank = first; rank < end; rank++) {
        weights[order[rank]] = Math.sqrt(3) * (size - first - end) / size;
      }
    }
  }

  /**
   * Moves that keep their direction show a mean that lags, and moves that turn back one that
   * strays.
   */
  private void adaptGain(double[] move) {
    kernels.divide(move, range, move, n);
    double length = Math.sqrt(kernels.dot(move, move, n) / n);
    if (length > 0) {
      double rate = Math.min(0.5, PATH_FADING * pace);
      double agreement = kernels.dot(move, path, n) / length / n;
      gain *= StrictMath.exp(GAIN_ADAPTATION * Math.sqrt(2 * rate) * agreement);
      gain = Math.max(LEAST_GAIN, Math.min(MOST_GAIN, gain));
      kernels.affine(1 - rate, path, 0, path, n);
      kernels.addScaled(Math.sqrt(rate * (2 - rate)) / length, move, path, path, n);
    }
  }

  @Override
  public double[] estimate() {
    return mean.clone();
  }

  @Override
  public double spread() {
    return sigma * Math.sqrt(kernels.dot(range, range, n) / n);
  }

  @Override
  public Status status() {
    double time = step * pace;
    boolean noFunnel =
        time > TRIAL
            && time < 2 * TRIAL
            && StrictMath.log(WIDEST / sigma) < 1.5 * LEAST_COOLING * time;
    return step < mostSteps && sigma > NARROWEST && !noFunnel ? Status.RUNNING : Status.CONVERGED;
  }

  @Override
  public void exchange(State state) {
    step = state.exchange("step", step);
    sigma = state.exchange("sigma", sigma);
    gain = state.exchange("gain", gain);
    meanCorrelation = state.exchange("correlation", meanCorrelation);
    state.exchange("mean", mean);
    state.exchange("path", path);
  }
}
