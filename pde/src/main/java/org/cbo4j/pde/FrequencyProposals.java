package org.cbo4j.pde;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Rng;

/**
 * Proposes frequencies beside those of the solution so far. No one kind suits every equation, so
 * all kinds are offered, and least squares keeps what serves.
 */
final class FrequencyProposals {
  /** The range of lengths of a blind proposal; the longest makes 25 half-waves across the cube. */
  private static final double SHORTEST = 0.1;

  private static final double LONGEST = 40;

  private final List<Wave> waves;
  private final int d;
  private final Rng random;
  private final Kernels kernels;

  /** Four points between two crests are few enough. */
  private final double resolvable;

  /** Takes the waves so far, the most useful first, and the rows that will test the proposals. */
  FrequencyProposals(List<Wave> waves, int dimension, int rows, Rng random, Kernels kernels) {
    this.waves = waves;
    this.random = random;
    this.kernels = kernels;
    d = dimension;
    resolvable = rows / 8.0;
  }

  /** Returns so many frequencies: those of the waves, and new ones. */
  List<double[]> draw(int count) {
    List<double[]> all = new ArrayList<>();
    waves.forEach(wave -> all.add(wave.frequency()));
    all.add(new double[d]);
    // Many solutions in many dimensions are nearly sums of functions of one coordinate.
    double common = waves.isEmpty() ? 1 : length();
    for (int j = 0; j < d && all.size() < count; j++) {
      double[] axis = new double[d];
      axis[j] = common;
      all.add(axis);
    }
    while (all.size() < count) {
      double[] frequency = next();
      if (norm(frequency) < resolvable) {
        all.add(frequency);
      }
    }
    // The saved network holds floats.
    return all.stream().map(w -> Arrays.stream(w).map(x -> (float) x).toArray()).toList();
  }

  private double[] next() {
    return switch (random.nextInt(waves.isEmpty() ? 2 : 10)) {
      case 0 -> withLength(gaussian(), length());
      case 1 -> withLength(onFewAxes(), length());
      case 2 -> withLength(gradient(), length());
      case 3 -> mirrored(known());
      case 4 -> sum(known(), random.nextInt(2) == 0 ? 1 : -1, known());
      case 5 -> withLength(known(), length());
      case 6 -> permuted(known());
      default -> nudged(known());
    };
  }

  /** Returns a frequency in use, and more often one of the most useful. */
  private double[] known() {
    double share = random.nextDouble();
    return waves
        .get((int) (waves.size() * (random.nextInt(2) == 0 ? share : share * share * share)))
        .frequency()
        .clone();
  }

  private double length() {
    double known = waves.isEmpty() || random.nextInt(4) == 0 ? 0 : norm(known());
    return known > 0 ? known * logUniform(0.5, 2) : logUniform(SHORTEST, LONGEST);
  }

  private double logUniform(double from, double to) {
    return from * StrictMath.pow(to / from, random.nextDouble());
  }

  private double[] gaussian() {
    double[] vector = new double[d];
    kernels.gaussian(random.nextLong(), vector);
    return vector;
  }

  private double[] onFewAxes() {
    double[] dense = gaussian();
    double[] sparse = new double[d];
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int axis = random.nextInt(d);
      sparse[axis] = dense[axis];
    }
    return sparse;
  }

  /**
   * Returns the gradient of the solution so far at a random point: a direction in which it varies.
   */
  private double[] gradient() {
    double[] point = Box.randomPoint(d, random);
    double[] gradient = new double[d];
    for (Wave wave : waves) {
      double angle = kernels.dot(wave.frequency(), point, d) + wave.phase();
      kernels.addScaled(
          wave.amplitude() * StrictMath.cos(angle), wave.frequency(), gradient, gradient, d);
    }
    return gradient;
  }

  /** A product of waves along the axes is a sum of waves that are mirror images. */
  private double[] mirrored(double[] frequency) {
    int first = random.nextInt(d);
    int axis = first;
    while (frequency[axis] == 0 && (axis + 1) % d != first) {
      axis = (axis + 1) % d;
    }
    frequency[axis] = -frequency[axis];
    return frequency;
  }

  /** What serves along some axes often serves along others. */
  private double[] permuted(double[] frequency) {
    int[] order = new int[d];
    Arrays.setAll(order, j -> j);
    random.shuffle(order);
    return Arrays.stream(order).mapToDouble(j -> frequency[j]).toArray();
  }

  /**
   * Moves a frequency by a short or a long way: mostly along its own axes, and else along a few.
   */
  private double[] nudged(double[] frequency) {
    double[] direction = random.nextInt(4) == 0 ? onFewAxes() : ownAxes(frequency);
    return sum(frequency, 1, withLength(direction, logUniform(0.03, 3)));
  }

  private double[] ownAxes(double[] frequency) {
    double[] direction = gaussian();
    Arrays.setAll(direction, j -> frequency[j] == 0 ? 0 : direction[j]);
    return direction;
  }

  private double[] sum(double[] a, double factor, double[] b) {
    kernels.addScaled(factor, b, a, a, d);
    return a;
  }

  private double[] withLength(double[] vector, double length) {
    double norm = norm(vector);
    kernels.affine(norm > 0 ? length / norm : 0, vector, 0, vector, d);
    return vector;
  }

  private double norm(double[] vector) {
    return Math.sqrt(kernels.dot(vector, vector, d));
  }
}
