package org.cbo4j.pde;

import java.io.Serializable;
import java.util.Arrays;
import org.cbo4j.InvalidInputException;
import org.cbo4j.pde.Terms.Plane;
import org.cbo4j.spi.Rng;

/**
 * The sizes of an equation, judged from its data alone. The solution is {@code offset + size·N} for
 * a network N, so the same settings serve any units.
 *
 * @param stiffness the mean of {@link Terms#stiffness} over the box and the axes
 */
record Scales(double offset, double size, double stiffness) implements Serializable {
  private static final int POINTS = 2048;

  static Scales of(Equation equation) {
    int d = equation.dimension();
    Rng random = new Rng(0);
    double[][] inside = new Lattice(POINTS, d).draw(random);
    double[][] across = new Lattice(POINTS, d - 1).draw(random);
    double[] stiffness = new double[d];
    double[] boundary = new double[2 * d * POINTS];
    for (int j = 0; j < d; j++) {
      for (int k = 0; k < POINTS; k++) {
        stiffness[j] += equation.terms.stiffness(j, inside[k]) / POINTS;
        boundary[2 * j * POINTS + k] =
            equation.terms.boundary().at(Lattice.onPlane(across[k], j, -1));
        boundary[(2 * j + 1) * POINTS + k] =
            equation.terms.boundary().at(Lattice.onPlane(across[k], j, 1));
      }
    }
    if (mean(stiffness) == 0) {
      throw new InvalidInputException("the coefficient is 0 throughout the box; it must be above");
    }
    double offset = mean(boundary);
    double variance = mean(Arrays.stream(boundary).map(g -> (g - offset) * (g - offset)).toArray());
    double size = Math.sqrt(variance + response(equation, inside, across, stiffness));
    if (size == 0 && isConstant(equation, boundary, inside)) {
      // The solution is constant, and the network can only spoil it.
      size = 1e-12 * (offset == 0 ? 1 : Math.abs(offset));
    }
    Scales scales = new Scales(offset, size * equation.training.gain(), mean(stiffness));
    double energy = scales.energy(equation);
    if (!(energy > 1e-140 && energy < 1e140)) {
      throw new InvalidInputException(
          "the equation's energy is too large or too small to compute with; state it in other units");
    }
    return scales;
  }

  /** Tells data that are constant from data whose squares vanish. */
  private static boolean isConstant(Equation equation, double[] boundary, double[][] inside) {
    return Arrays.stream(boundary).allMatch(g -> g == boundary[0])
        && Arrays.stream(inside).allMatch(point -> equation.terms.source().at(point) == 0);
  }

  /** Returns the size of the differences in energy that training deals with. */
  double energy(Equation equation) {
    double solution = size / equation.training.gain();
    return equation.box.volume() * stiffness * solution * solution;
  }

  private static double response(
      Equation equation, double[][] inside, double[][] across, double[] stiffness) {
    SourceResponse response = new SourceResponse(stiffness, POINTS);
    for (int k = 0; k < POINTS; k++) {
      response.add(equation.terms.source().at(inside[k]), inside[k]);
      for (Plane plane : equation.terms.planes()) {
        double[] point = Lattice.onPlane(across[k], plane.axis(), plane.position());
        response.add(equation.terms.spread(plane, point), point);
      }
    }
    return response.meanSquare();
  }

  static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value - values[0];
    }
    return values[0] + sum / values.length;
  }
}
