package org.cbo4j.variants.internal;

import java.util.List;
import org.cbo4j.Noise;
import org.cbo4j.Schedule;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.OptimizerProvider;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.spi.Batch;
import org.cbo4j.spi.Draw;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.SwarmOptimizer;
import org.cbo4j.spi.SwarmSettings;

/**
 * Carrillo, Hoffmann, Stuart and Vaes, "Consensus-based sampling" (2022): X ← x* + a(X − x*) + √((1
 * − a²)·c·C)·z, where C is the weighted covariance. With c = 1 the swarm contracts to a minimum.
 * With c = 1 + α it settles on the Gaussian that fits exp(−f), exactly so if f is quadratic.
 */
public final class CbsProvider extends OptimizerProvider {
  private static final long PLANNED_STEPS = 200;

  private static final Parameter<String> MODE =
      Parameter.choice(
              "mode", "seek the minimum of f, or draw samples from exp(-f)", "optimize", "sample")
          .byDefault("optimize");
  private static final Parameter<Integer> PARTICLES =
      SwarmSettings.PARTICLES.byDefault(
          "1000", arguments -> Math.max(1000, arguments.givenPoints()));
  private static final Parameter<Schedule> BATCH =
      SwarmSettings.BATCH.byDefault("all particles", arguments -> arguments.get(PARTICLES));
  private static final Parameter<Double> MEMORY =
      Parameter.number("memory", "a, the share of its offset that a particle keeps")
          .atLeast(0)
          .below(1)
          .byDefault("0.5");

  /** Declares it. */
  public CbsProvider() {
    super(
        "cbs",
        "consensus-based sampling, which minimizes f or samples exp(-f)",
        MODE,
        PARTICLES,
        BATCH,
        MEMORY,
        SwarmSettings.ALPHA);
  }

  @Override
  protected OptimizerFactory create(Arguments arguments) {
    SwarmSettings adaptive =
        SwarmSettings.of(arguments.get(PARTICLES), arguments.get(BATCH), Noise.gaussian());
    return arguments
        .find(SwarmSettings.ALPHA)
        .map(adaptive::withAlpha)
        .orElse(adaptive)
        .factory(
            2,
            (setup, settings) ->
                new Swarm(
                    setup, settings, arguments.get(MEMORY), arguments.get(MODE).equals("sample")));
  }

  private static final class Swarm extends SwarmOptimizer {
    private final double memory;
    private final boolean sampling;
    private final double[][] offsets = newRows();

    Swarm(Setup setup, SwarmSettings settings, double memory, boolean sampling) {
      super(setup, settings, PLANNED_STEPS);
      this.memory = memory;
      this.sampling = sampling;
      scatterIfCollapsed();
    }

    /** Σ √w·(X − x*)·z over the batch has the covariance C, so no matrix is formed. */
    @Override
    protected void move(Batch batch) {
      Kernels kernels = batch.kernels();
      double[] consensus = batch.consensus();
      int n = consensus.length;
      double[][] rows = new double[batch.size()][];
      double[] roots = new double[rows.length];
      for (int k = 0; k < rows.length; k++) {
        rows[k] = offsets[batch.particle(k)];
        kernels.subtract(batch.position(k), consensus, rows[k], n);
        roots[k] = Math.sqrt(batch.weight(k));
      }
      double widening = sampling && Double.isFinite(batch.alpha()) ? 1 + batch.alpha() : 1;
      for (int k = 0; k < rows.length; k++) {
        Draw draw = batch.draw(k);
        double[] mix = draw.scratch(0, rows.length);
        double[] jump = draw.scratch(1, n);
        kernels.gaussian(draw.key(-1), mix);
        kernels.multiply(mix, roots, mix, mix.length);
        kernels.weightedSum(rows, 0, mix, mix.length, jump);
        kernels.addScaled(memory, rows[k], consensus, batch.position(k), n);
        kernels.addScaled(
            Math.sqrt((1 - memory * memory) * widening),
            jump,
            batch.position(k),
            batch.position(k),
            n);
      }
    }

    @Override
    public List<double[]> samples() {
      return sampling ? List.of(positions()) : List.of();
    }
  }
}
