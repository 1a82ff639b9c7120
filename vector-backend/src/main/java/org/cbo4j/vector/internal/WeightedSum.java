package org.cbo4j.vector.internal;

import static org.cbo4j.vector.internal.Species.DOUBLES;
import static org.cbo4j.vector.internal.Species.LANES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/** The consensus sum, for rows of at least one vector. */
final class WeightedSum {
  /**
   * The rows that count. They are listed first: a branch around a sum makes the compiler box it.
   */
  private int[] chosen = {};

  void into(double[][] rows, int first, double[] weights, int count, double[] out) {
    if (chosen.length < count) {
      chosen = new int[count];
    }
    int terms = 0;
    for (int k = 0; k < count; k++) {
      chosen[terms] = k;
      terms += weights[k] != 0 ? 1 : 0;
    }
    if (terms == 0) {
      Arrays.fill(out, 0);
      return;
    }
    for (int j = 0; j < out.length; j += 4 * LANES) {
      strip(rows, first, weights, terms, out, j);
    }
  }

  /** Sums four vectors' columns in registers. At the row's end they overlap, and agree there. */
  private void strip(
      double[][] rows, int first, double[] weights, int terms, double[] out, int from) {
    int last = out.length - LANES;
    int j0 = Math.min(from, last);
    int j1 = Math.min(from + LANES, last);
    int j2 = Math.min(from + 2 * LANES, last);
    int j3 = Math.min(from + 3 * LANES, last);
    DoubleVector sum0 = DoubleVector.broadcast(DOUBLES, 0.0);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    for (int term = 0; term < terms; term++) {
      int k = chosen[term];
      double[] row = rows[first + k];
      DoubleVector weight = DoubleVector.broadcast(DOUBLES, weights[k]);
      sum0 = DoubleVector.fromArray(DOUBLES, row, j0).fma(weight, sum0);
      sum1 = DoubleVector.fromArray(DOUBLES, row, j1).fma(weight, sum1);
      sum2 = DoubleVector.fromArray(DOUBLES, row, j2).fma(weight, sum2);
      sum3 = DoubleVector.fromArray(DOUBLES, row, j3).fma(weight, sum3);
    }
    sum0.intoArray(out, j0);
    sum1.intoArray(out, j1);
    sum2.intoArray(out, j2);
    sum3.intoArray(out, j3);
  }
}
