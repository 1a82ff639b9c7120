package org.cbo4j.vector.internal;

import static jdk.incubator.vector.VectorOperators.F2D;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.cbo4j.internal.scalar.ScalarNoise.BLOCK;
import static org.cbo4j.internal.scalar.ScalarNoise.HALF_STEP;
import static org.cbo4j.internal.scalar.ScalarNoise.MANTISSA;
import static org.cbo4j.internal.scalar.ScalarNoise.MANTISSA_BITS;
import static org.cbo4j.internal.scalar.ScalarNoise.MINUS_TWO_LN2;
import static org.cbo4j.internal.scalar.ScalarNoise.MULTIPLIER1;
import static org.cbo4j.internal.scalar.ScalarNoise.MULTIPLIER2;
import static org.cbo4j.internal.scalar.ScalarNoise.MULTIPLIER3;
import static org.cbo4j.internal.scalar.ScalarNoise.ONE_BITS;
import static org.cbo4j.internal.scalar.ScalarNoise.PAIRS;
import static org.cbo4j.internal.scalar.ScalarNoise.RADIUS_BITS;
import static org.cbo4j.internal.scalar.ScalarNoise.ROOT_HALF_BITS;
import static org.cbo4j.internal.scalar.ScalarNoise.STRIDE;
import static org.cbo4j.vector.internal.Species.DOUBLES;
import static org.cbo4j.vector.internal.Species.FLOATS;
import static org.cbo4j.vector.internal.Species.HALF_FLOATS;
import static org.cbo4j.vector.internal.Species.INTS;
import static org.cbo4j.vector.internal.Species.LANES;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.cbo4j.internal.scalar.Polynomials;
import org.cbo4j.internal.scalar.ScalarNoise;

/**
 * The noise of {@link ScalarNoise}. A chunk passes through several short loops, whose iterations
 * the processor overlaps better than those of one long loop.
 */
final class VectorNoise {
  private static final int CHUNK = 16 * BLOCK;

  /** Unused elements on each side of scratch space, against false sharing. */
  private static final int PAD = 32;

  private static final int WORD_LANES = INTS.length();
  private static final int[] STRIDES =
      IntStream.range(0, WORD_LANES).map(j -> j * STRIDE).toArray();

  private final int[] words = new int[PAD + CHUNK + PAD];
  private final float[] values = new float[PAD + CHUNK + PAD];

  // One call site with three targets is never inlined. Inlined together, the stages exhaust the
  // budget of JDK 17's compiler, which then boxes a vector.
  private final Stage[] gaussianStages = {
    (seed, start, blocks) -> hash(seed, start, blocks * BLOCK),
    (seed, start, blocks) -> radii(blocks * PAIRS),
    (seed, start, blocks) -> rotate(blocks * PAIRS)
  };

  private interface Stage {
    void run(long seed, int start, int blocks);
  }

  void gaussian(long key, double[] out) {
    long seed = ScalarNoise.spread(key);
    for (int start = 0; start < out.length; start += CHUNK) {
      int count = Math.min(CHUNK, out.length - start);
      int blocks = (count + BLOCK - 1) / BLOCK;
      for (Stage stage : gaussianStages) {
        stage.run(seed, start, blocks);
      }
      widen(out, start, count);
    }
  }

  void uniform(long key, double[] out) {
    long seed = ScalarNoise.spread(key);
    for (int start = 0; start < out.length; start += CHUNK) {
      int count = Math.min(CHUNK, out.length - start);
      hash(seed, start, count);
      centre(count);
      widen(out, start, count);
    }
  }

  private void hash(long seed, int start, int count) {
    IntVector counter = IntVector.fromArray(INTS, STRIDES, 0).add(start * STRIDE + (int) seed);
    for (int j = 0; j < count; j += WORD_LANES) {
      IntVector h = counter.add(j * STRIDE);
      h = h.lanewise(XOR, h.lanewise(LSHR, 17)).mul(MULTIPLIER1).add((int) (seed >>> 32));
      h = h.lanewise(XOR, h.lanewise(LSHR, 11)).mul(MULTIPLIER2);
      h = h.lanewise(XOR, h.lanewise(LSHR, 15)).mul(MULTIPLIER3);
      h.lanewise(XOR, h.lanewise(LSHR, 14)).intoArray(words, PAD + j);
    }
  }

  private void centre(int count) {
    for (int j = 0; j < count; j += WORD_LANES) {
      IntVector word = IntVector.fromArray(INTS, words, PAD + j);
      FloatVector oneToTwo =
          ((FloatVector) word.lanewise(LSHR, 9).or(ONE_BITS).reinterpretShape(FLOATS, 0));
      oneToTwo.sub(1.5f).add(HALF_STEP).intoArray(values, PAD + j);
    }
  }

