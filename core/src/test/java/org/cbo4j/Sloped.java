package org.cbo4j;

import java.util.Arrays;
import org.cbo4j.spi.Kernels;

/** An objective whose gradient is given element by element. */
interface Sloped extends Objective {
  double slope(double[] x, int j);

  @Override
  default boolean hasGradient() {
    return true;
  }

  @Override
  default Worker newWorker(Kernels kernels) {
    return new Worker() {
      @Override
      public double value(double[] x) {
        return Sloped.this.value(x);
      }

      @Override
      public double gradient(double[] x, double[] out) {
        Arrays.setAll(out, j -> slope(x, j));
        return value(x);
      }
    };
  }
}
