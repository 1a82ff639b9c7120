package org.cbo4j.objectives.internal.fit;

import java.util.List;
import org.cbo4j.Model;

/** A curve with values for its parameters, in the curve's order. */
abstract class CurveModel<C extends Curve> implements Model {
  final C curve;
  final double[] parameters;
  private final String response;

  CurveModel(String response, C curve, double[] parameters) {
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
  public double[] predictAll(double[][] rows) {
    return curve.values(parameters, curve.columns(rows), rows.length);
  }
}
