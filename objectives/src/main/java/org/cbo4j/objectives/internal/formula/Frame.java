package org.cbo4j.objectives.internal.formula;

import java.util.Arrays;
import org.cbo4j.spi.Kernels;

/** The memory of one thread that runs a translated formula. */
final class Frame {
  final Kernels kernels;
  final double[] scalars;

  /** The memory that each row register owns. */
  final double[][] buffers;

  /** What each row register holds now: its buffer, or an array that is only lent. */
  final double[][] rows;

  /** The values of the variables. */
  double[] x = {};

  /** The index at which the current chunk of a row begins, and its length. */
  int first;

  int n;

  /** The result of the row instruction that runs. One that need not copy may point it elsewhere. */
  double[] out = {};

  /** The sum or product so far of the innermost loop. */
  double total;

  /** Whether loops only add up their cost in {@link #work}, and skip their rows. */
  boolean counting;

  double work;

  Frame(Kernels kernels, double[] scalars, int registers) {
    this.kernels = kernels;
    this.scalars = scalars;
    buffers = new double[registers][];
    Arrays.setAll(buffers, register -> new double[RowProgram.chunk(register + 1)]);
    rows = buffers.clone();
  }
}
