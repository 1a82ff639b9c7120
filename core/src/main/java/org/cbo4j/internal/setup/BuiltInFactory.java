package org.cbo4j.internal.setup;

import org.cbo4j.spi.OptimizerFactory;

/** What a built-in optimizer may tell a run before it starts, beyond the public API. */
public interface BuiltInFactory extends OptimizerFactory {
  /**
   * Returns whether, without noise, its estimate is a point that it has evaluated and has itself
   * moved onto the constraints.
   */
  boolean evaluatesEstimate();

  /** Returns the same of any factory. One that is not built in promises nothing. */
  static boolean evaluatesEstimate(OptimizerFactory factory) {
    return factory instanceof BuiltInFactory own && own.evaluatesEstimate();
  }
}
