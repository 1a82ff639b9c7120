package org.cbo4j.internal.scalar;

/**
 * Counter-based noise: word j of a row is a hash of j and the key, and becomes coordinate j.
 *
 * <p>The hash is three rounds of xorshift and multiply, with the multipliers and shifts of Chris
 * Wellons's public-domain triple32. Half of the key enters before the first round and half after
 * it, so no row is a shifted or permuted copy of another.
 */
public final class ScalarNoise {
  /** Box–Muller pairs coordinate j of a block (the cosine) with j + PAIRS (the sine). */
  public static final int PAIRS = 16;

  public static final int BLOCK = 2 * PAIRS;

  /** The counter's stride: 2³² over the golden ratio. */
  public static final int STRIDE = 0x9e3779b9;

  public static final int MULTIPLIER1 = 0xed5ad4bb;
  public static final int MULTIPLIER2 = 0xac4c1b51;
  public static final int MULTIPLIER3 = 0x31848bab;

  public static final int MANTISSA_BITS = 23;
  public static final int MANTISSA = (1 << MANTISSA_BITS) - 1;
  public static final int ONE_BITS = 0x3f800000;
  public static final int ROOT_HALF_BITS = 0x3f3504f3;

  /** A radius comes from an odd integer of this many bits, divided by 2 to that power. */
  public static final int RADIUS_BITS = 31;

  public static final float MINUS_TWO_LN2 = -1.3862944f;

  /** Half the spacing of the uniform numbers: it centres them on zero. */
  public static final float HALF_STEP = 0x1p-24f;

  private ScalarNoise() {}

  /** Returns the key mixed one to one (SplitMix64), so that near keys differ in both halves. */
  public static long spread(long key) {
    long z = key + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  static void uniform(long key, double[] out) {
    long seed = spread(key);
    for (int j = 0; j < out.length; j++) {
      out[j] = centred(word(seed, j));
    }
  }

  static void gaussian(long key, double[] out) {
    long seed = spread(key);
    for (int block = 0; block < out.length; block += BLOCK) {
      for (int j = block; j < Math.min(block + PAIRS, out.length); j++) {
        float radius = radius(word(seed, j));
        int angle = word(seed, j + PAIRS);
        // The angle πt covers the right half of the circle; the word's spare low bit mirrors it.
        float t = centred(angle);
        out[j] = cosPi(t) * Float.intBitsToFloat(Float.floatToRawIntBits(radius) ^ (angle << 31));
        if (j + PAIRS < out.length) {
          out[j + PAIRS] = sinPi(t) * radius;
        }
      }
    }
  }

  private static int word(long seed, int index) {
    int h = index * STRIDE + (int) seed;
    h = (h ^ (h >>> 17)) * MULTIPLIER1 + (int) (seed >>> 32);
    h = (h ^ (h >>> 11)) * MULTIPLIER2;
    h = (h ^ (h >>> 15)) * MULTIPLIER3;
    return h ^ (h >>> 14);
  }

  /** Maps the high 23 bits to (−½, ½). */
  private static float centred(int word) {
    return Float.intBitsToFloat((word >>> 9) | ONE_BITS) - 1.5f + HALF_STEP;
  }

  /** Returns √(−2 ln u) for u = 2ᵏ (1 + f) from 2⁻³¹ to 1, so at most 6.55. */
  private static float radius(int word) {
    int bits = Float.floatToRawIntBits((float) ((word >>> 1) | 1)) - ROOT_HALF_BITS;
    float k = (float) ((bits >>> MANTISSA_BITS) - RADIUS_BITS);
    float f = Float.intBitsToFloat((bits & MANTISSA) + ROOT_HALF_BITS) - 1;
    float p = Fma.apply(f, Polynomials.RADIUS7, Polynomials.RADIUS6);
    p = Fma.apply(p, f, Polynomials.RADIUS5);
    p = Fma.apply(p, f, Polynomials.RADIUS4);
    p = Fma.apply(p, f, Polynomials.RADIUS3);
    p = Fma.apply(p, f, Polynomials.RADIUS2);
    p = Fma.apply(p, f, Polynomials.RADIUS1);
    p = Fma.apply(p, f, Polynomials.RADIUS0);
    return (float) Math.sqrt(Fma.apply(p, f, k * MINUS_TWO_LN2));
  }

  private static float sinPi(float t) {
    float z = t * t;
    float p = Fma.apply(z, Polynomials.SINPI4, Polynomials.SINPI3);
    p = Fma.apply(p, z, Polynomials.SINPI2);
    p = Fma.apply(p, z, Polynomials.SINPI1);
    p = Fma.apply(p, z, Polynomials.SINPI0);
    return p * t;
  }

  private static float cosPi(float t) {
    float z = t * t;
    float p = Fma.apply(z, Polynomials.COSPI4, Polynomials.COSPI3);
    p = Fma.apply(p, z, Polynomials.COSPI2);
    p = Fma.apply(p, z, Polynomials.COSPI1);
    p = Fma.apply(p, z, Polynomials.COSPI0);
    return p;
  }
}
