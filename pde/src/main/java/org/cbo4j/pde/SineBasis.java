package org.cbo4j.pde;

import java.util.Arrays;
import java.util.List;
import org.cbo4j.spi.Kernels;

/** The sine and the cosine of each of some frequencies, and what each gives in a condition. */
final class SineBasis {
  private final int count;

  /** Indexed [axis][frequency]. */
  private final double[][] frequencies;

  private final double[][] squares;

  SineBasis(List<double[]> all, int dimension) {
    count = all.size();
    frequencies = new double[dimension][count];
    squares = new double[dimension][count];
    for (int j = 0; j < dimension; j++) {
      for (int k = 0; k < count; k++) {
        frequencies[j][k] = all.get(k)[j];
        squares[j][k] = frequencies[j][k] * frequencies[j][k];
      }
    }
  }

  /**
   * Returns the number of functions. Function 2k is the sine of frequency k, and 2k + 1 its cosine.
   */
  int size() {
    return 2 * count;
  }

  /** Returns each function's left side of a condition, and then the right side, all weighted. */
  double[] row(Condition condition, Kernels kernels) {
    double[] sin = combine(frequencies, condition.point(), kernels);
    double[] cos = new double[count];
    kernels.cos(sin, cos, count);
    kernels.sin(sin, sin, count);
    double[] row = new double[size() + 1];
    double weight = condition.weight();
    if (condition.isInside()) {
      double[] curvature = combine(squares, condition.stiffness(), kernels);
      double[] drift = combine(frequencies, condition.drift(), kernels);
      for (int k = 0; k < count; k++) {
        row[2 * k] = weight * (curvature[k] * sin[k] - drift[k] * cos[k]);
        row[2 * k + 1] = weight * (curvature[k] * cos[k] + drift[k] * sin[k]);
      }
    } else {
      for (int k = 0; k < count; k++) {
        row[2 * k] = weight * sin[k];
        row[2 * k + 1] = weight * cos[k];
      }
    }
    row[size()] = weight * condition.target();
    return row;
  }

  private double[] combine(double[][] rows, double[] factors, Kernels kernels) {
    double[] sum = new double[count];
    if (Arrays.stream(factors).anyMatch(factor -> factor != 0)) {
      kernels.weightedSum(rows, 0, factors, factors.length, sum);
    }
    return sum;
  }
}
