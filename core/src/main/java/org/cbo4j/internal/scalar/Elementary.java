package org.cbo4j.internal.scalar;

/** Elementary functions within 2 ulp, with the bits of the kernels of the same names. */
public final class Elementary {
  /** Adding this rounds a number below 2⁵¹ to an integer, which the sum's low bits then hold. */
  public static final double ROUNDER = 0x1.8p52;

  /** Like {@link #ROUNDER}, but the low bits hold the biased exponent of 2 to that integer. */
  public static final double EXPONENT_ROUNDER = ROUNDER + Double.MAX_EXPONENT;

  /** Beyond ± this, exp is zero or infinite. */
  public static final double EXP_LIMIT = 750;

  /** Beyond ± this, sin and cos need more digits of π than the three parts below have. */
  public static final double ANGLE_LIMIT = 0x1p30;

  public static final double LOG2_E = 0x1.71547652b82fep0;
  public static final double TWO_OVER_PI = 2 / Math.PI;

  // The high part of ln 2 is short, so that its product with an exponent is exact.
  public static final double LN2_HIGH = 0x1.62e42feep-1;
  public static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  // All three parts of π/2 are positive, which keeps the sign of a zero.
  public static final double HALF_PI_HIGH = Math.PI / 2;
  public static final double HALF_PI_MIDDLE = 0x1.1a62633145c06p-54;
  public static final double HALF_PI_LOW = 0x1.c1cd129024e09p-107;

  public static final int MANTISSA_BITS = 52;
  public static final long MANTISSA = (1L << MANTISSA_BITS) - 1;
  public static final long SIGN = Long.MIN_VALUE;
  public static final long ONE_BITS = 0x3ff0000000000000L;
  public static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;

  private Elementary() {}

  /** Returns exp x = 2ᵏ exp r, where x = k ln 2 + r. */
  public static double exp(double x) {
    double bounded = x > EXP_LIMIT ? EXP_LIMIT : x < -EXP_LIMIT ? -EXP_LIMIT : x;
    double k = Fma.apply(bounded, LOG2_E, ROUNDER) - ROUNDER;
    double r = Fma.apply(k, -LN2_LOW, Fma.apply(k, -LN2_HIGH, bounded));
    double p = Fma.apply(r, Polynomials.EXP9, Polynomials.EXP8);
    p = Fma.apply(p, r, Polynomials.EXP7);
    p = Fma.apply(p, r, Polynomials.EXP6);
    p = Fma.apply(p, r, Polynomials.EXP5);
    p = Fma.apply(p, r, Polynomials.EXP4);
    p = Fma.apply(p, r, Polynomials.EXP3);
    p = Fma.apply(p, r, Polynomials.EXP2);
    p = Fma.apply(p, r, Polynomials.EXP1);
    p = Fma.apply(p, r, Polynomials.EXP0);
    double expR = Fma.apply(p, r * r, r) + 1;
    // 2ᵏ comes as two factors, since it may be out of range where the result is not.
    double half = Fma.apply(k, 0.5, EXPONENT_ROUNDER);
    double rest = k - (half - EXPONENT_ROUNDER) + EXPONENT_ROUNDER;
    return expR * powerOfTwo(half) * powerOfTwo(rest);
  }

  /** Returns ln x = k ln 2 + 2 atanh s, where x = 2ᵏ (1 + f) and s = f / (2 + f). */
  public static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    long bits = Double.doubleToRawLongBits(x) + (ONE_BITS - ROOT_HALF_BITS);
    double k = (int) (bits >>> MANTISSA_BITS) - Double.MAX_EXPONENT;
    double f = Double.longBitsToDouble((bits & MANTISSA) + ROOT_HALF_BITS) - 1;
    double s = f / (f + 2);
    double z = s * s;
    double p = Fma.apply(z, Polynomials.LOG6, Polynomials.LOG5);
    p = Fma.apply(p, z, Polynomials.LOG4);
    p = Fma.apply(p, z, Polynomials.LOG3);
    p = Fma.apply(p, z, Polynomials.LOG2);
    p = Fma.apply(p, z, Polynomials.LOG1);
    p = Fma.apply(p, z, Polynomials.LOG0);
    // 2s = f − sf, which leaves the leading term exact.
    double small = Fma.apply(s, Fma.apply(p, z, -f), k * LN2_LOW);
    return Fma.apply(k, LN2_HIGH, small + f);
  }

  /** Returns sin x. */
  public static double sin(double x) {
    return reducible(x) ? sine(x, 0) : StrictMath.sin(x);
  }

  /** Returns cos x. */
  public static double cos(double x) {
    return reducible(x) ? sine(x, 1) : StrictMath.cos(x);
  }

  private static boolean reducible(double x) {
    return Fma.FUSED && Math.abs(x) <= ANGLE_LIMIT;
  }

  /** Returns sin(x + quarterTurns · π/2) from sin r or cos r, where x = k π/2 + r. */
  private static double sine(double x, long quarterTurns) {
    double rounded = Fma.apply(x, TWO_OVER_PI, ROUNDER);
    double k = rounded - ROUNDER;
    double r = Fma.apply(k, -HALF_PI_HIGH, x);
    r = Fma.apply(k, -HALF_PI_MIDDLE, r);
    r = Fma.apply(k, -HALF_PI_LOW, r);
    long quadrant = Double.doubleToRawLongBits(rounded) + quarterTurns;
    return flip((quadrant & 1) == 0 ? smallSin(r) : smallCos(r), quadrant << 62);
  }

  private static double smallSin(double r) {
    double z = r * r;
    double p = Fma.apply(z, Polynomials.SIN5, Polynomials.SIN4);
    p = Fma.apply(p, z, Polynomials.SIN3);
    p = Fma.apply(p, z, Polynomials.SIN2);
    p = Fma.apply(p, z, Polynomials.SIN1);
    p = Fma.apply(p, z, Polynomials.SIN0);
    return Fma.apply(Fma.apply(p, z, 0), r, r);
  }

  private static double smallCos(double r) {
    double z = r * r;
    double p = Fma.apply(z, Polynomials.COS5, Polynomials.COS4);
    p = Fma.apply(p, z, Polynomials.COS3);
    p = Fma.apply(p, z, Polynomials.COS2);
    p = Fma.apply(p, z, Polynomials.COS1);
    p = Fma.apply(p, z, Polynomials.COS0);
    return Fma.apply(Fma.apply(p, z, -0.5), z, 1);
  }

  /** Negates x if the top bit of {@code sign} is set. */
  private static double flip(double x, long sign) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) ^ (sign & SIGN));
  }

  private static double powerOfTwo(double rounded) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << MANTISSA_BITS);
  }
}
