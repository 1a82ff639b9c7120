package org.cbo4j.internal.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.cbo4j.catalog.Spec;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/**
 * {@code auto} under noise, where neither differences nor a best value can be trusted, but averages
 * can: a swarm, then a large population. Their sizes are saved, since a later release may choose
 * others.
 */
final class NoisyChain extends Chain {
  private final Function<Spec, OptimizerFactory> parts;
  private final List<Leg> legs;

  private NoisyChain(Setup setup, List<Leg> legs, Function<Spec, OptimizerFactory> parts) {
    super(setup, stages(legs, parts), shares(legs));
    this.parts = parts;
    this.legs = new ArrayList<>(legs);
    this.legs.replaceAll(leg -> leg.resolvedBy(parts.apply(leg.spec())));
  }

  static NoisyChain of(Setup setup, Function<Spec, OptimizerFactory> parts) {
    Recipes recipes = new Recipes(setup.dimension());
    long budget = recipes.budget(setup);
    long first = Math.max(1, Math.min(recipes.fullSwarm(), budget / 4));
    return new NoisyChain(
        setup.withLimits(setup.maxSteps(), OptionalLong.of(budget)),
        List.of(
            Leg.anywhere(recipes.swarm(first, setup.givenPoints()), first),
            Leg.anywhere(
                recipes.evolution(recipes.largestPopulation(budget - first)),
                Math.max(1, budget - first))),
        parts);
  }

  private static List<OptimizerFactory> stages(
      List<Leg> legs, Function<Spec, OptimizerFactory> parts) {
    return legs.stream().map(Leg::spec).map(parts).toList();
  }

  private static List<Double> shares(List<Leg> legs) {
    return legs.stream().map(leg -> (double) leg.evaluations()).toList();
  }

  @Override
  void exchangePlan(State state) {
    legs.replaceAll(leg -> leg.exchange(state, setup.dimension()));
    if (state.isRestoring()) {
      adopt(stages(legs, parts), shares(legs));
    }
    super.exchangePlan(state);
  }
}
