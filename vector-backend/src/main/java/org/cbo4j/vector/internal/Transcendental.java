package org.cbo4j.vector.internal;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.cbo4j.internal.scalar.Elementary.ANGLE_LIMIT;
import static org.cbo4j.internal.scalar.Elementary.EXPONENT_ROUNDER;
import static org.cbo4j.internal.scalar.Elementary.EXP_LIMIT;
import static org.cbo4j.internal.scalar.Elementary.HALF_PI_HIGH;
import static org.cbo4j.internal.scalar.Elementary.HALF_PI_LOW;
import static org.cbo4j.internal.scalar.Elementary.HALF_PI_MIDDLE;
import static org.cbo4j.internal.scalar.Elementary.LN2_HIGH;
import static org.cbo4j.internal.scalar.Elementary.LN2_LOW;
import static org.cbo4j.internal.scalar.Elementary.LOG2_E;
import static org.cbo4j.internal.scalar.Elementary.MANTISSA;
import static org.cbo4j.internal.scalar.Elementary.MANTISSA_BITS;
import static org.cbo4j.internal.scalar.Elementary.ONE_BITS;
import static org.cbo4j.internal.scalar.Elementary.ROOT_HALF_BITS;
import static org.cbo4j.internal.scalar.Elementary.ROUNDER;
import static org.cbo4j.internal.scalar.Elementary.SIGN;
import static org.cbo4j.internal.scalar.Elementary.TWO_OVER_PI;
import static org.cbo4j.vector.internal.Species.DOUBLES;
import static org.cbo4j.vector.internal.Species.LANES;
import static org.cbo4j.vector.internal.Species.LONGS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.cbo4j.internal.scalar.Elementary;
import org.cbo4j.internal.scalar.Polynomials;

/**
 * The functions of {@link Elementary}. The vector loops return the index at which they stopped. The
 * rest of a row is done one by one, and so is a chunk that holds an unusual argument of log, sin or
 * cos.
 */
