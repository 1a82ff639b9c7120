package org.cbo4j.internal.setup;

import java.util.List;
import java.util.OptionalDouble;
import org.cbo4j.spi.Optimizer;

/** What a built-in optimizer may tell its run, beyond the public API. */
public interface BuiltInOptimizer extends Optimizer {
  /** The warning of a portfolio whose best point no second search has confirmed. */
  String SEARCHES_DISAGREE =
      "the searches ended at different minima and only one reached this value, so there may"
          + " be a better one; allow more evaluations, or compare other seeds";

  /** Returns the stage that takes an optimizer's open step, or else its next. */
  static RunningStage runningStageOf(Optimizer optimizer) {
    return optimizer instanceof BuiltInOptimizer own ? own.runningStage() : RunningStage.NONE;
  }

  /** Returns the stage that is running, whereas {@link #stage} names the most successful. */
  default RunningStage runningStage() {
    return RunningStage.NONE;
  }

  /** Returns whether it measures the variables' scales, and does not take them on trust. */
  default boolean revisesScales() {
    return false;
  }

  /**
   * Returns the value at the {@link #estimate}, if that is to be the run's answer even where a
   * lower value was seen, such as one that rounding explains.
   */
  default OptionalDouble answerValue() {
    return OptionalDouble.empty();
  }

  /** Returns the reasons to doubt its answer once its plan is complete. */
  default List<String> warnings() {
    return List.of();
  }
}
