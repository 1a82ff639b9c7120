package org.cbo4j.pde;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cbo4j.spi.Kernels;

/**
 * Least squares on the few functions of a {@link SineBasis} that matter, by orthogonal least
 * squares (Chen, Billings and Luo, 1989): a Cholesky factorization whose pivot is always the
 * function that lowers the residual most.
 */
final class ForwardSelection {
  /**
   * A saved network computes in floats, so each unit of amplitude costs about this error. As a
   * ridge it keeps out large weights that cancel.
   */
  private static final double ROUNDING = 2e-7;

  /** Less than this share of a function's square is lost in forming the normal equations. */
  private static final double NEGLIGIBLE = 1e-14;

  private final double[][] normal;
  private final int size;
  private final Kernels kernels;
  private final double[][] factor;
  private final int[] pivots;

  /** What the chosen functions leave of each function's square; not above 0 once it is chosen. */
  private final double[] squares;

  /** What they leave of each function's product with the right side, and last of its own square. */
  private final double[] products;

  private final boolean[] used;

  /** The indices of the frequencies in use, in the order of their choice. */
  private final List<Integer> units = new ArrayList<>();

  private int rank;

  private ForwardSelection(double[][] normal, Kernels kernels) {
    this.normal = normal;
    this.kernels = kernels;
    size = normal.length - 1;
    factor = new double[size][];
    pivots = new int[size];
    squares = new double[size];
    Arrays.setAll(squares, j -> normal[j][j] * (1 + NEGLIGIBLE) + ROUNDING * ROUNDING);
    products = normal[size].clone();
    used = new boolean[size / 2];
  }

  /**
   * Returns at most so many waves, the most useful first, from normal equations of so many rows.
   */
  static List<Wave> fit(
      List<double[]> frequencies, double[][] normal, int rows, int mostUnits, Kernels kernels) {
    ForwardSelection selection = new ForwardSelection(normal, kernels);
    for (int pivot = selection.best(mostUnits, rows);
        pivot >= 0;
        pivot = selection.best(mostUnits, rows)) {
      selection.add(pivot);
    }
    double[] coefficients = selection.solve();
    return selection.units.stream()
        .map(k -> Wave.of(frequencies.get(k), coefficients[2 * k], coefficients[2 * k + 1]))
        .toList();
  }

  /** Returns the next function, or −1 if none is worth it. */
  private int best(int mostUnits, int rows) {
    int best = -1;
    // Any function removes one row's share of the residual by chance.
    double most = Math.max(products[size], 1e-12 * normal[size][size]) / rows;
    for (int j = 0; j < size; j++) {
      double gain = products[j] * products[j] / squares[j];
      if (squares[j] > 0 && gain > most && (used[j / 2] || units.size() < mostUnits)) {
        most = gain;
        best = j;
      }
    }
    return best;
  }

  private void add(int pivot) {
    double[] row = new double[size + 1];
    if (rank > 0) {
      double[] shares = new double[rank];
      Arrays.setAll(shares, t -> factor[t][pivot]);
      kernels.weightedSum(factor, 0, shares, rank, row);
    }
    double root = Math.sqrt(squares[pivot]);
    kernels.subtract(normal[pivot], row, row, row.length);
    kernels.affine(1 / root, row, 0, row, row.length);
    row[pivot] = root;
    kernels.addScaled(-row[size], row, products, products, row.length);
    for (int j = 0; j < size; j++) {
      squares[j] -= row[j] * row[j];
    }
    squares[pivot] = 0;
    factor[rank] = row;
    pivots[rank++] = pivot;
    if (!used[pivot / 2]) {
      used[pivot / 2] = true;
      units.add(pivot / 2);
    }
  }

  private double[] solve() {
    double[] coefficients = new double[size];
    for (int t = rank - 1; t >= 0; t--) {
      coefficients[pivots[t]] =
          (factor[t][size] - kernels.dot(factor[t], coefficients, size)) / factor[t][pivots[t]];
    }
    return coefficients;
  }
}
