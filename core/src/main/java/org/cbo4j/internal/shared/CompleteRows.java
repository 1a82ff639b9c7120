package org.cbo4j.internal.shared;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.stream.IntStream;

/** The rows in which some columns all have a value, NaN being a missing one. Immutable. */
public final class CompleteRows {
  private final int count;

  /** The complete rows, or none if that is all. */
  private final int[] kept;

  private final int[] skipped;

  /** Takes at least one column. All have the same length. */
  public CompleteRows(Collection<double[]> columns) {
    int rows = columns.iterator().next().length;
    BitSet missing = new BitSet();
    for (double[] column : columns) {
      for (int i = 0; i < rows; i++) {
        if (Double.isNaN(column[i])) {
          missing.set(i);
        }
      }
    }
    kept =
        missing.isEmpty()
            ? new int[0]
            : IntStream.range(0, rows).filter(i -> !missing.get(i)).toArray();
    skipped = missing.stream().toArray();
    count = rows - skipped.length;
  }

  /** Returns the number of complete rows. */
  public int count() {
    return count;
  }

  /** Returns the index that a complete row has among all rows. */
  public int indexOf(int completeRow) {
    return skipped.length == 0 ? completeRow : kept[completeRow];
  }

  /** Returns a column's values in the complete rows: the array itself, if that is all. */
  public double[] select(double[] column) {
    if (skipped.length == 0) {
      return column;
    }
    double[] values = new double[count];
    Arrays.setAll(values, i -> column[kept[i]]);
    return values;
  }

  /** Returns the indices of the other rows, in order. */
  public int[] skipped() {
    return skipped.clone();
  }
}
