package org.cbo4j.objectives.internal.functions;

import org.cbo4j.spi.Kernels;

/** Σ 100 (y[j+1] − y[j]²)² + (y[j] − 1)², with y = z + 1. */
public final class RosenbrockProvider extends TestFunctionProvider {
  /** Declares {@code rosenbrock}. */
  public RosenbrockProvider() {
    super("rosenbrock", "a narrow, curved valley", 2);
  }

  @Override
  Shape shape(Kernels kernels, int d) {
    double[] z = new double[d];
    double[] next = new double[d];
    double[] gap = new double[d];
    int n = d - 1;
    return (x, shift) -> {
      kernels.affine(1, x, -shift, z, d);
      System.arraycopy(z, 1, next, 0, n);
      // y[j+1] − y[j]² = z[j+1] − z[j]·(z[j] + 2), in which no ones cancel.
      kernels.affine(1, z, 2, gap, n);
      kernels.multiply(z, gap, gap, n);
      kernels.subtract(next, gap, gap, n);
      return 100 * kernels.dot(gap, gap, n) + kernels.dot(z, z, n);
    };
  }
}
