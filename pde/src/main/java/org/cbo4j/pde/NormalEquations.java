package org.cbo4j.pde;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cbo4j.backend.BackendKernels;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Setup;

/**
 * Forms MᵀM for the matrix M of a basis's rows. Each sum has one order on any number of threads.
 */
final class NormalEquations {
  /** The rows of M that are held at once. */
  static final int BATCH = 1024;

  /** A block of so many rows of M and so many of the product stays in the cache. */
  private static final int TERMS = 256;

  private static final int STRIP = 60;
  private static final int ROWS_FOR_A_TASK = 64;

  private NormalEquations() {}

  /** Returns the symmetric product. Its last row and column belong to the right side. */
  static double[][] of(SineBasis basis, List<Condition> conditions, Setup setup) {
    int size = basis.size() + 1;
    double[][] product = new double[size][size];
    ForkJoinPool pool = new ForkJoinPool(Math.min(setup.workers(), size / STRIP + 1));
    try {
      for (int first = 0; first < conditions.size(); first += BATCH) {
        List<Condition> batch =
            conditions.subList(first, Math.min(conditions.size(), first + BATCH));
        double[][] rows = new double[batch.size()][];
        inParts(
            pool,
            rows.length,
            ROWS_FOR_A_TASK,
            from -> {
              Kernels kernels = setup.newKernels();
              for (int i = from; i < Math.min(rows.length, from + ROWS_FOR_A_TASK); i++) {
                rows[i] = basis.row(batch.get(i), kernels);
              }
            });
        inParts(pool, size, STRIP, from -> addStrip(rows, from, product, setup.newKernels()));
      }
    } finally {
      pool.shutdown();
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        product[i][j] = product[j][i];
      }
    }
    return product;
  }

  private static void inParts(ForkJoinPool pool, int count, int length, IntConsumer part) {
    IntStream.iterate(0, from -> from < count, from -> from + length)
        .mapToObj(from -> pool.submit(() -> part.accept(from)))
        .toList()
        .forEach(task -> task.join());
  }

  /** Adds to some rows of the product, from the diagonal's block on. */
  private static void addStrip(double[][] rows, int from, double[][] product, Kernels kernels) {
    int size = product.length;
    int count = Math.min(STRIP, size - from);
    double[][] columns = new double[count][rows.length];
    for (int k = 0; k < rows.length; k++) {
      for (int i = 0; i < count; i++) {
        columns[i][k] = rows[k][from + i];
      }
    }
    BackendKernels matrices = BackendKernels.of(kernels);
    double[][] part = new double[count][size];
    for (int first = 0; first < rows.length; first += TERMS) {
      matrices.matrixProduct(
          columns, rows, part, count, first, Math.min(rows.length, first + TERMS), from, false);
      for (int i = 0; i < count; i++) {
        matrices.addScaled(1, part[i], product[from + i], product[from + i], from, size);
      }
    }
  }
}
