package org.cbo4j.nn;

import java.util.function.ToDoubleFunction;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Rng;

/**
 * A loss on a network's outputs at points that are drawn anew each step. It is called from several
 * threads at once. {@link Network#objective} makes an objective of it.
 */
public interface SampledLoss {
  /** Returns the number of coordinates of a point. */
  int inputs();

  /** Returns the number of outputs that the network must have. */
  default int outputs() {
    return 1;
  }

  /** Returns whether the sample depends on the key. */
  default boolean isNoisy() {
    return true;
  }

  /** Returns a sample that depends on {@code key} alone, for the thread that owns the kernels. */
  Sample draw(long key, Kernels kernels);

  /**
   * Returns a network's loss on a large, fixed sample: by default, the mean over 128 fixed draws.
   *
   * @param lossOn returns that network's loss on a sample
   */
  default double reference(ToDoubleFunction<Sample> lossOn, Kernels kernels) {
    int draws = 128;
    double sum = 0;
    for (int i = 0; i < draws; i++) {
      sum += lossOn.applyAsDouble(draw(Rng.key(-1, i), kernels));
    }
    return sum / draws;
  }

  /**
   * Points and the loss on them, for one thread. It serves all particles of a step, so whatever
   * does not depend on the network is best computed when it is drawn.
   */
  interface Sample {
    /** Returns the points, indexed [input][point]. The network sees them rounded to floats. */
    double[][] points();

    /**
     * Returns the loss of the outputs, which are indexed [output][point] and may be overwritten.
     */
    double value(double[][] outputs);

    /**
     * Like {@link #value}, and sets {@code slopes}, which arrive as zeros, to the derivative of the
     * loss with respect to each output.
     */
    double gradient(double[][] outputs, double[][] slopes);
  }
}
