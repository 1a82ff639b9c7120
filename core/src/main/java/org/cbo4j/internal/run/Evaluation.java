package org.cbo4j.internal.run;

import org.cbo4j.spi.Optimizer;

/** How a run gets its values. A failure of the objective is an {@link ObjectiveFailure}. */
interface Evaluation extends AutoCloseable {
  /** Gives a value to each row below {@code end} that has none, unless the run is stopped first. */
  void evaluate(Step step, int end);

  /**
   * Evaluates and moves each block while it is in cache. Returns false, having done nothing, if it
   * cannot.
   */
  default boolean evaluateAndMove(Step step, Optimizer.Blocks blocks) {
    return false;
  }

  /** Returns the reference value at a point in the user's coordinates. */
  double reference(double[] x);

  /** Stops evaluations in progress. Called from another thread. */
  void cancel();

  @Override
  void close();
}
