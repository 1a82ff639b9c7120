package org.cbo4j.pde;

import java.io.Serializable;
import java.util.Arrays;
import org.cbo4j.InvalidInputException;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.spi.Rng;

/** An equation's domain, and the map to it from the cube [−1, 1]^d on which the network lives. */
final class Box implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MOST_DIMENSIONS = 100;

  private final double[] lower;
  private final double[] upper;

  Box(double[] lower, double[] upper) {
    checkDimension(lower.length);
    if (lower.length != upper.length) {
      throw new InvalidInputException(
          "the box has " + lower.length + " lower bounds, but " + upper.length + " upper ones");
    }
    this.lower = lower.clone();
    this.upper = upper.clone();
    for (int j = 0; j < lower.length; j++) {
      if (!(halfWidth(j) > 0 && Double.isFinite(halfWidth(j)))) {
        throw new InvalidInputException(
            "axis " + (j + 1) + " needs finite bounds, the lower below the upper, not " + range(j));
      }
    }
  }

  static int checkDimension(int dimension) {
    if (dimension < 1 || dimension > MOST_DIMENSIONS) {
      throw new InvalidInputException(
          "an equation must have from 1 to " + MOST_DIMENSIONS + " dimensions, not " + dimension);
    }
    return dimension;
  }

  /** Returns a uniform point of the cube. */
  static double[] randomPoint(int dimension, Rng random) {
    double[] point = new double[dimension];
    Arrays.setAll(point, j -> 2 * random.nextDouble() - 1);
    return point;
  }

  int dimension() {
    return lower.length;
  }

  double centre(int axis) {
    return lower[axis] / 2 + upper[axis] / 2;
  }

  double halfWidth(int axis) {
    return upper[axis] / 2 - lower[axis] / 2;
  }

  double volume() {
    double volume = 1;
    for (int j = 0; j < lower.length; j++) {
      volume *= 2 * halfWidth(j);
    }
    return volume;
  }

  boolean isInside(int axis, double position) {
    return lower[axis] < position && position < upper[axis];
  }

  String range(int axis) {
    return Numbers.format(lower[axis]) + " to " + Numbers.format(upper[axis]);
  }

  /** Returns the place of a point of the cube. Rounding never puts it outside the box. */
  double[] place(double[] point) {
    double[] x = new double[point.length];
    for (int j = 0; j < x.length; j++) {
      double inside = Math.max(lower[j], Math.min(upper[j], centre(j) + halfWidth(j) * point[j]));
      x[j] = point[j] <= -1 ? lower[j] : point[j] >= 1 ? upper[j] : inside;
    }
    return x;
  }
}
