package org.cbo4j.variants.internal;

import org.cbo4j.Schedule;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.OptimizerProvider;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.spi.Batch;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.SwarmOptimizer;
import org.cbo4j.spi.SwarmSettings;

/**
 * Fornasier, Richtárik, Riedl and Sun, "Consensus-based optimization with truncated noise" (2023):
 * X ← X − λ(X − x*) + σ·min(‖X − x*‖, limit)·z. The bounds take the place of their projection on a
 * ball.
 */
public final class TruncatedCboProvider extends OptimizerProvider {

  private static final Parameter<Schedule> LAMBDA = Drift.LAMBDA.byDefault("0.02");

  // Near the consensus, a particle contracts only if σ²·(d − 2) < 2λ.
  private static final Parameter<Schedule> SIGMA =
      Drift.SIGMA.byDefault(
          "0.19 over the root of the dimension",
          arguments -> 0.19 / Math.sqrt(arguments.dimension()));
  private static final Parameter<Double> LIMIT =
      Parameter.number("limit", "the distance, in scales, beyond which the noise grows no more")
          .above(0)
          .byDefault("the root of the dimension", arguments -> Math.sqrt(arguments.dimension()));

  /** Declares it. */
  public TruncatedCboProvider() {
    super(
        "truncated-cbo",
        "consensus with truncated noise, which throws no particle far",
        Drift.parameters(LAMBDA, SIGMA, LIMIT));
  }

  @Override
  protected OptimizerFactory create(Arguments arguments) {
    return SwarmSettings.from(arguments)
        .factory(1, (setup, settings) -> new Swarm(setup, settings, arguments));
  }

  private static final class Swarm extends SwarmOptimizer {
    private final Schedule lambda;
    private final Schedule sigma;
    private final double limit;

    Swarm(Setup setup, SwarmSettings settings, Arguments arguments) {
      super(setup, settings);
      lambda = arguments.get(LAMBDA);
      sigma = arguments.get(SIGMA);
      limit = arguments.get(LIMIT);
      scatterIfCollapsed();
    }

    @Override
    protected void move(Batch batch) {
      Kernels kernels = batch.kernels();
      double[] consensus = batch.consensus();
      int n = consensus.length;
      for (int k = 0; k < batch.size(); k++) {
        double[] x = batch.position(k);
        double[] noise = batch.noise(k);
        double[] offset = batch.draw(k).scratch(0, n);
        kernels.subtract(x, consensus, offset, n);
        kernels.addScaled(-now(lambda), offset, x, x, n);
        kernels.addScaled(
            now(sigma) * Math.min(Math.sqrt(kernels.dot(offset, offset, n)), limit),
            noise,
            x,
            x,
            n);
      }
    }
  }
}
