package org.cbo4j.objectives.internal.fit;

import java.nio.file.Path;

/** A lambda with values for its parameters. */
final class LambdaModel extends CurveModel<LambdaCurve> {
  LambdaModel(String response, LambdaCurve curve, double[] parameters) {
    super(response, curve, parameters);
  }

  @Override
  public double predict(double... point) {
    return predictAll(new double[][] {point})[0];
  }

  @Override
  public void save(Path file) {
    throw new UnsupportedOperationException(
        "a model that is Java code cannot be saved; keep its parameters, or fit it as a formula");
  }

  @Override
  public String toString() {
    return response() + " = " + curve;
  }
}
