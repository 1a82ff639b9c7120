package org.cbo4j;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;

/**
 * What a run is to do and what it has done, for a {@link Listener}. Call this interface, never
 * implement it: releases add methods.
 */
public interface RunSettings {
  /** Returns the variables. */
  SearchSpace space();

  /** Returns the objective, unless the caller evaluates by ask and tell. */
  Optional<Objective> objective();

  /** Returns whether the greatest value is sought. */
  boolean isMaximizing();

  /** Returns whether values are noisy. */
  boolean isNoisy();

  /** Returns whether there are constraints. */
  boolean isConstrained();

  /**
   * Returns the largest amount by which a point breaks a constraint, if there are constraints and
   * all are formulas that need no evaluation of the objective. For one thread at a time.
   */
  Optional<ToDoubleFunction<double[]>> violation();

  /** Returns whether the run goes on from a checkpoint. */
  boolean isResumed();

  /** Returns the number of rows that were given to start from. */
  int givenPoints();

  /** Returns where the run stops. */
  Limits limits();

  /** Returns the limits at its first start, for which the optimizer has planned. */
  Limits firstLimits();

  /**
   * Returns the steps so far in their order, thinned to a bounded number for a chart. The latest is
   * among them, and so are those before a checkpoint, unless release 0.1.0 wrote it. Any thread may
   * call this, and gets a copy.
   *
   * <p>Their {@link Progress#x} is all NaN. A step's {@link Progress#stage} also covers the steps
   * that were left out before it.
   */
  List<Progress> trace();

  /**
   * The limits of a run; equal ones are {@code equals}. Call this interface, never implement it.
   */
  interface Limits {
    /** Returns the limit on steps. */
    OptionalLong steps();

    /** Returns the limit on evaluations. */
    OptionalLong evaluations();

    /** Returns the limit on time. */
    Optional<Duration> time();

    /** Returns the value that is good enough. */
    OptionalDouble target();
  }
}
