package org.cbo4j.vector.internal;

import static org.cbo4j.internal.scalar.Polynomials.POWER0;
import static org.cbo4j.internal.scalar.Polynomials.POWER1;
import static org.cbo4j.internal.scalar.Polynomials.POWER2;
import static org.cbo4j.internal.scalar.Polynomials.POWER3;
import static org.cbo4j.internal.scalar.Polynomials.POWER4;
import static org.cbo4j.internal.scalar.ScalarLayers.DECAY;
import static org.cbo4j.internal.scalar.ScalarLayers.FRACTION_BITS;
import static org.cbo4j.internal.scalar.ScalarLayers.ROUNDER;
import static org.cbo4j.internal.scalar.ScalarLayers.SATURATED;
import static org.cbo4j.internal.scalar.ScalarLayers.SINE0;
import static org.cbo4j.internal.scalar.ScalarLayers.SINE1;
import static org.cbo4j.internal.scalar.ScalarLayers.SINE2;
import static org.cbo4j.internal.scalar.ScalarLayers.SINE3;
import static org.cbo4j.internal.scalar.ScalarLayers.SINE4;
import static org.cbo4j.internal.scalar.ScalarLayers.SINE5;
import static org.cbo4j.internal.scalar.ScalarLayers.TURNS;
import static org.cbo4j.vector.internal.Species.FLOATS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import org.cbo4j.backend.Nonlinearity;

/**
 * The activations on whole vectors. They compare and blend, which is far quicker than a minimum or
 * maximum that must order NaN and the two zeros.
 */
final class Activations {
  private static final int WIDTH = FLOATS.length();

  private Activations() {}

  static void apply(Nonlinearity function, float[] in, float[] out, int n) {
    switch (function) {
      case SIGMOID -> sigmoid(in, out, n);
      case TANH -> {
        affine(in, 0, out, n);
        sigmoid(out, out, n);
        affine(out, -1, out, n);
      }
      case SIN -> sin(in, out, n);
      case RELU -> relu(in, out, n);
      case REQU -> requ(in, out, n);
      case SQRT_ABS -> sqrtAbs(in, out, n);
      case STEP -> step(in, out, n);
    }
  }

  private static void sigmoid(float[] in, float[] out, int n) {
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    FloatVector decay = FloatVector.broadcast(FLOATS, DECAY);
    FloatVector rounder = FloatVector.broadcast(FLOATS, ROUNDER);
    FloatVector most = FloatVector.broadcast(FLOATS, SATURATED);
    FloatVector least = FloatVector.broadcast(FLOATS, -SATURATED);
    FloatVector c0 = FloatVector.broadcast(FLOATS, POWER0);
    FloatVector c1 = FloatVector.broadcast(FLOATS, POWER1);
    FloatVector c2 = FloatVector.broadcast(FLOATS, POWER2);
    FloatVector c3 = FloatVector.broadcast(FLOATS, POWER3);
    FloatVector c4 = FloatVector.broadcast(FLOATS, POWER4);
    for (int j = 0; j < n; j += WIDTH) {
      FloatVector x = FloatVector.fromArray(FLOATS, in, j);
      FloatVector z =
          x.blend(most, x.compare(VectorOperators.GT, most))
              .blend(least, x.compare(VectorOperators.LT, least));
      FloatVector rounded = z.fma(decay, rounder);
      FloatVector r = z.fma(decay, rounder.sub(rounded));
      FloatVector power = r.fma(c4, c3).fma(r, c2).fma(r, c1).fma(r, c0).fma(r, one);
      FloatVector scale =
          (FloatVector)
              rounded
                  .reinterpretAsInts()
                  .lanewise(VectorOperators.LSHL, FRACTION_BITS)
                  .reinterpretShape(FLOATS, 0);
      one.div(power.fma(scale, one)).intoArray(out, j);
    }
  }

  /** out = 2 · in + offset. */
  private static void affine(float[] in, float offset, float[] out, int n) {
    for (int j = 0; j < n; j += WIDTH) {
      FloatVector x = FloatVector.fromArray(FLOATS, in, j);
      x.add(x).add(offset).intoArray(out, j);
    }
  }

  private static void sin(float[] in, float[] out, int n) {
    FloatVector quarter = FloatVector.broadcast(FLOATS, 0.25f);
    FloatVector perRadian = FloatVector.broadcast(FLOATS, TURNS);
    FloatVector rounder = FloatVector.broadcast(FLOATS, ROUNDER);
    FloatVector c0 = FloatVector.broadcast(FLOATS, SINE0);
    FloatVector c1 = FloatVector.broadcast(FLOATS, SINE1);
    FloatVector c2 = FloatVector.broadcast(FLOATS, SINE2);
    FloatVector c3 = FloatVector.broadcast(FLOATS, SINE3);
    FloatVector c4 = FloatVector.broadcast(FLOATS, SINE4);
    FloatVector c5 = FloatVector.broadcast(FLOATS, SINE5);
    for (int j = 0; j < n; j += WIDTH) {
      FloatVector turns = FloatVector.fromArray(FLOATS, in, j).mul(perRadian);
      FloatVector r = turns.sub(turns.add(rounder).sub(rounder));
      FloatVector s = r.mul(r);
      FloatVector p = s.fma(c5, c4).fma(s, c3).fma(s, c2).fma(s, c1).fma(s, c0);
      r.mul(quarter.sub(s)).mul(p).intoArray(out, j);
    }
  }

  private static void relu(float[] in, float[] out, int n) {
    for (int j = 0; j < n; j += WIDTH) {
      FloatVector x = FloatVector.fromArray(FLOATS, in, j);
      x.blend(0f, x.compare(VectorOperators.LE, 0f)).intoArray(out, j);
    }
  }

  private static void requ(float[] in, float[] out, int n) {
    for (int j = 0; j < n; j += WIDTH) {
      FloatVector x = FloatVector.fromArray(FLOATS, in, j);
      x.mul(x).blend(0f, x.compare(VectorOperators.LE, 0f)).intoArray(out, j);
    }
  }

  private static void sqrtAbs(float[] in, float[] out, int n) {
    for (int j = 0; j < n; j += WIDTH) {
      FloatVector x = FloatVector.fromArray(FLOATS, in, j);
      x.abs().sqrt().intoArray(out, j);
    }
  }

  private static void step(float[] in, float[] out, int n) {
    for (int j = 0; j < n; j += WIDTH) {
      FloatVector x = FloatVector.fromArray(FLOATS, in, j);
      x.blend(0f, x.compare(VectorOperators.LE, 0f))
          .blend(1f, x.compare(VectorOperators.GT, 0f))
          .intoArray(out, j);
    }
  }
}
