package org.cbo4j.internal.optimizer.squares;

/**
 * The factor R of a tall matrix QR, by modified Gram–Schmidt. It works in place on whole columns,
 * where Hipparchus would copy the matrix with an array for each of a million rows.
 */
public final class TriangularFactor {
  private TriangularFactor() {}

  /**
   * Returns the square, upper triangular R, and overwrites the columns.
   *
   * @param tolerance a column of which no more than this share is new gets a row of zeros
   */
  public static double[][] of(double[][] columns, double tolerance) {
    double[][] r = new double[columns.length][columns.length];
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      double whole = norm(column);
      double rest = j == 0 ? whole : orthogonalize(columns, j, r);
      if (rest < 1e-6 * whole) {
        // What is left may be the first pass's rounding error. Twice is enough.
        rest = orthogonalize(columns, j, r);
      }
      if (rest > tolerance * whole && rest >= Double.MIN_NORMAL) {
        r[j][j] = rest;
        scale(column, 1 / rest);
      }
    }
    return r;
  }

  /** Takes the earlier columns out of one, adds their shares to R, and returns the length left. */
  private static double orthogonalize(double[][] columns, int j, double[][] r) {
    double[] column = columns[j];
    double[] previous = {};
    double share = 0;
    for (int k = 0; k < j; k++) {
      if (r[k][k] > 0) {
        share = subtractAndDot(column, share, previous, columns[k]);
        r[k][j] += share;
        previous = columns[k];
      }
    }
    return norm(column, subtractAndDot(column, share, previous, column));
  }

  /**
   * Takes a multiple of a vector, if there is one, out of a column, and in the same pass multiplies
   * the rest by another.
   */
  private static double subtractAndDot(
      double[] column, double share, double[] unit, double[] other) {
    if (unit.length == 0) {
      return dot(other, column);
    }
    double sum = 0;
    for (int i = 0; i < column.length; i++) {
      column[i] -= share * unit[i];
      sum += other[i] * column[i];
    }
    return sum;
  }

  /** Returns a vector's Euclidean length, even if its square is out of the range of doubles. */
  public static double norm(double[] vector) {
    return norm(vector, dot(vector, vector));
  }

  /** Like {@link #norm(double[])}, given the plain sum of the squares. */
  static double norm(double[] vector, double square) {
    if (square > 1e-280 && square < Double.POSITIVE_INFINITY) {
      return Math.sqrt(square);
    }
    double factor = square < 1 ? 0x1p600 : 0x1p-600;
    double sum = 0;
    for (double element : vector) {
      sum += (element * factor) * (element * factor);
    }
    return Math.sqrt(sum) / factor;
  }

  /** Multiplies a vector in place. */
  public static void scale(double[] vector, double factor) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= factor;
    }
  }

  /** Returns the scalar product, added from first to last. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
