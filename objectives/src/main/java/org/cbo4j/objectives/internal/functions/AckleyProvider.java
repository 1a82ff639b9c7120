package org.cbo4j.objectives.internal.functions;

import org.cbo4j.spi.Kernels;

/** 20 − 20 exp(−0.2 √(mean z²)) + e − exp(mean cos 2πz). */
public final class AckleyProvider extends TestFunctionProvider {
  /** Declares {@code ackley}. */
  public AckleyProvider() {
    super("ackley", "a rippled funnel in a nearly flat plain", 1);
  }

  @Override
  Shape shape(Kernels kernels, int d) {
    double[] z = new double[d];
    return (x, shift) -> {
      kernels.affine(1, x, -shift, z, d);
      double radius = Math.sqrt(kernels.dot(z, z, d) / d);
      // With cos 2πz − 1 = −2 sin² πz and expm1, nothing cancels near the minimum.
      kernels.affine(Math.PI, z, 0, z, d);
      kernels.sin(z, z, d);
      double ripple = -2 * kernels.dot(z, z, d) / d;
      return -20 * StrictMath.expm1(-0.2 * radius) - Math.E * StrictMath.expm1(ripple);
    };
  }
}
