package org.cbo4j.variants.internal;

import org.cbo4j.Schedule;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.OptimizerProvider;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.spi.Batch;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;
import org.cbo4j.spi.SwarmOptimizer;
import org.cbo4j.spi.SwarmSettings;

/**
 * Borghi, Grassi and Pareschi, "Consensus based optimization with memory effects" (2023): X ← X −
 * λ(X − y*) + σ(X − y*)·z, where y* is the consensus of the personal bests. Their random shrinking
 * of the swarm is left out.
 */
public final class MemoryCboProvider extends OptimizerProvider {

  private static final Parameter<Schedule> LAMBDA = Drift.LAMBDA.byDefault("0.01");
  private static final Parameter<Schedule> SIGMA = Drift.SIGMA.byDefault("0.8");

  /** Declares it. */
  public MemoryCboProvider() {
    super(
        "memory-cbo",
        "consensus of the best point that each particle has seen",
        Drift.parameters(LAMBDA, SIGMA));
  }

  @Override
  protected OptimizerFactory create(Arguments arguments) {
    return SwarmSettings.from(arguments)
        .factory(
            2,
            (setup, settings) ->
                new Swarm(setup, settings, arguments.get(LAMBDA), arguments.get(SIGMA)));
  }

  private static final class Swarm extends SwarmOptimizer {
    private final Schedule lambda;
    private final Schedule sigma;
    private final PersonalBests bests;

    Swarm(Setup setup, SwarmSettings settings, Schedule lambda, Schedule sigma) {
      super(setup, settings);
      this.lambda = lambda;
      this.sigma = sigma;
      scatterIfCollapsed();
      bests = new PersonalBests(positions());
    }

    @Override
    protected void move(Batch batch) {
      double[] consensus = bests.update(batch);
      double drift = now(lambda);
      double diffusion = now(sigma);
      for (int k = 0; k < batch.size(); k++) {
        batch.moveToward(k, consensus, drift, diffusion);
      }
    }

    @Override
    public void exchange(State state) {
      super.exchange(state);
      bests.exchange(state);
    }
  }
}
