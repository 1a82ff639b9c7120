package org.cbo4j.internal.scalar;

import java.util.Arrays;

/**
 * Sums in the one order that every vector width can follow. Term j goes to partial sum j mod 8. An
 * incomplete last block is aligned to the end instead, as a vector that ends with the row holds it.
 *
 * <p>A long sum or dot product first takes its whole runs of 32 terms in 32 partial sums, so that
 * no addition waits for the one before, and folds those into the 8.
 */
public final class ScalarSums {
  /** The number of partial sums: the lanes of the widest vector. */
  public static final int PARTS = 8;

  /** Unused doubles on each side of scratch space, which keep other threads off its cache lines. */
  public static final int PAD = 16;

  /**
   * A mask that keeps a double below 2 as it is, and brings any other below 2. It bounds
   * Rastrigin's ripple beyond 2⁵¹, where rounding by addition fails and z² swallows the ripple
   * anyway.
   */
  public static final long BELOW_TWO = -1L >>> 2;

  /** The terms of a run. */
  public static final int RUN = 4 * PARTS;

  private static final int LONG = 256;

  private final double[] parts = new double[PAD + RUN + PAD];

  /** Returns how many of n terms are added in runs. */
  public static int inRuns(int n) {
    return n < LONG ? 0 : n & -RUN;
  }

  /** Returns the total of the partial sums at {@link #PAD}, added pairwise. */
  public static double total(double[] parts) {
    return ((parts[PAD] + parts[PAD + 1]) + (parts[PAD + 2] + parts[PAD + 3]))
        + ((parts[PAD + 4] + parts[PAD + 5]) + (parts[PAD + 6] + parts[PAD + 7]));
  }

  double sum(double[] a, int n) {
    clear();
    int head = inRuns(n);
    for (int j = 0; j < head; j++) {
      parts[PAD + (j & (RUN - 1))] += a[j];
    }
    fold(head);
    for (int j = head; j < n; j++) {
      parts[part(j, n)] += a[j];
    }
    return total(parts);
  }

  double dot(double[] a, double[] b, int n) {
    clear();
    int head = inRuns(n);
    for (int j = 0; j < head; j++) {
      parts[PAD + (j & (RUN - 1))] += a[j] * b[j];
    }
    fold(head);
    for (int j = head; j < n; j++) {
      parts[part(j, n)] += a[j] * b[j];
    }
    return total(parts);
  }

  double rastrigin(double[] x, double shift) {
    clear();
    for (int j = 0; j < x.length; j++) {
      parts[part(j, x.length)] += rastriginTerm(x[j] - shift);
    }
    return total(parts);
  }

  /** 10 − 10 cos 2πz = 20 sin² πr with r = z − round z, which does not cancel near a minimum. */
  private static double rastriginTerm(double z) {
    double r = z - (z + Elementary.ROUNDER - Elementary.ROUNDER);
    double u = Double.longBitsToDouble(Double.doubleToRawLongBits(r * r) & BELOW_TWO);
    double p = Fma.apply(u, Polynomials.RIPPLE7, Polynomials.RIPPLE6);
    p = Fma.apply(p, u, Polynomials.RIPPLE5);
    p = Fma.apply(p, u, Polynomials.RIPPLE4);
    p = Fma.apply(p, u, Polynomials.RIPPLE3);
    p = Fma.apply(p, u, Polynomials.RIPPLE2);
    p = Fma.apply(p, u, Polynomials.RIPPLE1);
    p = Fma.apply(p, u, Polynomials.RIPPLE0);
    return Fma.apply(u * p, p, z * z);
  }

  private void fold(int head) {
    for (int k = PAD; head > 0 && k < PAD + PARTS; k++) {
      parts[k] = (parts[k] + parts[k + PARTS]) + (parts[k + 2 * PARTS] + parts[k + 3 * PARTS]);
    }
  }

  private void clear() {
    Arrays.fill(parts, PAD, PAD + RUN, 0);
  }

  private static int part(int j, int n) {
    return PAD + ((j < (n & -PARTS) ? j : j - n) & (PARTS - 1));
  }
}
