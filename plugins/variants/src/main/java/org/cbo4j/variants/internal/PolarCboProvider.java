package org.cbo4j.variants.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cbo4j.Minimum;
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
 * Bungert, Roith and Wacker, "Polarized consensus-based dynamics for optimization and sampling"
 * (2024), with their bounded-confidence kernel: each particle follows the consensus of those within
 * a radius, so the swarm can split.
 */
public final class PolarCboProvider extends OptimizerProvider {
  private static final long PLANNED_STEPS = 1000;

  /**
   * A minimum is reported if this share of the swarm has gathered there. Smaller groups can freeze
   * on a slope.
   */
  private static final double QUORUM = 0.03;

  /** They have gathered if they are within this share of the radius. */
  private static final double GATHERED = 0.01;

  private static final Parameter<Integer> PARTICLES =
      SwarmSettings.PARTICLES.byDefault("300", arguments -> Math.max(300, arguments.givenPoints()));
  private static final Parameter<Schedule> BATCH = SwarmSettings.BATCH.byDefault("100");
  private static final Parameter<Double> RADIUS =
      Parameter.number("radius", "how far a particle sees, in scales; nearer minima merge")
          .above(0)
          .byDefault(
              "about a tenth of the first swarm is in sight",
              arguments -> radius(arguments.dimension()));
  private static final Parameter<Schedule> LAMBDA =
      Parameter.schedule("lambda", "share of the way to its consensus in one step")
          .atLeast(0)
          .byDefault("0.1");
  private static final Parameter<Schedule> SIGMA = Drift.SIGMA.byDefault("0.9");

  /** Declares it. */
  public PolarCboProvider() {
    super(
        "polar-cbo",
        "polarized consensus, which finds several minima at once and reports them all",
        PARTICLES,
        BATCH,
        RADIUS,
        LAMBDA,
        SIGMA,
        SwarmSettings.ALPHA,
        SwarmSettings.NOISE);
  }

  /** Squared distances in a start range have the mean 6d and the deviation 7.1√d. */
  private static double radius(int dimension) {
    return Math.sqrt(Math.max(0.5 * dimension, 6 * dimension - 9 * Math.sqrt(dimension)));
  }

  @Override
  protected OptimizerFactory create(Arguments arguments) {
    return SwarmSettings.from(arguments)
        .factory(2, (setup, settings) -> new Swarm(setup, settings, arguments));
  }

  private static final class Swarm extends SwarmOptimizer {
    private final Schedule lambda;
    private final Schedule sigma;

    private final double radius;

    /** Where each particle was last evaluated, and its value there. */
    private final double[][] seen = newRows();

    private final double[] values = new double[seen.length];
    private final double[] visible = new double[seen.length];

    Swarm(Setup setup, SwarmSettings settings, Arguments arguments) {
      super(setup, settings, PLANNED_STEPS);
      lambda = arguments.get(LAMBDA);
      sigma = arguments.get(SIGMA);

      radius = arguments.get(RADIUS);
      scatterIfCollapsed();
      Arrays.fill(values, Double.POSITIVE_INFINITY);
    }

    @Override
    protected void move(Batch batch) {
      double drift = now(lambda);
      double diffusion = now(sigma);

      for (int k = 0; k < batch.size(); k++) {
        values[batch.particle(k)] = batch.value(k);
        System.arraycopy(batch.position(k), 0, seen[batch.particle(k)], 0, seen[0].length);
      }
      for (int k = 0; k < batch.size(); k++) {
        for (int other = 0; other < batch.size(); other++) {
          int i = batch.particle(other);
          visible[i] =
              isWithin(radius, seen[i], batch.position(k)) ? values[i] : Double.POSITIVE_INFINITY;
        }
        batch.moveToward(k, batch.consensus(seen, visible), drift, diffusion);
      }
    }

    private static boolean isWithin(double distance, double[] a, double[] b) {
      double squares = 0;
      for (int j = 0; j < a.length; j++) {
        squares += (a[j] - b[j]) * (a[j] - b[j]);
      }
      return squares <= distance * distance;
    }

    /** Returns the particles that see none better, and around which others have gathered. */
    @Override
    public List<Minimum> minima() {
      int[] ranked =
          IntStream.range(0, seen.length)
              .filter(i -> values[i] < Double.POSITIVE_INFINITY)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> values[i]))
              .mapToInt(i -> i)
              .toArray();
      List<Minimum> minima = new ArrayList<>();
      for (int rank = 0; rank < ranked.length; rank++) {
        double[] x = seen[ranked[rank]];
        if (Arrays.stream(ranked, 0, rank).noneMatch(i -> isWithin(radius, seen[i], x))
            && (rank == 0
                || Arrays.stream(ranked)
                        .filter(i -> isWithin(GATHERED * radius, seen[i], x))
                        .count()
                    > Math.max(1, QUORUM * seen.length))) {
          minima.add(new Minimum(x, values[ranked[rank]]));
        }
      }
      return minima;
    }

    /** The mean of a split swarm lies in no minimum. */
    @Override
    public double[] estimate() {
      return minima().stream().findFirst().map(Minimum::x).orElseGet(super::estimate);
    }

    @Override
    public void exchange(State state) {
      super.exchange(state);
      state.exchange("evaluated positions", seen);
      state.exchange("their values", values);
    }
  }
}
