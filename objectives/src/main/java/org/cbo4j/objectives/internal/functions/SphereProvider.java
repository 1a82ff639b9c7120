package org.cbo4j.objectives.internal.functions;

import org.cbo4j.spi.Kernels;

/** Σ z². */
public final class SphereProvider extends TestFunctionProvider {
  /** Declares {@code sphere}. */
  public SphereProvider() {
    super("sphere", "the sum of squares", 1);
  }

  @Override
  Shape shape(Kernels kernels, int d) {
    double[] z = new double[d];
    return (x, shift) -> {
      kernels.affine(1, x, -shift, z, d);
      return kernels.dot(z, z, d);
    };
  }
}
