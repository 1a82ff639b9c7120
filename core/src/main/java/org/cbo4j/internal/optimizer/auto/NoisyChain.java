package org.cbo4j.internal.optimizer.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.optimizer.chain.Chain;
import org.cbo4j.internal.setup.BuiltInSetup;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/**
 * {@code auto} under noise, where neither differences nor a best value can be trusted, but averages
 * can: a swarm, then a large population. If the user gave a start, what they have found is compared
 * with it, and another population goes on from the better one. The sizes are saved, since a later
 * release may choose others.
 */
final class NoisyChain extends Chain {
  private static final String STAGES = "noisy stages";

  private final Function<Spec, OptimizerFactory> parts;
  private final List<StagePlan> plans;

  private NoisyChain(Setup setup, List<StagePlan> plans, Function<Spec, OptimizerFactory> parts) {
    super(setup, stages(setup, plans, parts), shares(plans));
    this.parts = parts;
    List<OptimizerFactory> stages = stages(setup, plans, parts);
    this.plans = new ArrayList<>();
    for (int i = 0; i < plans.size(); i++) {
      this.plans.add(plans.get(i).resolvedBy(stages.get(i)));
    }
  }

  static NoisyChain of(Setup setup, Function<Spec, OptimizerFactory> parts) {
    StageSizes sizes = new StageSizes(setup);
    long budget = sizes.budget(setup);
    boolean hasStart = setup.guess().isPresent() || setup.givenPoints() > 0;
    long searching = hasStart ? budget * 2 / 5 : budget;
    long first = Math.max(1, Math.min(sizes.fullSwarm(), searching / (hasStart ? 2 : 4)));
    List<StagePlan> plans = new ArrayList<>();
    plans.add(StagePlan.anywhere(sizes.swarm(first, setup.givenPoints()), first));
    plans.add(evolution(sizes, searching - first));
    if (hasStart) {
      plans.add(
          StagePlan.anywhere(StagePlan.Kind.START_COMPARISON.spec(), Math.max(1, budget / 4)));
      plans.add(evolution(sizes, budget - searching - budget / 4));
    }
    return new NoisyChain(
        setup.withLimits(setup.maxSteps(), OptionalLong.of(budget)), plans, parts);
  }

  private static StagePlan evolution(StageSizes sizes, long evaluations) {
    return StagePlan.anywhere(
        sizes.evolution(sizes.largestPopulation(evaluations)), Math.max(1, evaluations));
  }

  private static List<OptimizerFactory> stages(
      Setup setup, List<StagePlan> plans, Function<Spec, OptimizerFactory> parts) {
    OptimizerFactory comparison =
        new OptimizerFactory() {
          @Override
          public Optimizer start(Setup own) {
            return new StartComparison(own, BuiltInSetup.of(setup).bestStart());
          }

          @Override
          public Optional<Spec> spec() {
            return Optional.of(StagePlan.Kind.START_COMPARISON.spec());
          }
        };
    return plans.stream()
        .map(stage -> stage.kind().isInCatalog() ? parts.apply(stage.spec()) : comparison)
        .toList();
  }

  private static List<Double> shares(List<StagePlan> plans) {
    return plans.stream().map(stage -> (double) stage.evaluations()).toList();
  }

  @Override
  protected boolean isComparison(Optimizer stage) {
    return stage instanceof StartComparison;
  }

  @Override
  protected void exchangePlan(State state) {
    int count = state.has(STAGES) ? state.exchange(STAGES, plans.size()) : 2;
    plans.subList(count, plans.size()).clear();
    plans.replaceAll(stage -> stage.exchange(state, setup.dimension()));
    if (state.isRestoring()) {
      adopt(stages(setup, plans, parts), shares(plans));
    }
    super.exchangePlan(state);
  }
}
