package org.cbo4j.report.figure;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Samples a function so that no line is drawn across a pole, a jump or a hole between samples. */
public final class Curve {
  /** A jump below this share of a chart's height cannot be seen. */
  private static final double VISIBLE = 0.005;

  private static final int PARTS = 8;

  /** Each leaves 3/8 of a stretch, and all of them 1e-13. */
  private static final int NARROWINGS = 30;

  private Curve() {}

  /** Returns the values at rising places, with NaN for the one after each break. */
  public static double[] sample(DoubleUnaryOperator function, double[] places, double height) {
    double[] values = Arrays.stream(places).map(function).toArray();
    for (int i = 1; i < values.length; i++) {
      if (Double.isFinite(values[i - 1] + values[i])
          && breaks(function, places[i - 1], places[i], VISIBLE * height)) {
        values[i] = Double.NaN;
      }
    }
    return values;
  }

  /** Closes in on the greatest change, which fades if the function is continuous. */
  private static boolean breaks(DoubleUnaryOperator function, double from, double to, double jump) {
    Grid stretch = new Grid(Axis.linear(""), from, to);
    for (int round = 0; round < NARROWINGS; round++) {
      double[] x = stretch.nodes(PARTS + 1);
      double[] y = Arrays.stream(x).map(function).toArray();
      if (!Arrays.stream(y).allMatch(Double::isFinite)) {
        return true;
      }
      int steepest = 0;
      for (int k = 1; k < PARTS; k++) {
        if (Math.abs(y[k + 1] - y[k]) > Math.abs(y[steepest + 1] - y[steepest])) {
          steepest = k;
        }
      }
      if (Math.abs(y[steepest + 1] - y[steepest]) <= jump) {
        return false;
      }
      // A pole that is steep on both sides may lie in the next part.
      stretch =
          new Grid(stretch.axis(), x[Math.max(0, steepest - 1)], x[Math.min(PARTS, steepest + 2)]);
    }
    return true;
  }
}
