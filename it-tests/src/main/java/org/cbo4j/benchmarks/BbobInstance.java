package org.cbo4j.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.cbo4j.spi.Rng;

/**
 * A random instance of a BBOB function, and the transformations from which Hansen, Finck, Ros and
 * Auger (2009) build them.
 */
final class BbobInstance {
  final int n;
  final Random random;
  final double[] optimum;
  final double[][] r;
  final double[][] q;

  BbobInstance(int n, long seed) {
    this.n = n;
    random = new Random(Rng.key(seed, n));
    optimum = random.doubles(n, -4, 4).toArray();
    r = rotation();
    q = rotation();
  }

  /** Orthonormalizes a Gaussian matrix. */
  private double[][] rotation() {
    double[][] rows = new double[n][n];
    for (int i = 0; i < n; i++) {
      Arrays.setAll(rows[i], j -> random.nextGaussian());
      for (int k = 0; k < i; k++) {
        double overlap = dot(rows[i], rows[k]);
        for (int j = 0; j < n; j++) {
          rows[i][j] -= overlap * rows[k][j];
        }
      }
      double length = Math.sqrt(dot(rows[i], rows[i]));
      for (int j = 0; j < n; j++) {
        rows[i][j] /= length;
      }
    }
    return rows;
  }

  double[] vector(IntToDoubleFunction element) {
    double[] out = new double[n];
    for (int i = 0; i < n; i++) {
      out[i] = element.applyAsDouble(i);
    }
    return out;
  }

  double sum(int count, IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  double[] shift(double[] x) {
    return vector(i -> x[i] - optimum[i]);
  }

  double[] times(double[][] matrix, double[] x) {
    return vector(i -> dot(matrix[i], x));
  }

  double[] times(double[] diagonal, double[] x) {
    return vector(i -> diagonal[i] * x[i]);
  }

  /** Returns the diagonal of Λ^α. */
  double[] conditioning(double alpha) {
    return vector(i -> Math.pow(alpha, 0.5 * i / (n - 1)));
  }

  /** T_osz. */
  double[] oscillate(double[] x) {
    return vector(i -> oscillate(x[i]));
  }

  static double oscillate(double x) {
    if (x == 0) {
      return 0;
    }
    double log = Math.log(Math.abs(x));
    double ripple = Math.sin((x > 0 ? 10 : 5.5) * log) + Math.sin((x > 0 ? 7.9 : 3.1) * log);
    return x * Math.exp(0.049 * ripple);
  }

  /** T_asy^β. */
  double[] skew(double beta, double[] x) {
    return vector(i -> x[i] > 0 ? Math.pow(x[i], 1 + beta * i / (n - 1) * Math.sqrt(x[i])) : x[i]);
  }

  /** Returns Σ max(0, |x| − limit)², which for a limit of 5 is f_pen. */
  double penalty(double[] x, double limit) {
    return sum(n, i -> Math.pow(Math.max(0, Math.abs(x[i]) - limit), 2));
  }
}
