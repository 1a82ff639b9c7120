package org.cbo4j.vector.internal;

import static org.cbo4j.vector.internal.Species.DOUBLES;
import static org.cbo4j.vector.internal.Species.HALF_FLOATS;
import static org.cbo4j.vector.internal.Species.LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import org.cbo4j.backend.LayerKernels;
import org.cbo4j.backend.Nonlinearity;

/** The layers of a network, on vectors that run across the points of a tile. */
final class VectorLayers implements LayerKernels {
  @Override
  public void dense(float[] weights, int at, int inputs, int units, float[] in, float[] out) {
    Dense.apply(weights, at, inputs, units, in, out);
  }

  @Override
  public void activate(Nonlinearity function, float[] in, float[] out, int units) {
    Activations.apply(function, in, out, units * TILE);
  }

  @Override
  public void narrow(double[] in, float[] out, int n) {
    int j = 0;
    for (; j <= n - LANES; j += LANES) {
      ((FloatVector)
              DoubleVector.fromArray(DOUBLES, in, j)
                  .convertShape(VectorOperators.D2F, HALF_FLOATS, 0))
          .intoArray(out, j);
    }
    for (; j < n; j++) {
      out[j] = (float) in[j];
    }
  }

  @Override
  public void widen(float[] in, int from, double[] out, int to, int n) {
    int j = 0;
    for (; j <= n - LANES; j += LANES) {
      ((DoubleVector)
              FloatVector.fromArray(HALF_FLOATS, in, from + j)
                  .convertShape(VectorOperators.F2D, DOUBLES, 0))
          .intoArray(out, to + j);
    }
    for (; j < n; j++) {
      out[to + j] = in[from + j];
    }
  }
}
