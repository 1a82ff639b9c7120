package org.cbo4j.vector.internal;

import static jdk.incubator.vector.VectorOperators.XOR;
import static org.cbo4j.internal.scalar.Elementary.ROUNDER;
import static org.cbo4j.internal.scalar.ScalarSums.PAD;
import static org.cbo4j.internal.scalar.ScalarSums.PARTS;
import static org.cbo4j.internal.scalar.ScalarSums.RUN;
import static org.cbo4j.vector.internal.Species.DOUBLES;
import static org.cbo4j.vector.internal.Species.LANES;
import static org.cbo4j.vector.internal.Species.LONGS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.cbo4j.internal.scalar.Polynomials;
import org.cbo4j.internal.scalar.ScalarSums;

/**
 * Sums in the order of {@link ScalarSums}, for at least one block of terms. Narrow vectors take the
 * partial sums a group at a time. An incomplete last block is padded with terms that are zero.
 */
final class VectorSums {
  /** Read from index n mod 8 on, marks the terms of the last block that are not yet counted. */
  private static final long[] UNCOUNTED = {0, 0, 0, 0, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1, -1, -1};

  private final double[] parts = new double[PAD + PARTS + PAD];
  private final double[] tail = new double[PAD + PARTS + PAD];
  private final double[] otherTail = new double[PAD + PARTS + PAD];

  double sum(double[] a, int n) {
    int head = ScalarSums.inRuns(n);
    if (head > 0) {
      sumRuns(a, head);
    } else {
      clear();
    }
    addElements(a, head, n & -PARTS);
    if (n % PARTS != 0) {
      copyTail(a, n, 0, tail);
      addElements(tail, PAD, PAD + PARTS);
    }
    return ScalarSums.total(parts);
  }

  double dot(double[] a, double[] b, int n) {
    int head = ScalarSums.inRuns(n);
    if (head > 0) {
      dotRuns(a, b, head);
    } else {
      clear();
    }
    addProducts(a, b, head, n & -PARTS);
    if (n % PARTS != 0) {
      copyTail(a, n, 0, tail);
      copyTail(b, n, 0, otherTail);
      addProducts(tail, otherTail, PAD, PAD + PARTS);
    }
    return ScalarSums.total(parts);
  }

  double rastrigin(double[] x, double shift) {
    clear();
    addRastrigin(x, shift, 0, x.length & -PARTS);
    if (x.length % PARTS != 0) {
      copyTail(x, x.length, shift, tail);
      addRastrigin(tail, shift, PAD, PAD + PARTS);
    }
    return ScalarSums.total(parts);
  }

  private void sumRuns(double[] a, int end) {
    for (int group = 0; group < PARTS; group += LANES) {
      DoubleVector sum0 = DoubleVector.broadcast(DOUBLES, 0.0);
      DoubleVector sum1 = sum0;
      DoubleVector sum2 = sum0;
      DoubleVector sum3 = sum0;
      for (int j = group; j < end; j += RUN) {
        sum0 = sum0.add(DoubleVector.fromArray(DOUBLES, a, j));
        sum1 = sum1.add(DoubleVector.fromArray(DOUBLES, a, j + PARTS));
        sum2 = sum2.add(DoubleVector.fromArray(DOUBLES, a, j + 2 * PARTS));
        sum3 = sum3.add(DoubleVector.fromArray(DOUBLES, a, j + 3 * PARTS));
      }
      sum0.add(sum1).add(sum2.add(sum3)).intoArray(parts, PAD + group);
    }
  }

  private void dotRuns(double[] a, double[] b, int end) {
    for (int group = 0; group < PARTS; group += LANES) {
      DoubleVector sum0 = DoubleVector.broadcast(DOUBLES, 0.0);
      DoubleVector sum1 = sum0;
      DoubleVector sum2 = sum0;
      DoubleVector sum3 = sum0;
      for (int j = group; j < end; j += RUN) {
        sum0 =
            sum0.add(
                DoubleVector.fromArray(DOUBLES, a, j).mul(DoubleVector.fromArray(DOUBLES, b, j)));
        sum1 =
            sum1.add(
                DoubleVector.fromArray(DOUBLES, a, j + PARTS)
                    .mul(DoubleVector.fromArray(DOUBLES, b, j + PARTS)));
        sum2 =
            sum2.add(
                DoubleVector.fromArray(DOUBLES, a, j + 2 * PARTS)
                    .mul(DoubleVector.fromArray(DOUBLES, b, j + 2 * PARTS)));
        sum3 =
            sum3.add(
                DoubleVector.fromArray(DOUBLES, a, j + 3 * PARTS)
                    .mul(DoubleVector.fromArray(DOUBLES, b, j + 3 * PARTS)));
      }
      sum0.add(sum1).add(sum2.add(sum3)).intoArray(parts, PAD + group);
    }
  }

