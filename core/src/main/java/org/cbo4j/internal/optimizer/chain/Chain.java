package org.cbo4j.internal.optimizer.chain;

import java.util.List;
import java.util.Optional;
import org.cbo4j.catalog.Spec;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/**
 * Given stages in order. Between two, the estimate is evaluated, and the next starts from the best
 * point.
 */
public class Chain extends StagedOptimizer {
  /** A stage that follows a collapsed one still looks this far, in scales. */
  private static final double LEAST_SPREAD = 1e-3;

  private final double[] centre;
  private List<OptimizerFactory> stages;
  private List<Double> shares;
  private double spread;

  private boolean probing;

  private long evaluationsBefore;
  private long origin;
  private double best = Double.POSITIVE_INFINITY;

  protected Chain(Setup setup, List<OptimizerFactory> stages, List<Double> shares) {
    super(setup);
    this.stages = stages;
    this.shares = shares;
    centre = new double[setup.dimension()];
    origin = setup.evaluations();
    startStage();
  }

  /** Replaces the stages by those of a checkpoint, before the current one is started again. */
  protected final void adopt(List<OptimizerFactory> saved, List<Double> savedShares) {
    stages = saved;
    shares = savedShares;
  }

  @Override
  protected final void startStage() {
    if (probing) {
      current.start(stageName(), own -> new SinglePoint(centre.clone()), setup);
      return;
    }
    List<Double> left = shares.subList(Math.toIntExact(index), shares.size());
    double share = left.get(0) / left.stream().reduce(0.0, Double::sum);
    Setup start = index == 0 ? setup : setup.restart(index).around(centre, spread);
    current.start(
        stageName(),
        current(),
        start.withLimits(
            part(setup.maxSteps(), stepsBefore, share),
            part(setup.maxEvaluations(), evaluationsBefore, share)));
  }

  @Override
  protected void afterStep(double[] values) {
    if (setup.bestValue() < best || setup.isNoisy()) {
      best = setup.bestValue();
      finder = name();
    }
    if (isLast() || !current.isOver()) {
      return;
    }
    double[] estimate = current.optimizer().estimate();
    if (probing) {
      countStage();
      evaluationsBefore = setup.evaluations() - origin;
    } else {
      boolean measured = isComparison(current.optimizer());
      spread = measured || spread() > LEAST_SPREAD ? Math.min(spread(), 1) : LEAST_SPREAD;
    }
    System.arraycopy(
        probing && !setup.isNoisy() ? setup.bestPoint().orElse(estimate) : estimate,
        0,
        centre,
        0,
        centre.length);
    probing = !probing;
    startStage();
  }

  /** Returns whether a stage only chooses where to go on, and has measured the spread for that. */
  protected boolean isComparison(Optimizer stage) {
    return false;
  }

  private OptimizerFactory current() {
    return stages.get(Math.toIntExact(index));
  }

  /** The step that evaluates a stage's estimate has that stage's name. */
  private String stageName() {
    return current().spec().map(Spec::name).orElse("custom");
  }

  private String name() {
    Optimizer stage = current.optimizer();
    return stage.stage().orElse(isComparison(stage) ? finder : stageName());
  }

  private boolean isLast() {
    return index == stages.size() - 1;
  }

  @Override
  public Optional<String> stage() {
    return Optional.of(setup.bestValue() < best || finder.isEmpty() ? name() : finder);
  }

  @Override
  public double[] estimate() {
    return index > 0 && current.steps() == 0 ? centre.clone() : current.optimizer().estimate();
  }

  @Override
  public Status status() {
    if (!isLast() || current.steps() == 0 || !current.isOver()) {
      return Status.RUNNING;
    }
    return current.optimizer().status() == Status.CONVERGED ? Status.CONVERGED : Status.COMPLETE;
  }

  @Override
  public double fraction() {
    double own = probing ? 1 : current.optimizer().fraction();
    return ((double) index + (Double.isNaN(own) ? 0 : Math.min(1, own))) / stages.size();
  }

  @Override
  protected void exchangePlan(State state) {

    probing = state.exchange("probing", probing);

    evaluationsBefore = state.exchange("evaluations before", evaluationsBefore);
    origin = state.exchange("origin", origin);
    best = state.exchange("best", best);
    spread = state.exchange("spread", spread);
    state.exchange("centre", centre);
  }
}
