package org.cbo4j.internal.scalar;

import static org.cbo4j.internal.scalar.Polynomials.POWER0;
import static org.cbo4j.internal.scalar.Polynomials.POWER1;
import static org.cbo4j.internal.scalar.Polynomials.POWER2;
import static org.cbo4j.internal.scalar.Polynomials.POWER3;
import static org.cbo4j.internal.scalar.Polynomials.POWER4;

import org.cbo4j.backend.LayerKernels;
import org.cbo4j.backend.Nonlinearity;

/** The layers of a network as plain loops. These define the bits of every backend. */
public final class ScalarLayers implements LayerKernels {
  /** exp −x = 2^(DECAY · x). */
  public static final float DECAY = -1.442695f;

  /** Beyond ± this, a sigmoid is constant. That keeps slow subnormal numbers out of a network. */
  public static final float SATURATED = 40;

  /** Adding it rounds to a whole number n, and leaves the exponent of 2^n in the lowest bits. */
  public static final float ROUNDER = 0x1.8p23f + 127;

  /** The bits of a float below its exponent. */
  public static final int FRACTION_BITS = 23;

  /** The turns in one radian. */
  public static final float TURNS = (float) (0.5 / Math.PI);

  /** With SINE1 to SINE5, P in sin 2πr = r · (¼ − r²) · P(r²), for r within ±½. */
  public static final float SINE0 = 25.132742f;

  public static final float SINE1 = -64.83582f;
  public static final float SINE2 = 67.07676f;
  public static final float SINE3 = -38.498466f;
  public static final float SINE4 = 14.065767f;
  public static final float SINE5 = -3.1938975f;

  @Override
  public void dense(float[] weights, int at, int inputs, int units, float[] in, float[] out) {
    for (int u = 0; u < units; u++) {
      float bias = weights[at + units * inputs + u];
      for (int p = 0; p < TILE; p += 4) {
        fourPoints(weights, at + u * inputs, inputs, bias, in, p, out, u * TILE + p);
      }
    }
  }

  /** Four sums at a time, so that none waits for its own last addition. */
  private static void fourPoints(
      float[] weights, int row, int inputs, float bias, float[] in, int p, float[] out, int to) {
    float sum0 = bias;
    float sum1 = bias;
    float sum2 = bias;
    float sum3 = bias;
    for (int k = 0; k < inputs; k++) {
      float weight = weights[row + k];
      sum0 = Fma.apply(in[k * TILE + p], weight, sum0);
      sum1 = Fma.apply(in[k * TILE + p + 1], weight, sum1);
      sum2 = Fma.apply(in[k * TILE + p + 2], weight, sum2);
      sum3 = Fma.apply(in[k * TILE + p + 3], weight, sum3);
    }
    out[to] = sum0;
    out[to + 1] = sum1;
    out[to + 2] = sum2;
    out[to + 3] = sum3;
  }

  @Override
  public void activate(Nonlinearity function, float[] in, float[] out, int units) {
    for (int j = 0; j < units * TILE; j++) {
      out[j] = apply(function, in[j]);
    }
  }

  /** Returns a function's value at one number. */
  public static float apply(Nonlinearity function, float x) {
    return switch (function) {
      case SIGMOID -> sigmoid(x);
      case TANH -> Fma.apply(sigmoid(x + x), 2f, -1f);
      case SIN -> sin(x);
      case RELU -> relu(x);
      case REQU -> relu(x) * relu(x);
      case SQRT_ABS -> (float) Math.sqrt(Math.abs(x));
      case STEP -> x > 0 ? 1 : relu(x);
    };
  }

  private static float sin(float x) {
    float turns = x * TURNS;
    float r = turns - ((turns + ROUNDER) - ROUNDER);
    float square = r * r;
    float p = Fma.apply(square, SINE5, SINE4);
    p = Fma.apply(p, square, SINE3);
    p = Fma.apply(p, square, SINE2);
    p = Fma.apply(p, square, SINE1);
    p = Fma.apply(p, square, SINE0);
    return r * (0.25f - square) * p;
  }

  private static float relu(float x) {
    return x <= 0 ? 0 : x;
  }

  private static float sigmoid(float x) {
    float z = Math.max(-SATURATED, Math.min(x, SATURATED));
    float rounded = Fma.apply(z, DECAY, ROUNDER);
    float r = Fma.apply(z, DECAY, ROUNDER - rounded);
    float power = Fma.apply(r, POWER4, POWER3);
    power = Fma.apply(power, r, POWER2);
    power = Fma.apply(power, r, POWER1);
    power = Fma.apply(power, r, POWER0);
    power = Fma.apply(power, r, 1f);
    float scale = Float.intBitsToFloat(Float.floatToRawIntBits(rounded) << FRACTION_BITS);
    return 1 / Fma.apply(power, scale, 1f);
  }

  @Override
  public void narrow(double[] in, float[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = (float) in[j];
    }
  }

  @Override
  public void widen(float[] in, int from, double[] out, int to, int n) {
    for (int j = 0; j < n; j++) {
      out[to + j] = in[from + j];
    }
  }
}
