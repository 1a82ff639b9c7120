package org.cbo4j.objectives.internal.fit;

import java.nio.file.Path;
import java.util.List;
import org.cbo4j.Model;

/** A lambda with values for its parameters. */
final class LambdaModel implements Model {
  private final String response;
  private final LambdaCurve curve;
  private final double[] parameters;

  LambdaModel(String response, LambdaCurve curve, double[] parameters) {
    this.response = response;
    this.curve = curve;
    this.parameters = parameters.clone();
  }

  @Override
  public List<String> inputs() {
    return curve.inputs();
  }

  @Override
  public String response() {
    return response;
  }

  @Override
  public double predict(double... point) {
    return predictAll(new double[][] {point})[0];
  }

  @Override
  public double[] predictAll(double[][] rows) {
    return curve.values(parameters, curve.columns(rows), rows.length);
  }

  @Override
  public void save(Path file) {
    throw new UnsupportedOperationException(
        "a model that is Java code cannot be saved; keep its parameters, or fit it as a formula");
  }

  @Override
  public String toString() {
    return response + " = " + curve;
  }
}
