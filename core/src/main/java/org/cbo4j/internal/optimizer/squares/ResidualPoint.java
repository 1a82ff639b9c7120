package org.cbo4j.internal.optimizer.squares;

/**
 * An evaluated point. No one writes to its arrays while it is in use.
 *
 * @param value the sum of the squared residuals, or +∞ if that is undefined
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ResidualPoint(double[] point, double[] residuals, double value) {
  boolean isFinite() {
    return value < Double.POSITIVE_INFINITY;
  }

  /** Returns a new point that differs from this one in one coordinate. */
  double[] moved(int j, double step) {
    double[] moved = point.clone();
    moved[j] += step;
    return moved;
  }

  /** Returns these residuals less the other's, in their own array. That uses this point up. */
  double[] subtract(ResidualPoint other) {
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] -= other.residuals[i];
    }
    return residuals;
  }

  /** Returns the length of the second difference of residuals, with this sample in the middle. */
  double bend(ResidualPoint before, ResidualPoint after) {
    double sum = 0;
    for (int i = 0; i < residuals.length; i++) {
      double second = (after.residuals[i] - residuals[i]) - (residuals[i] - before.residuals[i]);
      sum += second * second;
    }
    return Math.sqrt(sum);
  }
}
