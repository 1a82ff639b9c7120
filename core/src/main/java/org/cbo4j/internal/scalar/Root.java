package org.cbo4j.internal.scalar;

/**
 * A square root from multiplications. The processor's own shares one slow unit with the division
 * that follows it in Adam's update, and the two together would take longer than all the rest of a
 * step.
 */
public final class Root {
  /** Less half the bits of v, this is 1/√v within 3.5% (Robertson, 2012). */
  public static final long GUESS = 0x5fe6eb50c7b537a9L;

  // The series of 1/√(1 + e).
  public static final double FIRST = -0.5;
  public static final double SECOND = 0.375;
  public static final double THIRD = -0.3125;

  private Root() {}

  /**
   * Returns √v + ε within 2e-15, for v = 0 or a normal number. Each of two rounds corrects y ≈ 1/√v
   * by e = v·y² − 1.
   */
  static double plus(double v, double epsilon) {
    double y = Double.longBitsToDouble(GUESS - (Double.doubleToRawLongBits(v) >>> 1));
    double root = v * y;
    double e = Fma.apply(root, y, -1);
    double factor = Fma.apply(Fma.apply(Fma.apply(e, THIRD, SECOND), e, FIRST), e, 1);
    root *= factor;
    e = Fma.apply(root, y * factor, -1);
    return Fma.apply(Fma.apply(Fma.apply(e, SECOND, FIRST), e, 1), root, epsilon);
  }
}
