package org.cbo4j.spi;

import java.util.Arrays;

/** The weights exp(−α·f) of a batch, normalized to a sum of 1. One for each thread. */
final class Weights {
  /**
   * An adaptive α gives the batch's median exp(−SHARPNESS) times the weight of its best. Unlike a
   * mean or a variance, the median is not swayed by a few huge penalties.
   */
  private static final double SHARPNESS = 4;

  /** Below exp(−37) a weight is lost in the rounding of the sum, so its row need not be read. */
  private static final double NEGLIGIBLE = -37;

  private double[] weights = {};
  private double[] exponents = {};
  private double sharpness;

  double get(int index) {
    return weights[index];
  }

  double sharpness() {
    return sharpness;
  }

  /** Returns the weights of {@code count} values, in a reused array. An α of NaN adapts. */
  double[] of(double[] values, int from, int count, double alpha, Kernels kernels) {
    if (weights.length < count) {
      // Whole vectors, so that a small batch needs no scalar exponentials.
      weights = new double[(count + 7) & ~7];
      exponents = new double[weights.length];
    }
    double least = Double.POSITIVE_INFINITY;
    int finite = 0;
    for (int k = 0; k < count; k++) {
      double value = values[from + k];
      least = Math.min(least, value);
      exponents[finite] = value;
      finite += Double.isFinite(value) ? 1 : 0;
    }
    sharpness =
        Double.isNaN(alpha) && finite > 0
            ? SHARPNESS / (select(exponents, finite, finite / 2) - least)
            : alpha;
    for (int k = 0; k < count; k++) {
      double value = values[from + k];
      // The best always counts, even if all values are infinite or α is.
      double exponent = value == least ? 0 : -sharpness * (value - least);
      exponents[k] = exponent > NEGLIGIBLE && exponent <= 0 ? exponent : NEGLIGIBLE;
    }
    int padded = (count + 7) & ~7;
    Arrays.fill(exponents, count, padded, 0);
    kernels.exp(exponents, weights, padded);
    double sum = 0;
    for (int k = 0; k < count; k++) {
      weights[k] = exponents[k] > NEGLIGIBLE ? weights[k] : 0;
      sum += weights[k];
    }
    kernels.affine(1 / sum, weights, 0, weights, padded);
    return weights;
  }

  /** Hoare's selection: returns the value of the given rank, and reorders the array. */
  private static double select(double[] values, int count, int rank) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      double pivot = values[rank];
      int i = low;
      int j = high;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
    return values[rank];
  }
}