  private void addElements(double[] a, int from, int to) {
    for (int group = 0; group < PARTS; group += LANES) {
      DoubleVector sum = DoubleVector.fromArray(DOUBLES, parts, PAD + group);
      for (int j = from + group; j < to; j += PARTS) {
        sum = sum.add(DoubleVector.fromArray(DOUBLES, a, j));
      }
      sum.intoArray(parts, PAD + group);
    }
  }

  private void addProducts(double[] a, double[] b, int from, int to) {
    for (int group = 0; group < PARTS; group += LANES) {
      DoubleVector sum = DoubleVector.fromArray(DOUBLES, parts, PAD + group);
      for (int j = from + group; j < to; j += PARTS) {
        sum =
            sum.add(
                DoubleVector.fromArray(DOUBLES, a, j).mul(DoubleVector.fromArray(DOUBLES, b, j)));
      }
      sum.intoArray(parts, PAD + group);
    }
  }

  /** Adds z² + 20 sin² πr, r = z − round z. */
  private void addRastrigin(double[] x, double shift, int from, int to) {
    for (int group = 0; group < PARTS; group += LANES) {
      DoubleVector sum = DoubleVector.fromArray(DOUBLES, parts, PAD + group);
      for (int j = from + group; j < to; j += PARTS) {
        DoubleVector z = DoubleVector.fromArray(DOUBLES, x, j).sub(shift);
        DoubleVector r = z.sub(z.add(ROUNDER).sub(ROUNDER));
        DoubleVector u =
            ((DoubleVector)
                r.mul(r)
                    .reinterpretAsLongs()
                    .and(ScalarSums.BELOW_TWO)
                    .reinterpretShape(DOUBLES, 0));
        DoubleVector p = DoubleVector.broadcast(DOUBLES, Polynomials.RIPPLE7);
        p = p.fma(u, DoubleVector.broadcast(DOUBLES, Polynomials.RIPPLE6));
        p = p.fma(u, DoubleVector.broadcast(DOUBLES, Polynomials.RIPPLE5));
        p = p.fma(u, DoubleVector.broadcast(DOUBLES, Polynomials.RIPPLE4));
        p = p.fma(u, DoubleVector.broadcast(DOUBLES, Polynomials.RIPPLE3));
        p = p.fma(u, DoubleVector.broadcast(DOUBLES, Polynomials.RIPPLE2));
        p = p.fma(u, DoubleVector.broadcast(DOUBLES, Polynomials.RIPPLE1));
        p = p.fma(u, DoubleVector.broadcast(DOUBLES, Polynomials.RIPPLE0));
        sum = sum.add(u.mul(p).fma(p, z.mul(z)));
      }
      sum.intoArray(parts, PAD + group);
    }
  }

  private void clear() {
    for (int group = 0; group < PARTS; group += LANES) {
      DoubleVector.zero(DOUBLES).intoArray(parts, PAD + group);
    }
  }

  private static void copyTail(double[] a, int n, double neutral, double[] block) {
    for (int group = 0; group < PARTS; group += LANES) {
      LongVector uncounted = LongVector.fromArray(LONGS, UNCOUNTED, n % PARTS + group);
      LongVector terms =
          DoubleVector.fromArray(DOUBLES, a, n - PARTS + group).reinterpretAsLongs().and(uncounted);
      LongVector padding = uncounted.lanewise(XOR, -1).and(Double.doubleToRawLongBits(neutral));
      ((DoubleVector) terms.or(padding).reinterpretShape(DOUBLES, 0)).intoArray(block, PAD + group);
    }
  }
}
