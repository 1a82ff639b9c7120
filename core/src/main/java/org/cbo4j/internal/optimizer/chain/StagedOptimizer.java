package org.cbo4j.internal.optimizer.chain;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cbo4j.Minimum;
import org.cbo4j.internal.setup.BuiltInOptimizer;
import org.cbo4j.internal.setup.RunningStage;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/** An optimizer whose steps are those of its current stage. */
public abstract class StagedOptimizer implements BuiltInOptimizer {
  protected final Setup setup;
  protected final CurrentStage current = new CurrentStage();

  /** The current stage, counted from 0. */
  protected long index;

  /** The steps of the stages before it. */
  protected long stepsBefore;

  /** The stage that found the best point. */
  protected String finder = "";

  private long steps;

  protected StagedOptimizer(Setup setup) {
    this.setup = setup;
  }

  /** Starts the current stage, which must follow from the saved plan alone. */
  protected abstract void startStage();

  /** Moves on to another stage if it is time. */
  protected abstract void afterStep(double[] values);

  protected abstract void exchangePlan(State state);

  /** Counts the current stage as ended. */
  protected final void countStage() {
    index++;
    stepsBefore = steps;
  }

  @Override
  public final double[][] ask() {
    return current.optimizer().ask();
  }

  @Override
  public final Optional<Blocks> blocks() {
    return current.optimizer().blocks();
  }

  @Override
  public final void tell(double[] values) {
    current.tell(values, setup);
    steps++;
    afterStep(values);
  }

  @Override
  public final List<Minimum> minima() {
    return current.optimizer().minima();
  }

  @Override
  public final List<double[]> samples() {
    return current.optimizer().samples();
  }

  @Override
  public final RunningStage runningStage() {
    return current.running();
  }

  @Override
  public final double spread() {
    return current.optimizer().spread();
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
    current.exchange(state);
  }

  /** Returns a share of what is left of a limit, and at least 1. */
  public static OptionalLong part(OptionalLong limit, long used, double share) {
    return limit.isEmpty()
        ? limit
        : OptionalLong.of(Math.max(1, (long) (share * (double) (limit.getAsLong() - used))));
  }
}
