package org.cbo4j.objectives.internal.formula;

/** What a part of a formula stands for while it is translated. Equal values hold equal numbers. */
sealed interface Value {
  /** One number. */
  sealed interface Scalar extends Value {}

  /** A number that is known already. */
  record Constant(double value) implements Scalar {}

  /** A number in {@link Frame#scalars}. */
  record Slot(int index) implements Scalar {}

  /**
   * The result of one of a {@link RowCode}'s instructions: a number for each index or table row.
   */
  record Row(int instruction) implements Value {}

  /** The running index plus an offset, not yet computed, so that x[i + 1] is a plain copy. */
  record Ramp(int offset) implements Value {}
}
