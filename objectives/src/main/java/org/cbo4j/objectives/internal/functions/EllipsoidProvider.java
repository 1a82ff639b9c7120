package org.cbo4j.objectives.internal.functions;

import java.util.Arrays;
import org.cbo4j.spi.Kernels;

/** Σ 10^(6j / (d − 1)) z[j]², with j counted from 0. */
public final class EllipsoidProvider extends TestFunctionProvider {
  /** Declares {@code ellipsoid}. */
  public EllipsoidProvider() {
    super("ellipsoid", "a sum of squares whose weights rise from 1 to a million", 1);
  }

  @Override
  Shape shape(Kernels kernels, int d) {
    double[] weights = new double[d];
    Arrays.setAll(weights, j -> StrictMath.pow(10, 6.0 * j / Math.max(1, d - 1)));
    double[] z = new double[d];
    return (x, shift) -> {
      kernels.affine(1, x, -shift, z, d);
      kernels.multiply(z, z, z, d);
      return kernels.dot(weights, z, d);
    };
  }
}
