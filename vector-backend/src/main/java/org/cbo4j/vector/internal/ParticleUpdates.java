package org.cbo4j.vector.internal;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.cbo4j.vector.internal.Species.DOUBLES;
import static org.cbo4j.vector.internal.Species.LANES;
import static org.cbo4j.vector.internal.Species.LONGS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.cbo4j.backend.AdamStep;
import org.cbo4j.internal.scalar.Root;

/**
 * The particle updates, for rows of at least one vector. A ragged row ends with a vector that
 * overlaps the one before. Its old contents are put back first, so no coordinate moves twice.
 */
final class ParticleUpdates {
  private ParticleUpdates() {}

  static void adam(
      double[] x, double[] m, double[] v, double[] consensus, double[] noise, AdamStep step) {
    if (x.length % LANES == 0) {
      adam(x, m, v, consensus, noise, step, 0, x.length);
      return;
    }
    int last = x.length - LANES;
    DoubleVector oldX = DoubleVector.fromArray(DOUBLES, x, last);
    DoubleVector oldM = DoubleVector.fromArray(DOUBLES, m, last);
    DoubleVector oldV = DoubleVector.fromArray(DOUBLES, v, last);
    adam(x, m, v, consensus, noise, step, 0, last);
    oldX.intoArray(x, last);
    oldM.intoArray(m, last);
    oldV.intoArray(v, last);
    adam(x, m, v, consensus, noise, step, last, last + 1);
  }

  private static void adam(
      double[] x,
      double[] m,
      double[] v,
      double[] consensus,
      double[] noise,
      AdamStep step,
      int from,
      int to) {
    DoubleVector beta1 = DoubleVector.broadcast(DOUBLES, step.beta1());
    DoubleVector beta2 = DoubleVector.broadcast(DOUBLES, step.beta2());
    DoubleVector gain1 = DoubleVector.broadcast(DOUBLES, 1 - step.beta1());
    DoubleVector gain2 = DoubleVector.broadcast(DOUBLES, 1 - step.beta2());
    DoubleVector epsilon = DoubleVector.broadcast(DOUBLES, step.epsilon());
    DoubleVector minusRate = DoubleVector.broadcast(DOUBLES, -step.rate());
    DoubleVector sigma = DoubleVector.broadcast(DOUBLES, step.sigma());
    LongVector guess = LongVector.broadcast(LONGS, Root.GUESS);
    DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
    DoubleVector minusOne = DoubleVector.broadcast(DOUBLES, -1.0);
    DoubleVector first = DoubleVector.broadcast(DOUBLES, Root.FIRST);
    DoubleVector second = DoubleVector.broadcast(DOUBLES, Root.SECOND);
    DoubleVector third = DoubleVector.broadcast(DOUBLES, Root.THIRD);
    for (int j = from; j < to; j += LANES) {
      DoubleVector position = DoubleVector.fromArray(DOUBLES, x, j);
      DoubleVector delta = position.sub(DoubleVector.fromArray(DOUBLES, consensus, j));
      DoubleVector mean = DoubleVector.fromArray(DOUBLES, m, j).fma(beta1, delta.mul(gain1));
      DoubleVector square =
          DoubleVector.fromArray(DOUBLES, v, j).fma(beta2, delta.mul(delta).mul(gain2));
      DoubleVector shaken = DoubleVector.fromArray(DOUBLES, noise, j).fma(sigma, position);
      mean.intoArray(m, j);
      square.intoArray(v, j);

      // The root of the square, as in Root.plus. A call here would not be inlined, and would box.
      DoubleVector y =
          ((DoubleVector)
              guess
                  .sub(square.reinterpretAsLongs().lanewise(LSHR, 1))
                  .reinterpretShape(DOUBLES, 0));
      DoubleVector root = square.mul(y);
      DoubleVector e = root.fma(y, minusOne);
      DoubleVector factor = e.fma(third, second).fma(e, first).fma(e, one);
      root = root.mul(factor);
      e = root.fma(y.mul(factor), minusOne);
      DoubleVector denominator = e.fma(second, first).fma(e, one).fma(root, epsilon);

      mean.div(denominator).fma(minusRate, shaken).intoArray(x, j);
    }
  }

  static void cbo(double[] x, double[] consensus, double[] noise, double drift, double diffusion) {
    int last = x.length - LANES;
    DoubleVector oldX = DoubleVector.fromArray(DOUBLES, x, last);
    cbo(x, consensus, noise, drift, diffusion, 0, last);
    oldX.intoArray(x, last);
    cbo(x, consensus, noise, drift, diffusion, last, last + 1);
  }

  private static void cbo(
      double[] x,
      double[] consensus,
      double[] noise,
      double drift,
      double diffusion,
      int from,
      int to) {
    for (int j = from; j < to; j += LANES) {
      DoubleVector position = DoubleVector.fromArray(DOUBLES, x, j);
      DoubleVector delta = position.sub(DoubleVector.fromArray(DOUBLES, consensus, j));
      DoubleVector gain =
          DoubleVector.fromArray(DOUBLES, noise, j)
              .fma(
                  DoubleVector.broadcast(DOUBLES, diffusion),
                  DoubleVector.broadcast(DOUBLES, -drift));
      delta.fma(gain, position).intoArray(x, j);
    }
  }
}