  /** Puts √(−2 ln u) in the first place of each pair. */
  private void radii(int pairs) {
    for (int pair = 0; pair < pairs; pair += WORD_LANES) {
      int j = firstOf(pair);
      IntVector odd = IntVector.fromArray(INTS, words, j).lanewise(LSHR, 1).or(1);
      IntVector bits =
          ((FloatVector) odd.convertShape(I2F, FLOATS, 0)).reinterpretAsInts().sub(ROOT_HALF_BITS);
      FloatVector k =
          (FloatVector)
              bits.lanewise(LSHR, MANTISSA_BITS).sub(RADIUS_BITS).convertShape(I2F, FLOATS, 0);
      FloatVector f =
          ((FloatVector) bits.and(MANTISSA).add(ROOT_HALF_BITS).reinterpretShape(FLOATS, 0))
              .sub(1f);
      FloatVector p = FloatVector.broadcast(FLOATS, Polynomials.RADIUS7);
      p = p.fma(f, FloatVector.broadcast(FLOATS, Polynomials.RADIUS6));
      p = p.fma(f, FloatVector.broadcast(FLOATS, Polynomials.RADIUS5));
      p = p.fma(f, FloatVector.broadcast(FLOATS, Polynomials.RADIUS4));
      p = p.fma(f, FloatVector.broadcast(FLOATS, Polynomials.RADIUS3));
      p = p.fma(f, FloatVector.broadcast(FLOATS, Polynomials.RADIUS2));
      p = p.fma(f, FloatVector.broadcast(FLOATS, Polynomials.RADIUS1));
      p = p.fma(f, FloatVector.broadcast(FLOATS, Polynomials.RADIUS0));
      p.fma(f, k.mul(MINUS_TWO_LN2)).sqrt().intoArray(values, j);
    }
  }

  /** Turns each radius into the pair radius · (± cos πt, sin πt). */
  private void rotate(int pairs) {

    for (int pair = 0; pair < pairs; pair += WORD_LANES) {
      int j = firstOf(pair);
      IntVector angle = IntVector.fromArray(INTS, words, j + PAIRS);
      FloatVector t =
          ((FloatVector) angle.lanewise(LSHR, 9).or(ONE_BITS).reinterpretShape(FLOATS, 0))
              .sub(1.5f)
              .add(HALF_STEP);
      FloatVector z = t.mul(t);
      FloatVector cos = FloatVector.broadcast(FLOATS, Polynomials.COSPI4);
      cos = cos.fma(z, FloatVector.broadcast(FLOATS, Polynomials.COSPI3));
      cos = cos.fma(z, FloatVector.broadcast(FLOATS, Polynomials.COSPI2));
      cos = cos.fma(z, FloatVector.broadcast(FLOATS, Polynomials.COSPI1));
      cos = cos.fma(z, FloatVector.broadcast(FLOATS, Polynomials.COSPI0));
      FloatVector sin = FloatVector.broadcast(FLOATS, Polynomials.SINPI4);
      sin = sin.fma(z, FloatVector.broadcast(FLOATS, Polynomials.SINPI3));
      sin = sin.fma(z, FloatVector.broadcast(FLOATS, Polynomials.SINPI2));
      sin = sin.fma(z, FloatVector.broadcast(FLOATS, Polynomials.SINPI1));
      sin = sin.fma(z, FloatVector.broadcast(FLOATS, Polynomials.SINPI0));
      FloatVector radius = FloatVector.fromArray(FLOATS, values, j);
      IntVector mirrored = radius.reinterpretAsInts().lanewise(XOR, angle.lanewise(LSHL, 31));
      cos.mul(((FloatVector) mirrored.reinterpretShape(FLOATS, 0))).intoArray(values, j);
      sin.mul(t).mul(radius).intoArray(values, j + PAIRS);
    }
  }

  private static int firstOf(int pair) {
    return PAD + pair + (pair & -PAIRS);
  }

  private void widen(double[] out, int start, int count) {
    int last = count - LANES;
    if (last < 0) {
      for (int j = 0; j < count; j++) {
        out[start + j] = values[PAD + j];
      }
      return;
    }
    for (int j = 0; j < last; j += LANES) {
      widenVector(out, start, j);
    }
    widenVector(out, start, last);
  }

  private void widenVector(double[] out, int start, int j) {
    FloatVector narrow = FloatVector.fromArray(HALF_FLOATS, values, PAD + j);
    ((DoubleVector) narrow.convertShape(F2D, DOUBLES, 0)).intoArray(out, start + j);
  }
}
