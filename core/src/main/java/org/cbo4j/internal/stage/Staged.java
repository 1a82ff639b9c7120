package org.cbo4j.internal.stage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cbo4j.Minimum;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/** An optimizer whose steps are those of its current stage. */
abstract class Staged implements Optimizer {
  final Setup setup;
  final Slot slot = new Slot();

  /** The current stage, counted from 0. */
  long index;

  /** The steps of the stages before it. */
  long stepsBefore;

  /** The stage that found the best point. */
  String finder = "";

  private long steps;

  Staged(Setup setup) {
    this.setup = setup;
  }

  /** Starts the current stage, which must follow from the saved plan alone. */
  abstract void startStage();

  /** Moves on to another stage if it is time. */
  abstract void afterStep(double[] values);

  abstract void exchangePlan(State state);

  /** Counts the current stage as ended. */
  final void countStage() {
    index++;
    stepsBefore = steps;
  }

  @Override
  public final double[][] ask() {
    return slot.optimizer().ask();
  }

  @Override
  public final Optional<Blocks> blocks() {
    return slot.optimizer().blocks();
  }

  @Override
  public final void tell(double[] values) {
    slot.tell(values, setup);
    steps++;
    afterStep(values);
  }

  @Override
  public final List<Minimum> minima() {
    return slot.optimizer().minima();
  }

  @Override
  public final List<double[]> samples() {
    return slot.optimizer().samples();
  }

  @Override
  public final double spread() {
    return slot.optimizer().spread();
  }

  @Override
  public final void exchange(State state) {
    steps = state.exchange("steps", steps);
    index = state.exchange("stage", index);
    stepsBefore = state.exchange("steps before", stepsBefore);
    finder = state.exchange("finder", finder);
    exchangePlan(state);
    if (state.isRestoring()) {
      startStage();
    }
    slot.exchange(state);
  }

  /** Returns a share of what is left of a limit, and at least 1. */
  static OptionalLong part(OptionalLong limit, long used, double share) {
    return limit.isEmpty()
        ? limit
        : OptionalLong.of(Math.max(1, (long) (share * (double) (limit.getAsLong() - used))));
  }
}
