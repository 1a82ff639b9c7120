package org.cbo4j.vector.internal;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static org.cbo4j.vector.internal.Species.DOUBLES;
import static org.cbo4j.vector.internal.Species.LANES;

import jdk.incubator.vector.DoubleVector;
import org.cbo4j.backend.LinearMap;
import org.cbo4j.internal.scalar.ScalarKernels;

/** Arithmetic on each element: whole vectors first, then the rest one by one. */
final class Elementwise {
  private Elementwise() {}

  static void add(double[] a, double[] b, double[] out, int n) {
    int j = 0;
    for (; j < DOUBLES.loopBound(n); j += LANES) {
      DoubleVector.fromArray(DOUBLES, a, j)
          .add(DoubleVector.fromArray(DOUBLES, b, j))
          .intoArray(out, j);
    }
    for (; j < n; j++) {
      out[j] = a[j] + b[j];
    }
  }

  static void subtract(double[] a, double[] b, double[] out, int n) {
    int j = 0;
    for (; j < DOUBLES.loopBound(n); j += LANES) {
      DoubleVector.fromArray(DOUBLES, a, j)
          .sub(DoubleVector.fromArray(DOUBLES, b, j))
          .intoArray(out, j);
    }
    for (; j < n; j++) {
      out[j] = a[j] - b[j];
    }
  }

  static void multiply(double[] a, double[] b, double[] out, int n) {
    int j = 0;
    for (; j < DOUBLES.loopBound(n); j += LANES) {
      DoubleVector.fromArray(DOUBLES, a, j)
          .mul(DoubleVector.fromArray(DOUBLES, b, j))
          .intoArray(out, j);
    }
    for (; j < n; j++) {
      out[j] = a[j] * b[j];
    }
  }

  static void divide(double[] a, double[] b, double[] out, int n) {
    int j = 0;
    for (; j < DOUBLES.loopBound(n); j += LANES) {
      DoubleVector.fromArray(DOUBLES, a, j)
          .div(DoubleVector.fromArray(DOUBLES, b, j))
          .intoArray(out, j);
    }
    for (; j < n; j++) {
      out[j] = a[j] / b[j];
    }
  }

  static void affine(double factor, double[] a, double offset, double[] out, int n) {
    int j = 0;
    for (; j < DOUBLES.loopBound(n); j += LANES) {
      DoubleVector.fromArray(DOUBLES, a, j)
          .fma(DoubleVector.broadcast(DOUBLES, factor), DoubleVector.broadcast(DOUBLES, offset))
          .intoArray(out, j);
    }
    for (; j < n; j++) {
      out[j] = Math.fma(factor, a[j], offset);
    }
  }

  static void addScaled(double factor, double[] a, double[] b, double[] out, int from, int to) {
    int j = from;
    for (; j < from + DOUBLES.loopBound(to - from); j += LANES) {
      DoubleVector.fromArray(DOUBLES, a, j)
          .fma(DoubleVector.broadcast(DOUBLES, factor), DoubleVector.fromArray(DOUBLES, b, j))
          .intoArray(out, j);
    }
    for (; j < to; j++) {
      out[j] = Math.fma(factor, a[j], b[j]);
    }
  }

  static void abs(double[] a, double[] out, int n) {
    int j = 0;
    for (; j < DOUBLES.loopBound(n); j += LANES) {
      DoubleVector.fromArray(DOUBLES, a, j).abs().intoArray(out, j);
    }
    for (; j < n; j++) {
      out[j] = Math.abs(a[j]);
    }
  }

  static void sqrt(double[] a, double[] out, int n) {
    int j = 0;
    for (; j < DOUBLES.loopBound(n); j += LANES) {
      DoubleVector.fromArray(DOUBLES, a, j).sqrt().intoArray(out, j);
    }
    for (; j < n; j++) {
      out[j] = Math.sqrt(a[j]);
    }
  }

  static void map(LinearMap map, double[] a, double[] out, int n) {
    DoubleVector factor = DoubleVector.broadcast(DOUBLES, map.factor());
    DoubleVector lower = DoubleVector.broadcast(DOUBLES, map.lower());
    DoubleVector least = DoubleVector.broadcast(DOUBLES, map.least());
    DoubleVector upper = DoubleVector.broadcast(DOUBLES, map.upper());
    DoubleVector most = DoubleVector.broadcast(DOUBLES, map.most());
    int j = 0;
    for (; LANES > 2 && j < DOUBLES.loopBound(n); j += LANES) {
      DoubleVector u = DoubleVector.fromArray(DOUBLES, a, j);
      least
          .blend(u.mul(factor), u.compare(GT, lower))
          .blend(most, u.compare(GE, upper))
          .intoArray(out, j);
    }
    for (; j < n; j++) {
      out[j] = map.at(a[j]);
    }
  }

  static void clamp(double[] x, double[] lower, double[] upper, int n) {
    int j = 0;
    for (; LANES > 2 && j < DOUBLES.loopBound(n); j += LANES) {
      DoubleVector value = DoubleVector.fromArray(DOUBLES, x, j);
      DoubleVector low = DoubleVector.fromArray(DOUBLES, lower, j);
      DoubleVector high = DoubleVector.fromArray(DOUBLES, upper, j);
      DoubleVector raised = low.blend(value, value.compare(GE, low));
      raised.blend(high, raised.compare(GT, high)).intoArray(x, j);
    }
    for (; j < n; j++) {
      x[j] = ScalarKernels.clamp(x[j], lower[j], upper[j]);
    }
  }
}
