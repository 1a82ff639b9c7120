package org.cbo4j.internal.optimizer.squares;

import java.util.Arrays;

/**
 * Measures the rounding error of residuals. Over a short step a third difference removes the model
 * and leaves √20 times that error (Moré and Wild, "Estimating computational noise", 2011).
 */
public final class Rounding {
  /** A relative step that changes the last digits of every term, and bends none. */
  private static final double FINE = 1.37e-13;

  /** A coordinate so many times above or below its scale may have lost digits by cancellation. */
  private static final double FAR = 1e5;

  private static final double COARSEST = 0.2;
  private static final double GROWTH = 21.7;

  private Rounding() {}

  /** The lengths of the first and third difference over four points in a row. */
  private record Differences(double first, double third) {
    double error() {
      return third / Math.sqrt(20);
    }
  }

  /** Returns the length of the error in the residuals, as the last digits of the point show it. */
  public static double error(ResidualFunction squares, ResidualPoint at) {
    double[] step = new double[at.point().length];
    Arrays.setAll(step, j -> step(squares, at, j, FINE * (1 + 0.618 * j % 1)));
    return along(squares, at, step).error();
  }

  /**
   * Like {@link #error}, for coordinates of scale 1. It also finds the coarse stairs of a term such
   * as 1 − exp(−kx) at a tiny k, which the last digits of k do not move.
   */
  static double errorWithCancellation(ResidualFunction squares, ResidualPoint at) {
    double error = error(squares, at);
    for (int j = 0; j < at.point().length; j++) {
      double size = Math.abs(at.point()[j]);
      if (size > FAR || (size > 0 && size < 1 / FAR)) {
        error = Math.max(error, stairs(squares, at, j));
      }
    }
    return error;
  }

  private static double stairs(ResidualFunction squares, ResidualPoint at, int j) {
    double[] step = new double[at.point().length];
    double error = 0;
    for (double share = FINE * GROWTH; share < COARSEST; share *= GROWTH) {
      step[j] = step(squares, at, j, share);
      Differences differences = along(squares, at, step);
      error = Math.max(error, differences.error());
      if (differences.first() > 10 * differences.third()) {
        break;
      }
    }
    return error;
  }

  /** Returns a step toward zero, or away from it where a bound is in the way. */
  private static double step(ResidualFunction squares, ResidualPoint at, int j, double share) {
    double x = at.point()[j];
    double end = x * (1 - 3 * share);
    return end >= squares.lower[j] && end <= squares.upper[j] ? -share * x : share * x;
  }

  private static Differences along(ResidualFunction squares, ResidualPoint at, double[] step) {
    double[] third = squares.zeros();
    double first = 0;
    for (int k = 1; k <= 3; k++) {
      double[] point = at.point().clone();
      for (int j = 0; j < point.length; j++) {
        point[j] += k * step[j];
      }
      ResidualPoint next = squares.at(point);
      if (!next.isFinite()) {
        return new Differences(0, 0);
      }
      double[] change = next.subtract(at);
      double weight = k == 1 ? 3 : k == 2 ? -3 : 1;
      for (int i = 0; i < third.length; i++) {
        third[i] += weight * change[i];
      }
      if (k == 3) {
        first = TriangularFactor.norm(change);
      }
      squares.recycle(change);
    }
    Differences differences = new Differences(first, TriangularFactor.norm(third));
    squares.recycle(third);
    return differences;
  }
}
