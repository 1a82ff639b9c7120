package org.cbo4j.objectives.internal.functions;

import java.util.Arrays;
import org.cbo4j.spi.Kernels;

/** Σ z² / 4000 + 1 − Π cos(z[j] / √j), with j counted from 1. */
public final class GriewankProvider extends TestFunctionProvider {
  /** Declares {@code griewank}. */
  public GriewankProvider() {
    super("griewank", "a shallow bowl under a product of cosines", 1);
  }

  @Override
  Shape shape(Kernels kernels, int d) {
    double[] halfFrequencies = new double[d];
    Arrays.setAll(halfFrequencies, j -> 0.5 / Math.sqrt(j + 1.0));
    double[] z = new double[d];
    return (x, shift) -> {
      kernels.affine(1, x, -shift, z, d);
      double bowl = kernels.dot(z, z, d) / 4000;
      kernels.multiply(z, halfFrequencies, z, d);
      kernels.sin(z, z, d);
      // 1 − Π cos, built from 1 − cos t = 2 sin²(t/2) so that nothing cancels near the minimum.
      double deficit = 0;
      for (double sine : z) {
        deficit += 2 * sine * sine * (1 - deficit);
      }
      return bowl + deficit;
    };
  }
}