final class Transcendental {
  private static final int CHUNK = 512;
  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);

  private static final long ANGLE_LIMIT_BITS = Double.doubleToRawLongBits(ANGLE_LIMIT);

  private Transcendental() {}

  static void exp(double[] a, double[] out, int n) {
    for (int j = expVectors(a, out, n); j < n; j++) {
      out[j] = Elementary.exp(a[j]);
    }
  }

  static void log(double[] a, double[] out, int n) {
    for (int from = 0; from < n; from += CHUNK) {
      int to = Math.min(from + CHUNK, n);
      int j = allNormal(a, from, to) ? logVectors(a, out, from, to) : from;
      for (; j < to; j++) {
        out[j] = Elementary.log(a[j]);
      }
    }
  }

  static void wave(boolean cosine, double factor, double[] a, double[] out, int n) {
    for (int from = 0; from < n; from += CHUNK) {
      int to = Math.min(from + CHUNK, n);
      int j =
          allReducible(factor, a, from, to)
              ? sineVectors(factor, a, out, from, to, cosine ? 1 : 0)
              : from;
      for (; j < to; j++) {
        out[j] = cosine ? Elementary.cos(factor * a[j]) : Elementary.sin(factor * a[j]);
      }
    }
  }

  /** Tests the whole vectors. Positive doubles order as their bits do. */
  private static boolean allNormal(double[] a, int from, int to) {
    LongVector low = LongVector.broadcast(LONGS, Double.doubleToRawLongBits(Double.MIN_NORMAL));
    LongVector high = LongVector.broadcast(LONGS, Double.doubleToRawLongBits(Double.MAX_VALUE));
    LongVector margins = LongVector.zero(LONGS);
    for (int j = from; j < DOUBLES.loopBound(to); j += LANES) {
      LongVector bits = DoubleVector.fromArray(DOUBLES, a, j).reinterpretAsLongs();
      margins = margins.or(bits.sub(low).or(high.sub(bits)));
    }
    return margins.reduceLanes(OR) >= 0;
  }

  /** Adding to the exponent carries into the sign just if an angle is too large, or NaN. */
  private static boolean allReducible(double factor, double[] a, int from, int to) {
    LongVector carries = LongVector.zero(LONGS);
    for (int j = from; j < DOUBLES.loopBound(to); j += LANES) {
      LongVector bits = DoubleVector.fromArray(DOUBLES, a, j).mul(factor).reinterpretAsLongs();
      carries = carries.or(bits.add(SIGN - ANGLE_LIMIT_BITS).lanewise(XOR, bits));
    }
    return carries.reduceLanes(OR) >= 0;
  }

  private static int expVectors(double[] a, double[] out, int n) {
    int j = 0;
    for (; j < DOUBLES.loopBound(n); j += LANES) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, j).min(EXP_LIMIT).max(-EXP_LIMIT);
      DoubleVector k =
          x.fma(DoubleVector.broadcast(DOUBLES, LOG2_E), DoubleVector.broadcast(DOUBLES, ROUNDER))
              .sub(ROUNDER);
      DoubleVector r = k.fma(DoubleVector.broadcast(DOUBLES, -LN2_HIGH), x);
      r = k.fma(DoubleVector.broadcast(DOUBLES, -LN2_LOW), r);
      DoubleVector p = DoubleVector.broadcast(DOUBLES, Polynomials.EXP9);
      p = p.fma(r, DoubleVector.broadcast(DOUBLES, Polynomials.EXP8));
      p = p.fma(r, DoubleVector.broadcast(DOUBLES, Polynomials.EXP7));
      p = p.fma(r, DoubleVector.broadcast(DOUBLES, Polynomials.EXP6));
      p = p.fma(r, DoubleVector.broadcast(DOUBLES, Polynomials.EXP5));
      p = p.fma(r, DoubleVector.broadcast(DOUBLES, Polynomials.EXP4));
      p = p.fma(r, DoubleVector.broadcast(DOUBLES, Polynomials.EXP3));
      p = p.fma(r, DoubleVector.broadcast(DOUBLES, Polynomials.EXP2));
      p = p.fma(r, DoubleVector.broadcast(DOUBLES, Polynomials.EXP1));
      p = p.fma(r, DoubleVector.broadcast(DOUBLES, Polynomials.EXP0));
      DoubleVector expR = p.fma(r.mul(r), r).add(1.0);
      DoubleVector half =
          k.fma(
              DoubleVector.broadcast(DOUBLES, 0.5),
              DoubleVector.broadcast(DOUBLES, EXPONENT_ROUNDER));
      DoubleVector rest = k.sub(half.sub(EXPONENT_ROUNDER)).add(EXPONENT_ROUNDER);
      expR.mul(
              ((DoubleVector)
                  half.reinterpretAsLongs()
                      .lanewise(LSHL, MANTISSA_BITS)
                      .reinterpretShape(DOUBLES, 0)))
          .mul(
              ((DoubleVector)
                  rest.reinterpretAsLongs()
                      .lanewise(LSHL, MANTISSA_BITS)
                      .reinterpretShape(DOUBLES, 0)))
          .intoArray(out, j);
    }
    return j;
  }

  private static int logVectors(double[] a, double[] out, int from, int n) {
    int j = from;
    for (; j < DOUBLES.loopBound(n); j += LANES) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, j);

      LongVector bits = x.reinterpretAsLongs().add(ONE_BITS - ROOT_HALF_BITS);
      // AVX2 cannot convert longs to doubles, so the exponent goes into the rounder's low bits.
      DoubleVector k =
          ((DoubleVector)
                  bits.lanewise(LSHR, MANTISSA_BITS).or(ROUNDER_BITS).reinterpretShape(DOUBLES, 0))
              .sub(EXPONENT_ROUNDER);
      DoubleVector f =
          ((DoubleVector) bits.and(MANTISSA).add(ROOT_HALF_BITS).reinterpretShape(DOUBLES, 0))
              .sub(1.0);
      DoubleVector s = f.div(f.add(2.0));
      DoubleVector z = s.mul(s);
      DoubleVector p = DoubleVector.broadcast(DOUBLES, Polynomials.LOG6);
      p = p.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.LOG5));
      p = p.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.LOG4));
      p = p.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.LOG3));
      p = p.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.LOG2));
      p = p.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.LOG1));
      p = p.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.LOG0));
      DoubleVector small = s.fma(p.fma(z, f.neg()), k.mul(LN2_LOW));
      k.fma(DoubleVector.broadcast(DOUBLES, LN2_HIGH), small.add(f)).intoArray(out, j);
    }
    return j;
  }

  /** Computes sin(factor · a + quarterTurns · π/2). */
  private static int sineVectors(
      double factor, double[] a, double[] out, int from, int n, long quarterTurns) {
    int j = from;
    for (; j < DOUBLES.loopBound(n); j += LANES) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, j).mul(factor);
      DoubleVector rounded =
          x.fma(
              DoubleVector.broadcast(DOUBLES, TWO_OVER_PI),
              DoubleVector.broadcast(DOUBLES, ROUNDER));
      DoubleVector k = rounded.sub(ROUNDER);
      DoubleVector r = k.fma(DoubleVector.broadcast(DOUBLES, -HALF_PI_HIGH), x);
      r = k.fma(DoubleVector.broadcast(DOUBLES, -HALF_PI_MIDDLE), r);
      r = k.fma(DoubleVector.broadcast(DOUBLES, -HALF_PI_LOW), r);
      DoubleVector z = r.mul(r);
      DoubleVector sin = DoubleVector.broadcast(DOUBLES, Polynomials.SIN5);
      sin = sin.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.SIN4));
      sin = sin.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.SIN3));
      sin = sin.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.SIN2));
      sin = sin.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.SIN1));
      sin = sin.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.SIN0));
      sin = sin.fma(z, DoubleVector.broadcast(DOUBLES, 0.0)).fma(r, r);
      DoubleVector cos = DoubleVector.broadcast(DOUBLES, Polynomials.COS5);
      cos = cos.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.COS4));
      cos = cos.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.COS3));
      cos = cos.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.COS2));
      cos = cos.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.COS1));
      cos = cos.fma(z, DoubleVector.broadcast(DOUBLES, Polynomials.COS0));
      cos =
          cos.fma(z, DoubleVector.broadcast(DOUBLES, -0.5))
              .fma(z, DoubleVector.broadcast(DOUBLES, 1.0));
      // An odd quadrant takes the cosine, and the upper two flip the sign.
      LongVector quadrant = rounded.reinterpretAsLongs().add(quarterTurns);
      LongVector takeCos = LongVector.zero(LONGS).sub(quadrant.and(1));
      LongVector difference = sin.reinterpretAsLongs().lanewise(XOR, cos.reinterpretAsLongs());
      LongVector value = sin.reinterpretAsLongs().lanewise(XOR, difference.and(takeCos));
      LongVector sign = quadrant.lanewise(LSHL, 62).and(SIGN);
      ((DoubleVector) value.lanewise(XOR, sign).reinterpretShape(DOUBLES, 0)).intoArray(out, j);
    }
    return j;
  }
}
