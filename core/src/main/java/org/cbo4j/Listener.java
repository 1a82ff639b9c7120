package org.cbo4j;

import java.util.Optional;

/** Watches a run, on the thread that drives it. If it throws, the run fails. A lambda is enough. */
@FunctionalInterface
public interface Listener {
  /** Called after each step, which may be 100,000 times a second. */
  void onStep(Progress progress);

  /** Called first, before anything is evaluated. If it throws, the run does not start. */
  default void onStart(RunSettings settings) {}

  /**
   * Returns how many points of a step {@link #onPoints} should get at most. Steps count from 1.
   * Each point costs a copy.
   */
  default int pointsWanted(long step) {
    return 0;
  }

  /**
   * Takes copies of evenly spread points of a step, with their values and the largest amounts by
   * which they break a constraint. A value is not finite if the objective's was not. Points that a
   * stop left without a value are left out.
   */
  default void onPoints(long step, double[][] points, double[] values, double[] violations) {}

  /**
   * Called before each checkpoint is written, so that a record of the steps can be flushed: a
   * resumed run does not report them again. The call may come from a thread that evaluates, but not
   * during {@link #onStep}. If it throws, that checkpoint is not written.
   */
  default void onCheckpoint() {}

  /**
   * Called last, once, however the run ends or is closed.
   *
   * @param result the result, or the best so far; empty if there is neither
   */
  default void onEnd(Optional<Result> result) {}
}
