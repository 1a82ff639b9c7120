package org.cbo4j;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A run as it stood after one step. It never changes, so a listener may keep it. Call this
 * interface, never implement it: releases add methods.
 */
public interface Progress {
  /** Returns the number of steps so far. */
  long steps();

  /** Returns the number of evaluations so far. */
  long evaluations();

  /**
   * Returns the best value so far, or for a noisy objective the last step's mean; NaN while none is
   * finite.
   */
  double value();

  /**
   * Returns the largest amount by which the best point breaks a constraint: 0 if it is feasible,
   * and NaN while no value is finite.
   */
  double violation();

  /** Returns a copy of the best point so far; all NaN while no value is finite. */
  double[] x();

  /**
   * Returns the spread of the optimizer's points, in units of the variables' scales; NaN if
   * unknown.
   */
  double spread();

  /**
   * Names the stage that took this step, if the optimizer has stages, as {@code auto} has. For
   * people to read.
   */
  default Optional<String> stage() {
    return Optional.empty();
  }

  /** Returns the time since the run began. */
  Duration elapsed();

  /** Returns how much of the nearest limit is used, from 0 to 1, if the run has one or a plan. */
  OptionalDouble fraction();

  /** Ends the run after the current step, with {@link StopReason#LISTENER}. */
  void stop();
}
