package org.cbo4j.pde;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Rng;

/**
 * Estimates the relative L2 error of a sum of waves without the solution, at points that no fit
 * sees. The error solves the same equation, with the misses inside as its source and those on the
 * boundary as its boundary values. To these two parts it adds the rounding of a network in floats.
 */
final class ErrorEstimator {
  private static final int INSIDE = 8192;
  private static final int ON_BOUNDARY = 4096;
  private static final int FOR_SIZE = 2048;
  private static final long KEY = -3;

  private final ConditionSampler sampler;
  private final List<Condition> inside;
  private final List<Condition> boundary;
  private final double offset;
  private final int d;

  /**
   * Root mean squares, in the unit of the network's output.
   *
   * @param misses the error that more or better waves could remove
   * @param rounding the error of computing in floats
   * @param solution the size of the solution
   * @param variation the size of its deviation from the mean of the boundary values
   */
  record Estimate(double misses, double rounding, double solution, double variation) {
    double absolute() {
      return StrictMath.hypot(misses, rounding);
    }

    /** No solution is known better than to 1, which is the error of u = 0. */
    double relative() {
      return absolute() == 0 ? 0 : absolute() / Math.max(absolute(), solution);
    }
  }

  ErrorEstimator(ConditionSampler sampler, Scales scales, int dimension) {
    this.sampler = sampler;
    d = dimension;
    offset = scales.offset() / scales.size();
    Rng random = new Rng(KEY);
    inside = sampler.inside(INSIDE, random);
    boundary = sampler.onBoundary(d == 1 ? 1 : ON_BOUNDARY / (2 * d), random);
  }

  Estimate of(List<Wave> waves, Kernels kernels) {
    SineBasis basis = new SineBasis(waves.stream().map(Wave::frequency).toList(), d);
    // With the right side's factor last, a row's product with these is its weighted miss.
    double[] factors = new double[basis.size() + 1];
    for (int k = 0; k < waves.size(); k++) {
      Wave wave = waves.get(k);
      factors[2 * k] = wave.amplitude() * StrictMath.cos(wave.phase());
      factors[2 * k + 1] = wave.amplitude() * StrictMath.sin(wave.phase());
    }
    factors[basis.size()] = -1;
    ToDoubleFunction<Condition> miss =
        condition -> kernels.dot(basis.row(condition, kernels), factors, factors.length);

    SourceResponse response = new SourceResponse(sampler.stiffness(), INSIDE);
    inside.forEach(
        condition ->
            response.add(miss.applyAsDouble(condition) / condition.weight(), condition.point()));
    double misses = response.meanSquare();
    for (Condition condition : boundary) {
      misses += square(miss.applyAsDouble(condition));
    }

    double[] inFloats = outputs(SineNetwork.of(waves, d, 1));
    double rounding = 0;
    double solution = 0;
    double variation = 0;
    for (int i = 0; i < FOR_SIZE; i++) {
      double output = miss.applyAsDouble(Condition.value(inside.get(i).point(), 0, 1));
      rounding += square(inFloats[i] - output) / FOR_SIZE;
      solution += square(offset + output) / FOR_SIZE;
      variation += square(output) / FOR_SIZE;
    }
    return new Estimate(
        Math.sqrt(misses), Math.sqrt(rounding), Math.sqrt(solution), Math.sqrt(variation));
  }

  private double[] outputs(SineNetwork network) {
    double[][] columns = new double[d][FOR_SIZE];
    for (int j = 0; j < d; j++) {
      for (int i = 0; i < FOR_SIZE; i++) {
        columns[j][i] = inside.get(i).point()[j];
      }
    }
    return network.shape().evaluateColumns(network.weights(), columns)[0];
  }

  private static double square(double x) {
    return x * x;
  }
}
