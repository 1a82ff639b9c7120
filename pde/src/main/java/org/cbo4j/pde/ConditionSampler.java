package org.cbo4j.pde;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cbo4j.spi.Rng;
import org.hipparchus.random.SobolSequenceGenerator;

/** Draws the conditions of an equation at Sobol points, shifted at random. */
final class ConditionSampler {
  /** Half the length of the differences that stand for the slope of A. */
  private static final double STEP = 1e-4;

  private static final int POINTS_FOR_MEANS = 1024;

  private final Terms terms;
  private final Scales scales;
  private final int d;

  /** The harmonic mean of A along each axis: the weakest parts decide what a source can do. */
  private final double[] stiffness;

  /** How far a miss on the faces across each axis reaches into the cube. The mean is 1. */
  private final double[] reach;

  ConditionSampler(Terms terms, Scales scales) {
    this.terms = terms;
    this.scales = scales;
    d = terms.box().dimension();
    stiffness = new double[d];
    for (double[] point : points(POINTS_FOR_MEANS, d, new Rng(0))) {
      Arrays.setAll(stiffness, j -> stiffness[j] + 1 / terms.stiffness(j, point));
    }
    Arrays.setAll(stiffness, j -> POINTS_FOR_MEANS / stiffness[j]);
    double[] roots = Arrays.stream(stiffness).map(Math::sqrt).toArray();
    double mean = Scales.mean(roots);
    reach = Arrays.stream(roots).map(root -> root / mean).toArray();
  }

  double[] stiffness() {
    return stiffness.clone();
  }

  /**
   * Returns about so many conditions. The more dimensions, the more of them are on the boundary.
   */
  List<Condition> draw(int count, Rng random) {
    int perFace = d == 1 ? 1 : Math.max(1, (int) (count * (0.75 - 1.0 / d) / (2 * d)));
    List<Condition> conditions = inside(count - 2 * d * perFace, random);
    conditions.addAll(onBoundary(perFace, random));
    return conditions;
  }

  List<Condition> inside(int count, Rng random) {
    List<Condition> conditions = new ArrayList<>();
    for (double[] point : points(count, d, random)) {
      double[] local = new double[d];
      double[] drift = new double[d];
      double sum = 0;
      for (int j = 0; j < d; j++) {
        local[j] = terms.stiffness(j, point);
        drift[j] = slope(j, point);
        sum += Math.sqrt(local[j]) * Math.sqrt(stiffness[j]);
      }
      // A miss in the equation moves the solution by itself over an eigenvalue, here a low one.
      double eigenvalue = sum * Math.PI * Math.PI / 4 * (1 + 12.0 / d);
      double target = terms.source().at(point) / scales.size();
      conditions.add(
          new Condition(point, local, drift, target, 1 / (eigenvalue * Math.sqrt(count))));
    }
    return conditions;
  }

  private double slope(int axis, double[] point) {
    double centre = point[axis];
    double step = Math.max(1e-9, Math.min(STEP, 1 - Math.abs(centre)));
    point[axis] = centre + step;
    double above = terms.stiffness(axis, point);
    point[axis] = centre - step;
    double below = terms.stiffness(axis, point);
    point[axis] = centre;
    return (above - below) / (2 * step);
  }

  List<Condition> onBoundary(int perFace, Rng random) {
    List<Condition> conditions = new ArrayList<>();
    for (int j = 0; j < d; j++) {
      double weight = Math.sqrt(reach[j] / (2 * d * perFace));
      for (int side = -1; side <= 1; side += 2) {
        for (double[] others : points(perFace, d - 1, random)) {
          double[] point = Lattice.onPlane(others, j, side);
          double target = (terms.boundary().at(point) - scales.offset()) / scales.size();
          conditions.add(Condition.value(point, target, weight));
        }
      }
    }
    return conditions;
  }

  private static double[][] points(int count, int dimension, Rng random) {
    double[][] points = new double[count][dimension];
    if (dimension > 0) {
      SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimension);
      double[] shift = new double[dimension];
      Arrays.setAll(shift, j -> random.nextDouble());
      for (double[] point : points) {
        double[] unit = sequence.nextVector();
        Arrays.setAll(point, j -> 2 * ((unit[j] + shift[j]) % 1) - 1);
      }
    }
    return points;
  }
}
