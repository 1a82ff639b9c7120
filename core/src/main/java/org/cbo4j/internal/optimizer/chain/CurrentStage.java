package org.cbo4j.internal.optimizer.chain;

import org.cbo4j.internal.setup.BuiltInOptimizer;
import org.cbo4j.internal.setup.RunningStage;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/** The optimizer of the current stage, and how much of its limits it has used. */
public final class CurrentStage {
  private Optimizer optimizer = new SinglePoint(new double[0]);
  private RunningStage running = RunningStage.NONE;
  private long mostSteps;
  private long mostEvaluations;
  private long steps;
  private long evaluations;
  private long lastCost;

  /** The run's count when the last step ended. */
  private long counted;

  public Optimizer optimizer() {
    return optimizer;
  }

  /** Returns this stage, or the one within it if its optimizer has stages too. */
  RunningStage running() {
    RunningStage inner = BuiltInOptimizer.runningStageOf(optimizer);
    return inner.equals(RunningStage.NONE) ? running : inner;
  }

  /** Replaces the optimizer. The old one goes first, so that only one needs memory. */
  public void start(String name, OptimizerFactory factory, Setup setup) {
    running = new RunningStage(name);
    optimizer = new SinglePoint(new double[0]);
    optimizer = factory.start(setup);
    mostSteps = setup.maxSteps().orElse(Long.MAX_VALUE);
    mostEvaluations = setup.maxEvaluations().orElse(Long.MAX_VALUE);
    steps = 0;
    evaluations = 0;
    counted = setup.evaluations();
  }

  /** Tells the optimizer. If that throws, nothing here has changed. */
  public void tell(double[] values, Setup setup) {
    optimizer.tell(values);
    lastCost = setup.evaluations() - counted;
    counted += lastCost;
    evaluations += lastCost;
    steps++;
  }

  /** Returns whether the stage has ended, or has no room for another step like its last. */
  public boolean isOver() {
    return optimizer.status() != Optimizer.Status.RUNNING
        || steps >= mostSteps
        || evaluations > mostEvaluations - lastCost;
  }

  public long steps() {
    return steps;
  }

  public long evaluations() {
    return evaluations;
  }

  public void exchange(State state) {
    steps = state.exchange("stage steps", steps);
    evaluations = state.exchange("stage evaluations", evaluations);
    counted = state.exchange("counted", counted);
    optimizer.exchange(state);
  }
}
