package org.cbo4j.objectives.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Seeks what a fit has left in the residuals of a long table besides noise. Neighbouring rows are
 * put into bins of every size from a few rows to half of them, along each input and along all at
 * once. Noise averages out in a bin, and a feature that the fit lacks does not.
 */
final class LackOfFit {
  /** Noise passes each test but for a chance of about exp(−this). */
  private static final double SURPRISE = 14;

  /** The bins at this depth have equally many rows, and tell the size of the noise around them. */
  private static final int COARSE_DEPTH = 7;

  private static final int MOST_DEPTH = 18;

  /** A share of the rows. */
  private static final double NARROW = 0.05;

  private final double[] residuals;
  private final int depth;

  /** The square of the misfit that stands out of the noise in each row. */
  private final float[] misfit;

  private boolean found;

  /** Takes a spread sample of the rows, which tells how the inputs are distributed. */
  LackOfFit(double[] residuals, Collection<double[]> inputs, int[] sample) {
    this.residuals = residuals;
    misfit = new float[residuals.length];
    int halvings = 31 - Integer.numberOfLeadingZeros(residuals.length);
    depth = Math.max(COARSE_DEPTH, Math.min(MOST_DEPTH, halvings - 2));
    List<int[]> axes = new ArrayList<>();
    for (double[] input : inputs) {
      int[] bins = bins(input, sample);
      test(bins);
      if (axes.size() < COARSE_DEPTH) {
        axes.add(bins);
      }
    }
    if (axes.size() > 1) {
      test(interleave(axes));
    }
  }

  /** Returns whether the residuals hold more than noise. */
  boolean isFound() {
    return found;
  }

  /** Returns whether the misfit lies in so few rows that a sample may miss them. */
  boolean isNarrow() {
    double sum = 0;
    double squares = 0;
    for (double share : misfit) {
      sum += share;
      squares += share * share;
    }
    return sum * sum < NARROW * misfit.length * squares;
  }

  /** Returns at most so many rows in order, drawn in proportion to their misfit. */
  int[] worstRows(int count) {
    double total = 0;
    for (float share : misfit) {
      total += share;
    }
    IntStream.Builder rows = IntStream.builder();
    double due = 0.5;
    for (int i = 0; i < misfit.length && total > 0; i++) {
      due += count * (misfit[i] / total);
      if (due >= 1) {
        rows.add(i);
        due %= 1;
      }
    }
    return rows.build().toArray();
  }

  /** Returns each row's finest bin: by quantiles, and evenly between two of them. */
  private int[] bins(double[] input, int[] sample) {
    double[] sorted = Arrays.stream(sample).mapToDouble(i -> input[i]).sorted().toArray();
    int coarse = 1 << COARSE_DEPTH;
    double[] edges = new double[coarse + 1];
    Arrays.setAll(edges, k -> sorted[k * (sorted.length - 1) / coarse]);
    for (double x : input) {
      edges[0] = x < edges[0] ? x : edges[0];
      edges[coarse] = x > edges[coarse] ? x : edges[coarse];
    }
    int fine = 1 << (depth - COARSE_DEPTH);
    int[] bins = new int[input.length];
    for (int i = 0; i < bins.length; i++) {
      int k = 0;
      for (int half = coarse / 2; half > 0; half /= 2) {
        k += input[i] >= edges[k + half] ? half : 0;
      }
      int within = (int) (fine * (input[i] - edges[k]) / (edges[k + 1] - edges[k]));
      bins[i] = k * fine + Math.min(fine - 1, within);
    }
    return bins;
  }

  /** Returns bins that halve the axes in turn. */
  private int[] interleave(List<int[]> axes) {
    int[] bins = new int[residuals.length];
    for (int level = 0; level < depth; level++) {
      int[] axis = axes.get(level % axes.size());
      int shift = depth - 1 - level / axes.size();
      for (int i = 0; i < bins.length; i++) {
        bins[i] = 2 * bins[i] + ((axis[i] >> shift) & 1);
      }
    }
    return bins;
  }

  private void test(int[] bins) {
    // Node k of this binary tree holds nodes 2k and 2k + 1, and the finest bins are its leaves.
    int leaves = 1 << depth;
    int[] counts = new int[2 * leaves];
    double[] sums = new double[2 * leaves];
    double[] squares = new double[2 * leaves];
    for (int i = 0; i < bins.length; i++) {
      int leaf = leaves + bins[i];
      counts[leaf]++;
      sums[leaf] += residuals[i];
      squares[leaf] += residuals[i] * residuals[i];
    }
    for (int k = leaves - 1; k > 0; k--) {
      counts[k] = counts[2 * k] + counts[2 * k + 1];
      sums[k] = sums[2 * k] + sums[2 * k + 1];
      squares[k] = squares[2 * k] + squares[2 * k + 1];
    }
    double variance = squares[1] / counts[1];
    double limit = 2 * (SURPRISE + StrictMath.log(bins.length));
    float[] excess = new float[2 * leaves];
    for (int level = 1; level <= depth; level++) {
      double chiSquared = 0;
      int filled = 0;
      for (int k = 1 << level; k < 2 << level; k++) {
        excess[k] = excess[k / 2];
        if (squares[k] > 0) {
          double square = sums[k] * sums[k];
          // Each bin is measured by its own squares, so that the noise may have any size and tails.
          chiSquared += square / squares[k];
          filled++;
          int around = k >> Math.max(0, level - COARSE_DEPTH);
          if (square > limit * counts[k] * (squares[around] / counts[around])) {
            found = true;
            excess[k] = Math.max(excess[k], (float) (square / counts[k] / counts[k] / variance));
          }
        }
      }
      // The tails of χ² (Laurent and Massart, 2000). A ripple finer than the bins makes it small.
      double spread = 2 * Math.sqrt(filled * SURPRISE);
      found |= chiSquared > filled + spread + 2 * SURPRISE || chiSquared < filled - spread;
    }
    for (int i = 0; i < bins.length; i++) {
      int leaf = leaves + bins[i];
      int around = leaf >> (depth - COARSE_DEPTH);
      double square = residuals[i] * residuals[i];
      boolean alone = square * counts[around] > limit * squares[around];
      found |= alone;
      misfit[i] += alone ? (float) (square / variance) : excess[leaf];
    }
  }
}
