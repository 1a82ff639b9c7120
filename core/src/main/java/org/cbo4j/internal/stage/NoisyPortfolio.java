package org.cbo4j.internal.stage;

import java.util.Optional;
import java.util.function.Function;
import org.cbo4j.catalog.Spec;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/**
 * {@code auto} for noisy values, where neither differences nor a best value can be trusted. A swarm
 * finds the basin. Then evolution strategies of doubling population average the noise, each from
 * the estimate before it.
 */
final class NoisyPortfolio extends Staged {
  private final Function<Spec, OptimizerFactory> parts;
  private final Recipes recipes;
  private final long budget;
  private Leg leg;
  private long index;
  private long stepsBefore;
  private long used;

  NoisyPortfolio(Setup setup, Function<Spec, OptimizerFactory> parts) {
    super(setup);
    this.parts = parts;
    recipes = new Recipes(setup.dimension());
    budget = recipes.budget(setup);
    long first = Math.min(recipes.fullSwarm(), budget / 4);
    leg = Leg.anywhere(recipes.swarm(first, setup.givenPoints()), first);
    startStage();
  }

  @Override
  void startStage() {
    slot.start(parts.apply(leg.spec()), leg.within(setup, index, stepsBefore, 0.5));
  }

  @Override
  void afterStep(double[] values) {
    if (!slot.isOver()) {
      return;
    }
    used += slot.evaluations();
    stepsBefore = steps;
    index++;
    long left = used < budget ? budget - used : used;
    int population = recipes.largestPopulation(Math.min(left, 2 * used));
    leg =
        new Leg(
            recipes.evolution(population),
            left,
            slot.optimizer().estimate(),
            Math.min(1, Math.max(2 * spread(), 0.03)));
    startStage();
  }

  @Override
  public double[] estimate() {
    return slot.optimizer().estimate();
  }

  @Override
  public Optional<String> stage() {
    return Optional.of(leg.spec().name());
  }

  @Override
  public Status status() {
    return fraction() < 1 ? Status.RUNNING : Status.COMPLETE;
  }

  @Override
  public double fraction() {
    return (double) (used + slot.evaluations()) / (double) budget;
  }

  @Override
  void exchangePlan(State state) {
    index = state.exchange("stage", index);
    stepsBefore = state.exchange("steps before", stepsBefore);
    used = state.exchange("used", used);
    leg = leg.exchange(state, setup.dimension());
  }
}
