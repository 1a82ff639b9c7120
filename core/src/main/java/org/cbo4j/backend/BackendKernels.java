package org.cbo4j.backend;

import org.cbo4j.spi.Kernels;

/** The fused loops of the built-in components. Experimental: see the package. */
public interface BackendKernels extends Kernels {
  /** Returns the same kernels under their full type. */
  static BackendKernels of(Kernels kernels) {
    return (BackendKernels) kernels;
  }

  /**
   * Moves one particle by Adam-CBO, in place. With Δ = x − consensus:
   *
   * <pre>
   * m = β1·m + (1 − β1)·Δ
   * v = β2·v + (1 − β2)·Δ²
   * x = x − rate·m / (√v + ε) + σ·noise
   * </pre>
   */
  void adamMove(
      double[] x, double[] m, double[] v, double[] consensus, double[] noise, AdamStep step);

  /**
   * Moves one particle by CBO, in place: x = x − drift·Δ + diffusion·Δ·noise, Δ = x − consensus.
   */
  void cboMove(double[] x, double[] consensus, double[] noise, double drift, double diffusion);

  /** Returns Σ z² − 10 cos 2πz + 10 with z = x[j] − shift, over all of x, in one fixed order. */
  double rastrigin(double[] x, double shift);

  /** out = factor · a + b, for the elements from {@code from} up to {@code to}, exclusive. */
  void addScaled(double factor, double[] a, double[] b, double[] out, int from, int to);

  /**
   * out[i][j] = Σ a[i][k] · b[k][j], for i below {@code count} and j from {@code from} on. Each sum
   * is taken in the order of k, from {@code firstTerm} up to {@code endTerm}, exclusive. {@code
   * out} shares no row with the others, and its rows are as long as those of b.
   *
   * @param triangular promises that a is finite and that b[k][j] is zero for j below k, so that
   *     those terms may be left out
   */
  void matrixProduct(
      double[][] a,
      double[][] b,
      double[][] out,
      int count,
      int firstTerm,
      int endTerm,
      int from,
      boolean triangular);

  /**
   * Announces that a swarm plans to move so many coordinates in all. Kernels that begin slowly, to
   * spare a short job their start-up, need then not wait to find that out.
   */
  default void expectMoves(double coordinates) {}

  /** out = the map's value at each element of a. */
  default void map(LinearMap map, double[] a, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = map.at(a[j]);
    }
  }

  /** Returns the kernels of networks. */
  LayerKernels layers();

  /** out = cos(factor · a) or sin(factor · a), with the product rounded first. */
  void wave(boolean cosine, double factor, double[] a, double[] out, int n);

  @Override
  default void sin(double[] a, double[] out, int n) {
    wave(false, 1, a, out, n);
  }

  @Override
  default void cos(double[] a, double[] out, int n) {
    wave(true, 1, a, out, n);
  }
}
