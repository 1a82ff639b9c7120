package org.cbo4j.example;

import java.util.Optional;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;

/**
 * Thomson's problem: the energy Σ 1 / distance over all pairs of unit charges on the unit sphere.
 *
 * <p>Each charge has three variables and sits where that vector points. Unlike two angles, these
 * have no poles and no seam for a swarm to straddle.
 */
record Thomson(int points) implements Objective {
  @Override
  public double value(double[] x) {
    if (x.length != 3 * points) {
      throw new InvalidInputException(
          "thomson has " + 3 * points + " variables, but the point has " + x.length);
    }
    // x is a scratch copy, so the charges can be moved onto the sphere in place.
    for (int i = 0; i < x.length; i += 3) {
      double radius = length(x[i], x[i + 1], x[i + 2]);
      for (int k = i; k < i + 3; k++) {
        x[k] /= radius;
      }
    }
    double energy = 0;
    for (int i = 0; i < x.length; i += 3) {
      for (int j = 0; j < i; j += 3) {
        energy += 1 / length(x[i] - x[j], x[i + 1] - x[j + 1], x[i + 2] - x[j + 2]);
      }
    }
    return energy;
  }

  private static double length(double a, double b, double c) {
    return Math.sqrt(a * a + b * b + c * c);
  }

  @Override
  public Optional<SearchSpace> space() {
    return Optional.of(SearchSpace.of(3 * points, Variable.startingIn(-1, 1)));
  }

  @Override
  public boolean isThreadSafe() {
    return true;
  }
}
