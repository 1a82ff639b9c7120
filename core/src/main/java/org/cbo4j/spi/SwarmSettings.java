package org.cbo4j.spi;

import java.util.Optional;
import java.util.function.BiFunction;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Noise;
import org.cbo4j.Schedule;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.internal.setup.BuiltInSetup;
import org.cbo4j.internal.shared.Sizes;

/**
 * The settings that all swarms share. A provider declares the parameters below, with other defaults
 * if it likes, and reads them with {@link #from}.
 */
public final class SwarmSettings {
  /**
   * N. The default is the size of a given swarm of 10 or more, or else grows with the dimension.
   */
  public static final Parameter<Integer> PARTICLES =
      Parameter.integer("particles", "N, the size of the swarm")
          .atLeast(2)
          .atMost(100_000_000)
          .byDefault(
              "30 for each variable, growing more slowly above 100 variables",
              SwarmSettings::defaultParticles);

  /** M. Declare it after {@link #PARTICLES}. */
  public static final Parameter<Schedule> BATCH =
      Parameter.schedule("batch", "M, the particles that share a consensus")
          .atLeast(2)
          .byDefault(
              "from 5 to 50, with the dimension",
              arguments ->
                  Math.min(arguments.get(PARTICLES), Math.min(50, 5 + arguments.dimension() / 20)));

  /**
   * M with a larger default, for methods whose noise shrinks with the swarm. Declare it in place of
   * {@link #BATCH}.
   */
  public static final Parameter<Schedule> LARGE_BATCH =
      BATCH.byDefault(
          "all particles, up to 100", arguments -> Math.min(100, arguments.get(PARTICLES)));

  /** α. The default adapts to each batch, so that the units of the objective do not matter. */
  public static final Parameter<Schedule> ALPHA =
      Parameter.schedule(
              "alpha", "sharpness of the weights exp(-alpha*f); auto adapts it to each batch")
          .atLeast(0)
          .orAuto();

  /** The noise process. */
  public static final Parameter<Noise> NOISE =
      Parameter.component(Noise.class, "noise", "the noise process").byDefault("gaussian");

  /** The coordinates that a default swarm may have in all: 1.2 GB for Adam-CBO. */
  private static final int MOST_COORDINATES = 50_000_000;

  /** An array's header and the references to it. */
  private static final int ROW_OVERHEAD = 24;

  private final int particles;
  private final Schedule batch;
  private final Optional<Schedule> alpha;
  private final Noise noise;

  private SwarmSettings(int particles, Schedule batch, Optional<Schedule> alpha, Noise noise) {
    this.particles = particles;
    this.batch = batch;
    this.alpha = alpha;
    this.noise = noise;
  }

  /** Reads the four parameters. */
  public static SwarmSettings from(Arguments arguments) {
    return new SwarmSettings(
        arguments.get(PARTICLES),
        arguments.get(BATCH),
        arguments.find(ALPHA),
        arguments.get(NOISE));
  }

  /** Returns settings for a swarm that has no provider. Its α adapts. */
  public static SwarmSettings of(int particles, Schedule batch, Noise noise) {
    if (particles < 2) {
      throw new InvalidInputException("a swarm needs at least 2 particles, not " + particles);
    }
    return new SwarmSettings(particles, batch, Optional.empty(), noise);
  }

  /** Returns these settings with an α that does not adapt. */
  public SwarmSettings withAlpha(Schedule fixed) {
    return new SwarmSettings(particles, batch, Optional.of(fixed), noise);
  }

  /**
   * Returns the factory of a swarm with these settings.
   *
   * @param rowsPerParticle the arrays of one dimension's length that it holds for each particle,
   *     the position included
   */
  public OptimizerFactory factory(
      int rowsPerParticle, BiFunction<Setup, SwarmSettings, Optimizer> constructor) {
    return new OptimizerFactory() {
      @Override
      public Optimizer start(Setup setup) {
        return constructor.apply(setup, SwarmSettings.this);
      }

      @Override
      public long memory(Setup setup) {
        long rows = (long) particles * (rowsPerParticle + (noise.hasMemory() ? 1 : 0));
        return rows * (ROW_OVERHEAD + (long) Double.BYTES * setup.dimension());
      }
    };
  }

  /**
   * Follows the paper's successful sizes: 500 at d = 30, 1,000 to 5,000 at 100, and 10,000 at
   * 1,000.
   */
  private static int defaultParticles(Arguments arguments) {
    if (arguments.givenPoints() >= BuiltInSetup.FULL_SWARM) {
      return arguments.givenPoints();
    }
    int dimension = arguments.dimension();
    double wanted = Math.min(30.0 * dimension, 10 * Math.floor(32 * Math.sqrt(dimension)));
    long particles =
        (long) Math.max(50, Math.min(wanted, Math.min(10_000, MOST_COORDINATES / dimension)));
    return (int) Sizes.roundUp(particles, arguments.parallel());
  }

  int particles() {
    return particles;
  }

  Schedule batch() {
    return batch;
  }

  Optional<Schedule> alpha() {
    return alpha;
  }

  Noise noise() {
    return noise;
  }

  @Override
  public String toString() {
    return "swarm of "
        + particles
        + " particles with "
        + (alpha.isPresent() ? "a given" : "an adaptive")
        + " alpha";
  }
}
