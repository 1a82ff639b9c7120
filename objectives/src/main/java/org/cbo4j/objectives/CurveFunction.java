package org.cbo4j.objectives;

/**
 * A model of one input for {@link ModelFit}, such as {@code (x, p) -> p[0] * Math.exp(-p[1] * x)}.
 */
@FunctionalInterface
public interface CurveFunction {
  /** Returns the prediction at {@code x}. The parameters are a copy, to keep or overwrite. */
  double value(double x, double[] parameters);
}
