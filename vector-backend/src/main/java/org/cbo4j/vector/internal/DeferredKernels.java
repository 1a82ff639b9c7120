package org.cbo4j.vector.internal;

import org.cbo4j.backend.AdamStep;
import org.cbo4j.backend.BackendKernels;
import org.cbo4j.backend.LayerKernels;
import org.cbo4j.backend.LinearMap;
import org.cbo4j.backend.Nonlinearity;
import org.cbo4j.internal.scalar.ScalarKernels;
import org.cbo4j.vector.internal.Changeover.Choice;
import org.jspecify.annotations.Nullable;

/** Hands each call to the scalar or the vector kernels, as the {@link Changeover} says. */
final class DeferredKernels implements BackendKernels, LayerKernels {
  // The work for one element, in the unit of Changeover.
  private static final long PLAIN = 1;
  private static final long DIVISION = 2;
  private static final long SERIES = 8;

  /** Layers count so many times: vectors gain most there, and a training is seldom short. */
  private static final long TRAINING = Changeover.WORTHWHILE / Changeover.START_UP;

  /** Vectors gain nothing on shorter rows, so those are no reason to change over. */
  private static final int SHORTEST_ROW = 8;

  /** The work between two reports: little enough to end a turn on uncompiled vectors in time. */
  private static final long REPORT_EVERY = 1 << 16;

  private final Changeover changeover;
  private final BackendKernels scalar = new ScalarKernels();
  private @Nullable BackendKernels vector;
  private BackendKernels current = scalar;
  private boolean settled;
  private long unreported;

  DeferredKernels(Changeover changeover) {
    this.changeover = changeover;
    report();
  }

  /** Returns the kernels for a call on rows of this length, with this work for each element. */
  private BackendKernels kernels(int length, long work) {
    if (!settled && length >= SHORTEST_ROW) {
      if (unreported >= REPORT_EVERY) {
        report();
      }
      unreported += length * work;
    }
    return current;
  }

  private void report() {
    Choice choice = changeover.after(unreported);
    unreported = 0;
    settled = choice == Choice.VECTOR;
    if (choice == Choice.SCALAR) {
      current = scalar;
      return;
    }
    if (vector == null) {
      vector = new VectorKernels();
    }
    current = vector;
  }

  @Override
  public void expectMoves(double coordinates) {
    // Each coordinate takes a normal number, a move and its part of an evaluation.
    changeover.expect(coordinates * 2 * SERIES);
  }

  @Override
  public LayerKernels layers() {
    return this;
  }

  @Override
  public void add(double[] a, double[] b, double[] out, int n) {
    kernels(n, PLAIN).add(a, b, out, n);
  }

  @Override
  public void subtract(double[] a, double[] b, double[] out, int n) {
    kernels(n, PLAIN).subtract(a, b, out, n);
  }

  @Override
  public void multiply(double[] a, double[] b, double[] out, int n) {
    kernels(n, PLAIN).multiply(a, b, out, n);
  }

  @Override
  public void divide(double[] a, double[] b, double[] out, int n) {
    kernels(n, DIVISION).divide(a, b, out, n);
  }

  @Override
  public void affine(double factor, double[] a, double offset, double[] out, int n) {
    kernels(n, PLAIN).affine(factor, a, offset, out, n);
  }

  @Override
  public void addScaled(double factor, double[] a, double[] b, double[] out, int n) {
    kernels(n, PLAIN).addScaled(factor, a, b, out, n);
  }

  @Override
  public void abs(double[] a, double[] out, int n) {
    kernels(n, PLAIN).abs(a, out, n);
  }

  @Override
  public void sqrt(double[] a, double[] out, int n) {
    kernels(n, DIVISION).sqrt(a, out, n);
  }

  @Override
  public void clamp(double[] x, double[] lower, double[] upper, int n) {
    kernels(n, PLAIN).clamp(x, lower, upper, n);
  }

  @Override
  public void map(LinearMap map, double[] a, double[] out, int n) {
    kernels(n, DIVISION).map(map, a, out, n);
  }

  @Override
  public void exp(double[] a, double[] out, int n) {
    kernels(n, SERIES).exp(a, out, n);
  }

  @Override
  public void log(double[] a, double[] out, int n) {
    kernels(n, SERIES).log(a, out, n);
  }

  @Override
  public void wave(boolean cosine, double factor, double[] a, double[] out, int n) {
    kernels(n, SERIES).wave(cosine, factor, a, out, n);
  }

  @Override
  public double sum(double[] a, int n) {
    return kernels(n, PLAIN).sum(a, n);
  }

  @Override
  public double dot(double[] a, double[] b, int n) {
    return kernels(n, PLAIN).dot(a, b, n);
  }

  @Override
  public double rastrigin(double[] x, double shift) {
    return kernels(x.length, SERIES).rastrigin(x, shift);
  }

  @Override
  public void weightedSum(double[][] rows, int first, double[] weights, int count, double[] out) {
    kernels(out.length, count / 2 + 1).weightedSum(rows, first, weights, count, out);
  }

  @Override
  public void addScaled(double factor, double[] a, double[] b, double[] out, int from, int to) {
    kernels(to - from, PLAIN).addScaled(factor, a, b, out, from, to);
  }

  @Override
  public void matrixProduct(
      double[][] a,
      double[][] b,
      double[][] out,
      int count,
      int firstTerm,
      int endTerm,
      int from,
      boolean triangular) {
    kernels(count == 0 ? 0 : out[0].length - from, (long) count * (endTerm - firstTerm) / 3 + 1)
        .matrixProduct(a, b, out, count, firstTerm, endTerm, from, triangular);
  }

  @Override
  public void gaussian(long key, double[] out) {
    kernels(out.length, SERIES).gaussian(key, out);
  }

  @Override
  public void uniform(long key, double[] out) {
    kernels(out.length, PLAIN).uniform(key, out);
  }

  @Override
  public void adamMove(
      double[] x, double[] m, double[] v, double[] consensus, double[] noise, AdamStep step) {
    kernels(x.length, DIVISION).adamMove(x, m, v, consensus, noise, step);
  }

  @Override
  public void cboMove(
      double[] x, double[] consensus, double[] noise, double drift, double diffusion) {
    kernels(x.length, PLAIN).cboMove(x, consensus, noise, drift, diffusion);
  }

  @Override
  public void dense(float[] weights, int at, int inputs, int units, float[] in, float[] out) {
    kernels(TILE, TRAINING * ((long) inputs * units / 4 + 1))
        .layers()
        .dense(weights, at, inputs, units, in, out);
  }

  @Override
  public void activate(Nonlinearity function, float[] in, float[] out, int units) {
    kernels(TILE, TRAINING * units * SERIES).layers().activate(function, in, out, units);
  }

  @Override
  public void narrow(double[] in, float[] out, int n) {
    kernels(n, PLAIN).layers().narrow(in, out, n);
  }

  @Override
  public void widen(float[] in, int from, double[] out, int to, int n) {
    kernels(n, PLAIN).layers().widen(in, from, out, to, n);
  }
}
