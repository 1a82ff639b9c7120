package org.cbo4j.nn;

/**
 * How a {@link Regression} weighs the differences between outputs and responses. Releases may add
 * losses.
 */
public enum Loss {
  /** Their mean square. */
  SQUARED,
  /** Their mean absolute value, which outliers sway less. */
  ABSOLUTE,
  /** Their root mean square, divided by that of the responses unless those are all zero. */
  RELATIVE
}
