package org.cbo4j.variants.internal;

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
import org.cbo4j.spi.State;
import org.cbo4j.spi.SwarmOptimizer;
import org.cbo4j.spi.SwarmSettings;

/**
 * Kennedy and Eberhart's particle swarm (1995), with Clerc and Kennedy's constants (2002): V ← wV +
 * c₁r₁(p − X) + c₂r₂(g − X) and X ← X + V. Here g is the best personal best in a random batch.
 */
public final class PsoProvider extends OptimizerProvider {
  private static final Parameter<Schedule> INERTIA =
      Parameter.schedule("inertia", "w, the share of its velocity that a particle keeps")
          .atLeast(0)
          .byDefault("0.7298");
  private static final Parameter<Schedule> OWN =
      Parameter.schedule("cognitive", "the pull of its own best point")
          .atLeast(0)
          .byDefault("1.4962");
  private static final Parameter<Schedule> SOCIAL =
      Parameter.schedule("social", "the pull of its batch's best point")
          .atLeast(0)
          .byDefault("1.4962");
  private static final Parameter<Schedule> BATCH = SwarmSettings.BATCH.byDefault("8");

  /** Declares it. */
  public PsoProvider() {
    super(
        "pso",
        "particle swarm optimization, with neighbours drawn anew each step",
        SwarmSettings.PARTICLES,
        BATCH,
        INERTIA,
        OWN,
        SOCIAL);
  }

  @Override
  protected OptimizerFactory create(Arguments arguments) {
    // With infinitely sharp weights, a consensus is its best point.
    return SwarmSettings.of(
            arguments.get(SwarmSettings.PARTICLES), arguments.get(BATCH), Noise.gaussian())
        .withAlpha((step, horizon) -> Double.POSITIVE_INFINITY)
        .factory(3, (setup, settings) -> new Swarm(setup, settings, arguments));
  }

  private static final class Swarm extends SwarmOptimizer {
    private final Schedule inertia;
    private final Schedule own;
    private final Schedule social;
    private final double[][] velocities = newRows();
    private final PersonalBests bests;

    Swarm(Setup setup, SwarmSettings settings, Arguments arguments) {
      super(setup, settings);
      inertia = arguments.get(INERTIA);
      own = arguments.get(OWN);
      social = arguments.get(SOCIAL);
      scatterIfCollapsed();
      bests = new PersonalBests(positions());
    }

    @Override
    protected void move(Batch batch) {
      double[] leader = bests.update(batch);
      for (int k = 0; k < batch.size(); k++) {
        double[] x = batch.position(k);
        double[] velocity = velocities[batch.particle(k)];
        batch.kernels().affine(now(inertia), velocity, 0, velocity, x.length);
        pull(batch.draw(k), -1, now(own), bests.of(batch.particle(k)), x, velocity);
        pull(batch.draw(k), -2, now(social), leader, x, velocity);
        batch.kernels().add(x, velocity, x, x.length);
      }
    }

    private static void pull(
        Draw draw, int key, double strength, double[] target, double[] x, double[] velocity) {
      Kernels kernels = draw.kernels();
      double[] random = draw.scratch(0, x.length);
      double[] way = draw.scratch(1, x.length);
      kernels.uniform(draw.key(key), random);
      kernels.affine(1, random, 0.5, random, x.length);
      kernels.subtract(target, x, way, x.length);
      kernels.multiply(random, way, way, x.length);
      kernels.addScaled(strength, way, velocity, velocity, x.length);
    }

    @Override
    public void exchange(State state) {
      super.exchange(state);
      state.exchange("velocities", velocities);
      bests.exchange(state);
    }
  }
}
