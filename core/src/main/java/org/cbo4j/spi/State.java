package org.cbo4j.spi;

/**
 * Carries an optimizer's state to or from a checkpoint. One method serves both directions, so they
 * cannot disagree:
 *
 * <pre>{@code
 * public void exchange(State state) {
 *   step = state.exchange("step", step);
 *   state.exchange("mean", mean);
 * }
 * }</pre>
 *
 * <p>Entries are read in the order in which they were written. An entry that a later version of an
 * optimizer adds is guarded by {@link #has}, so that older checkpoints still open. Call this
 * interface, never implement it: releases add methods.
 */
public interface State {
  /** Returns whether values flow from the checkpoint into the optimizer. */
  boolean isRestoring();

  /** Returns whether the checkpoint's next entry has this name. While saving it is always true. */
  boolean has(String name);

  /** Saves and returns {@code value}, or returns the saved one. */
  long exchange(String name, long value);

  /** Saves and returns {@code value}, or returns the saved one. */
  double exchange(String name, double value);

  /** Saves and returns {@code value}, or returns the saved one. */
  String exchange(String name, String value);

  /** Saves the elements, or overwrites them with the saved ones. */
  void exchange(String name, double[] values);

  /** Saves the elements of all rows, or overwrites them with the saved ones. */
  void exchange(String name, double[][] rows);

  /** Saves and returns {@code value}, or returns the saved one. */
  default int exchange(String name, int value) {
    return Math.toIntExact(exchange(name, (long) value));
  }

  /** Saves and returns {@code value}, or returns the saved one. */
  default boolean exchange(String name, boolean value) {
    return exchange(name, value ? 1L : 0L) != 0;
  }
}
