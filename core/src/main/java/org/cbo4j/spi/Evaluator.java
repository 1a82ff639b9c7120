package org.cbo4j.spi;

import java.util.OptionalLong;
import org.cbo4j.Objective;
import org.cbo4j.RunFailedException;

/** Turns rows into values somewhere: on threads, on a cluster. Immutable, and shared by runs. */
@FunctionalInterface
public interface Evaluator {
  /** Prepares to evaluate one run's objective. */
  Session open(Context context);

  /**
   * What a run tells its evaluator. Call this interface, never implement it: releases add methods.
   */
  interface Context {
    /** Returns the objective. */
    Objective objective();

    /** Returns the number of threads that may call the objective in this process. */
    int threads();

    /** Returns new kernels for one thread of this process. */
    Kernels newKernels();
  }

  /** An evaluator at work for one run. */
  interface Session extends AutoCloseable {
    /**
     * Returns the objective's value at each point, in order. The points are lent.
     *
     * @param sample the key to give {@link Objective.Worker#resample} first; if empty, the values
     *     are those of {@link Objective.Worker#referenceValue}
     * @throws RunFailedException to blame the objective: with what it threw as the cause, and the
     *     point if known. Any other exception ends the run too, as a failure of the evaluation
     */
    double[] evaluate(double[][] points, OptionalLong sample);

    /** Stops an evaluation in progress, which may then throw. Called from another thread. */
    default void cancel() {}

    /** Releases what the session holds. */
    @Override
    default void close() {}
  }
}
