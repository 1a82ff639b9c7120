package org.cbo4j.variants.internal;

import java.util.Arrays;
import java.util.List;
import org.cbo4j.Schedule;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.OptimizerProvider;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.spi.Batch;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;
import org.cbo4j.spi.SwarmOptimizer;
import org.cbo4j.spi.SwarmSettings;
import org.jspecify.annotations.Nullable;

/**
 * Bungert, Hoffmann, Kim and Roith, "MirrorCBO: a consensus-based optimization method in the spirit
 * of mirror descent" (2025): Y ← Y − λ(X − x*) + σ(X − x*)·z and X = ∇φ*(Y). For the simplex, ∇φ*
 * is the projection on it. For sparse answers φ is the elastic net, and ∇φ* shrinks each coordinate
 * toward 0 by a threshold. The dual point Y is in the user's units.
 */
public final class MirrorCboProvider extends OptimizerProvider {
  private static final Parameter<String> MAP =
      Parameter.choice(
              "map",
              "variables that are not negative and sum to 1, or of which many are 0",
              "simplex",
              "sparse")
          .byDefault("simplex");
  private static final Parameter<Double> THRESHOLD =
      Parameter.number(
              "threshold", "for sparse, how far in scales a particle must be pushed to leave 0")
          .above(0)
          .byDefault("0.001");

  // A swarm that contracts fast leaves small variables at 0, and a projection mixes the noise of
  // all.
  private static final Parameter<Schedule> LAMBDA =
      Drift.LAMBDA.byDefault(
          "0.4, or 0.2 for sparse", arguments -> arguments.get(MAP).equals("simplex") ? 0.4 : 0.2);
  private static final Parameter<Schedule> SIGMA = Drift.SIGMA.byDefault("1");

  /** Declares it. */
  public MirrorCboProvider() {
    super(
        "mirror-cbo",
        "consensus through a mirror map, for shares that sum to 1 or for sparse answers",
        Drift.parameters(List.of(MAP, THRESHOLD), LAMBDA, SIGMA));
  }

  @Override
  protected OptimizerFactory create(Arguments arguments) {
    return SwarmSettings.from(arguments)
        .factory(2, (setup, settings) -> new Swarm(setup, settings, arguments));
  }

  private static final class Swarm extends SwarmOptimizer {
    private final Schedule lambda;
    private final Schedule sigma;
    private final FreeVariables variables;
    private final @Nullable Simplex simplex;
    private final double[] thresholds;
    private final double[][] duals = newRows();

    Swarm(Setup setup, SwarmSettings settings, Arguments arguments) {
      super(setup, settings);
      lambda = arguments.get(LAMBDA);
      sigma = arguments.get(SIGMA);
      variables = new FreeVariables(setup, "mirror-cbo");
      simplex = arguments.get(MAP).equals("simplex") ? new Simplex(variables) : null;
      thresholds = Arrays.stream(variables.scales).map(s -> s * arguments.get(THRESHOLD)).toArray();
      scatterIfCollapsed();
      for (int i = 0; i < duals.length; i++) {
        double[] x = positions()[i];
        double[] y = duals[i];
        Arrays.setAll(y, j -> x[j] * variables.scales[j]);
        if (simplex == null) {
          Arrays.setAll(y, j -> y[j] + Math.signum(y[j]) * thresholds[j]);
        } else {
          if (!variables.isGiven(i)) {
            simplex.draw(new Rng(variables.startKey(i)), y);
          }
          simplex.clamp(y);
          mirror(y, x);
        }
      }
    }

    private void mirror(double[] y, double[] row) {
      if (simplex == null) {
        Arrays.setAll(row, j -> y[j] - Math.max(-thresholds[j], Math.min(y[j], thresholds[j])));
      } else {
        simplex.project(y, row);
      }
      variables.toRow(row);
    }

    @Override
    protected void move(Batch batch) {
      double[] consensus = batch.consensus();
      double drift = now(lambda);
      double diffusion = now(sigma);
      for (int k = 0; k < batch.size(); k++) {
        double[] x = batch.position(k);
        double[] y = duals[batch.particle(k)];
        double[] noise = batch.noise(k);
        for (int j = 0; j < x.length; j++) {
          y[j] += (diffusion * noise[j] - drift) * (x[j] - consensus[j]) * variables.scales[j];
        }
        mirror(y, x);
      }
    }

    /** Rounding may leave the mean of shares just below 0. */
    @Override
    public double[] estimate() {
      double[] mean = super.estimate();
      if (simplex != null) {
        Arrays.setAll(mean, j -> Math.max(0, mean[j]));
      }
      return mean;
    }

    @Override
    public boolean isConfined() {
      return simplex != null;
    }

    @Override
    public void exchange(State state) {
      super.exchange(state);
      state.exchange("duals", duals);
    }
  }
}
