package org.cbo4j.vector.internal;

import static org.cbo4j.backend.LayerKernels.TILE;
import static org.cbo4j.vector.internal.Species.FLOATS;

import jdk.incubator.vector.FloatVector;

/** A dense layer on one tile, in blocks whose sums stay in registers. */
final class Dense {
  private static final int WIDTH = FLOATS.length();

  /**
   * Five units at two vectors are ten sums, which keep two multipliers busy. But the compiler loads
   * all five weights first, and with only 16 registers then keeps a sum in memory. So vectors below
   * 512 bits take two units at four vectors.
   */
  private static final boolean WIDE = TILE < 4 * WIDTH;

  private static final int BLOCK_UNITS = WIDE ? 5 : 2;
  private static final int BLOCK_POINTS = (WIDE ? 2 : 4) * WIDTH;

  private Dense() {}

  static void apply(float[] weights, int at, int inputs, int units, float[] in, float[] out) {
    int biases = at + units * inputs;
    for (int next = 0; next < units; ) {
      boolean block = units >= BLOCK_UNITS && units - next > 1;
      // The last block may overlap the one before it, and agrees with it there.
      int u = block ? Math.min(next, units - BLOCK_UNITS) : next;
      int row = at + u * inputs;
      for (int p = 0; p < TILE; p += block ? BLOCK_POINTS : 2 * WIDTH) {
        if (!block) {
          oneUnit(weights, row, biases + u, inputs, in, p, out, u * TILE + p);
        } else if (WIDE) {
          fiveUnits(weights, row, biases + u, inputs, in, p, out, u * TILE + p);
        } else {
          twoUnits(weights, row, biases + u, inputs, in, p, out, u * TILE + p);
        }
      }
      next += block ? BLOCK_UNITS : 1;
    }
  }

  private static void fiveUnits(
      float[] weights, int row, int bias, int inputs, float[] in, int p, float[] out, int to) {
    FloatVector a0 = FloatVector.broadcast(FLOATS, weights[bias]);
    FloatVector a1 = FloatVector.broadcast(FLOATS, weights[bias + 1]);
    FloatVector a2 = FloatVector.broadcast(FLOATS, weights[bias + 2]);
    FloatVector a3 = FloatVector.broadcast(FLOATS, weights[bias + 3]);
    FloatVector a4 = FloatVector.broadcast(FLOATS, weights[bias + 4]);
    FloatVector b0 = a0;
    FloatVector b1 = a1;
    FloatVector b2 = a2;
    FloatVector b3 = a3;
    FloatVector b4 = a4;
    for (int k = 0; k < inputs; k++) {
      FloatVector left = FloatVector.fromArray(FLOATS, in, k * TILE + p);
      FloatVector right = FloatVector.fromArray(FLOATS, in, k * TILE + p + WIDTH);
      FloatVector w0 = FloatVector.broadcast(FLOATS, weights[row + k]);
      a0 = left.fma(w0, a0);
      b0 = right.fma(w0, b0);
      FloatVector w1 = FloatVector.broadcast(FLOATS, weights[row + inputs + k]);
      a1 = left.fma(w1, a1);
      b1 = right.fma(w1, b1);
      FloatVector w2 = FloatVector.broadcast(FLOATS, weights[row + 2 * inputs + k]);
      a2 = left.fma(w2, a2);
      b2 = right.fma(w2, b2);
      FloatVector w3 = FloatVector.broadcast(FLOATS, weights[row + 3 * inputs + k]);
      a3 = left.fma(w3, a3);
      b3 = right.fma(w3, b3);
      FloatVector w4 = FloatVector.broadcast(FLOATS, weights[row + 4 * inputs + k]);
      a4 = left.fma(w4, a4);
      b4 = right.fma(w4, b4);
    }
    a0.intoArray(out, to);
    b0.intoArray(out, to + WIDTH);
    a1.intoArray(out, to + TILE);
    b1.intoArray(out, to + TILE + WIDTH);
    a2.intoArray(out, to + 2 * TILE);
    b2.intoArray(out, to + 2 * TILE + WIDTH);
    a3.intoArray(out, to + 3 * TILE);
    b3.intoArray(out, to + 3 * TILE + WIDTH);
    a4.intoArray(out, to + 4 * TILE);
    b4.intoArray(out, to + 4 * TILE + WIDTH);
  }

  private static void twoUnits(
      float[] weights, int row, int bias, int inputs, float[] in, int p, float[] out, int to) {
    FloatVector a0 = FloatVector.broadcast(FLOATS, weights[bias]);
    FloatVector a1 = FloatVector.broadcast(FLOATS, weights[bias + 1]);
    FloatVector b0 = a0;
    FloatVector c0 = a0;
    FloatVector d0 = a0;
    FloatVector b1 = a1;
    FloatVector c1 = a1;
    FloatVector d1 = a1;
    for (int k = 0; k < inputs; k++) {
      FloatVector w0 = FloatVector.broadcast(FLOATS, weights[row + k]);
      FloatVector w1 = FloatVector.broadcast(FLOATS, weights[row + inputs + k]);
      FloatVector a = FloatVector.fromArray(FLOATS, in, k * TILE + p);
      a0 = a.fma(w0, a0);
      a1 = a.fma(w1, a1);
      FloatVector b = FloatVector.fromArray(FLOATS, in, k * TILE + p + WIDTH);
      b0 = b.fma(w0, b0);
      b1 = b.fma(w1, b1);
      FloatVector c = FloatVector.fromArray(FLOATS, in, k * TILE + p + 2 * WIDTH);
      c0 = c.fma(w0, c0);
      c1 = c.fma(w1, c1);
      FloatVector d = FloatVector.fromArray(FLOATS, in, k * TILE + p + 3 * WIDTH);
      d0 = d.fma(w0, d0);
      d1 = d.fma(w1, d1);
    }
    a0.intoArray(out, to);
    b0.intoArray(out, to + WIDTH);
    c0.intoArray(out, to + 2 * WIDTH);
    d0.intoArray(out, to + 3 * WIDTH);
    a1.intoArray(out, to + TILE);
    b1.intoArray(out, to + TILE + WIDTH);
    c1.intoArray(out, to + TILE + 2 * WIDTH);
    d1.intoArray(out, to + TILE + 3 * WIDTH);
  }

  private static void oneUnit(
      float[] weights, int row, int bias, int inputs, float[] in, int p, float[] out, int to) {
    FloatVector a = FloatVector.broadcast(FLOATS, weights[bias]);
    FloatVector b = a;
    for (int k = 0; k < inputs; k++) {
      FloatVector w = FloatVector.broadcast(FLOATS, weights[row + k]);
      a = FloatVector.fromArray(FLOATS, in, k * TILE + p).fma(w, a);
      b = FloatVector.fromArray(FLOATS, in, k * TILE + p + WIDTH).fma(w, b);
    }
    a.intoArray(out, to);
    b.intoArray(out, to + WIDTH);
  }
}
