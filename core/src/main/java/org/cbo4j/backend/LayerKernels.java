package org.cbo4j.backend;

/**
 * The layers of a network, in floats. Experimental: see the package.
 *
 * <p>A <i>tile</i> holds a layer's units at {@link #TILE} points, unit u at point p in element
 * u·TILE + p. No sum runs across points, so the width of a vector cannot change a bit.
 */
public interface LayerKernels {
  /** The points in a tile: two of the widest vectors. */
  int TILE = 32;

  /**
   * Sets the tile {@code out} to W·in + b. Each sum starts from its bias, and adds the inputs in
   * order by fused multiply-add.
   *
   * @param weights holds, from index {@code at}, W as a row for each unit, and then b
   */
  void dense(float[] weights, int at, int inputs, int units, float[] in, float[] out);

  /** Applies a function to the first {@code units} of a tile. {@code out} may be {@code in}. */
  void activate(Nonlinearity function, float[] in, float[] out, int units);

  /** Rounds the first {@code n} doubles to floats. */
  void narrow(double[] in, float[] out, int n);

  /** Copies {@code n} floats from index {@code from} to doubles from index {@code to}. */
  void widen(float[] in, int from, double[] out, int to, int n);
}
