package org.cbo4j.vector.internal;

import static org.cbo4j.vector.internal.Species.LANES;

import org.cbo4j.backend.AdamStep;
import org.cbo4j.backend.BackendKernels;
import org.cbo4j.backend.LayerKernels;
import org.cbo4j.backend.LinearMap;
import org.cbo4j.internal.scalar.ScalarKernels;
import org.cbo4j.internal.scalar.ScalarSums;

/** The kernels on vectors. Rows too short to fill a vector go to the scalar kernels. */
final class VectorKernels implements BackendKernels {
  private final ScalarKernels scalar = new ScalarKernels();
  private final WeightedSum weightedSum = new WeightedSum();
  private final VectorSums sums = new VectorSums();
  private final VectorNoise noise = new VectorNoise();
  private final LayerKernels layers = new VectorLayers();

  @Override
  public LayerKernels layers() {
    return layers;
  }

  @Override
  public void add(double[] a, double[] b, double[] out, int n) {
    Elementwise.add(a, b, out, n);
  }

  @Override
  public void subtract(double[] a, double[] b, double[] out, int n) {
    Elementwise.subtract(a, b, out, n);
  }

  @Override
  public void multiply(double[] a, double[] b, double[] out, int n) {
    Elementwise.multiply(a, b, out, n);
  }

  @Override
  public void divide(double[] a, double[] b, double[] out, int n) {
    Elementwise.divide(a, b, out, n);
  }

  @Override
  public void affine(double factor, double[] a, double offset, double[] out, int n) {
    Elementwise.affine(factor, a, offset, out, n);
  }

  @Override
  public void addScaled(double factor, double[] a, double[] b, double[] out, int n) {
    Elementwise.addScaled(factor, a, b, out, 0, n);
  }

  @Override
  public void addScaled(double factor, double[] a, double[] b, double[] out, int from, int to) {
    Elementwise.addScaled(factor, a, b, out, from, to);
  }

  @Override
  public void abs(double[] a, double[] out, int n) {
    Elementwise.abs(a, out, n);
  }

  @Override
  public void sqrt(double[] a, double[] out, int n) {
    Elementwise.sqrt(a, out, n);
  }

  @Override
  public void clamp(double[] x, double[] lower, double[] upper, int n) {
    Elementwise.clamp(x, lower, upper, n);
  }

  @Override
  public void map(LinearMap map, double[] a, double[] out, int n) {
    Elementwise.map(map, a, out, n);
  }

  @Override
  public void exp(double[] a, double[] out, int n) {
    Transcendental.exp(a, out, n);
  }

  @Override
  public void log(double[] a, double[] out, int n) {
    Transcendental.log(a, out, n);
  }

  @Override
  public void wave(boolean cosine, double factor, double[] a, double[] out, int n) {
    Transcendental.wave(cosine, factor, a, out, n);
  }

  @Override
  public double sum(double[] a, int n) {
    return n < ScalarSums.PARTS ? scalar.sum(a, n) : sums.sum(a, n);
  }

  @Override
  public double dot(double[] a, double[] b, int n) {
    return n < ScalarSums.PARTS ? scalar.dot(a, b, n) : sums.dot(a, b, n);
  }

  @Override
  public double rastrigin(double[] x, double shift) {
    return x.length < ScalarSums.PARTS ? scalar.rastrigin(x, shift) : sums.rastrigin(x, shift);
  }

  @Override
  public void weightedSum(double[][] rows, int first, double[] weights, int count, double[] out) {
    if (out.length < LANES) {
      scalar.weightedSum(rows, first, weights, count, out);
    } else {
      weightedSum.into(rows, first, weights, count, out);
    }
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
    if (count == 0 || out[0].length - from < LANES) {
      scalar.matrixProduct(a, b, out, count, firstTerm, endTerm, from, triangular);
    } else {
      MatrixProduct.into(a, b, out, count, firstTerm, endTerm, from, triangular);
    }
  }

  @Override
  public void gaussian(long key, double[] out) {
    noise.gaussian(key, out);
  }

  @Override
  public void uniform(long key, double[] out) {
    noise.uniform(key, out);
  }

  @Override
  public void adamMove(
      double[] x, double[] m, double[] v, double[] consensus, double[] noise, AdamStep step) {
    if (x.length < LANES) {
      scalar.adamMove(x, m, v, consensus, noise, step);
    } else {
      ParticleUpdates.adam(x, m, v, consensus, noise, step);
    }
  }

  @Override
  public void cboMove(
      double[] x, double[] consensus, double[] noise, double drift, double diffusion) {
    if (x.length < LANES) {
      scalar.cboMove(x, consensus, noise, drift, diffusion);
    } else {
      ParticleUpdates.cbo(x, consensus, noise, drift, diffusion);
    }
  }
}
