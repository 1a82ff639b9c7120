package org.cbo4j.pde;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cbo4j.Model;
import org.cbo4j.nn.Accuracy;
import org.cbo4j.nn.Network;
import org.cbo4j.nn.internal.NetworkModel;
import org.cbo4j.nn.internal.NetworkModel.Quantity;
import org.cbo4j.nn.internal.Scaling;
import org.cbo4j.spi.Rng;

/** An equation with the scales in which a network sees it, and the way back to its own units. */
final class ScaledEquation {
  private static final int FRESH_POINTS = 100_000;
  private static final long FRESH_KEY = -2;

  final Equation equation;
  final Scales scales;

  /** The known solution at the fresh points, computed early so that a fault in it costs no run. */
  private final Optional<double[]> truth;

  ScaledEquation(Equation equation) {
    this.equation = equation;
    scales = Scales.of(equation);
    truth = equation.exact.map(u -> Arrays.stream(freshPoints()).mapToDouble(u::at).toArray());
  }

  Energy energy() {
    return new Energy(equation.terms, scales, equation.training.quadrature());
  }

  Model model(Network network, double[] weights) {
    List<Quantity> inputs = new ArrayList<>();
    for (int j = 0; j < equation.dimension(); j++) {
      Scaling scaling = new Scaling(equation.box.centre(j), equation.box.halfWidth(j));
      inputs.add(new Quantity(equation.variables.get(j), scaling));
    }
    Quantity response = new Quantity("u", new Scaling(scales.offset(), scales.size()));
    return new NetworkModel(network, weights, inputs, response);
  }

  /** Returns a model's errors at uniform points that no method sees, if the solution is known. */
  Optional<Accuracy> accuracy(Model model) {
    return truth.map(exact -> accuracy(model, exact));
  }

  private Accuracy accuracy(Model model, double[] exact) {
    double[] values =
        model.predictAll(
            Arrays.stream(freshPoints()).map(equation.box::place).toArray(double[][]::new));
    double errors = 0;
    double norm = 0;
    double max = 0;
    for (int i = 0; i < exact.length; i++) {
      double error = values[i] - exact[i];
      errors += error * error;
      norm += exact[i] * exact[i];
      max = Math.max(max, Math.abs(error));
    }
    return new Accuracy(Math.sqrt(errors / (norm == 0 ? exact.length : norm)), max);
  }

  private double[][] freshPoints() {
    Rng random = new Rng(FRESH_KEY);
    double[][] points = new double[FRESH_POINTS][];
    Arrays.setAll(points, i -> Box.randomPoint(equation.dimension(), random));
    return points;
  }
}
