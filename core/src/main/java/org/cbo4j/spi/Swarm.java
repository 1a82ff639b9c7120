package org.cbo4j.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cbo4j.InvalidInputException;

/** The particles of a {@link SwarmOptimizer}, and their order in the current step. */
final class Swarm {
  private static final int PERMUTATIONS = 1;
  private static final int NOISE = 2;
  private static final int SCATTER = 3;

  final Setup setup;
  final SwarmSettings settings;
  final long horizon;
  final double[][] positions;

  /** The last increments of each particle, if the noise process has memory. */
  final double[][] increments;

  /** The particles in this step's order, and their positions. */
  final int[] order;

  final double[][] rows;

  /** The other arrays that have a row for each particle. */
  final List<double[][]> companions = new ArrayList<>();

  long step;
  int batches = 1;

  /** This step's α, or NaN if it adapts. */
  double alpha;

  private final Kernels kernels;
  private final boolean bounded;
  private final double[] lower;
  private final double[] upper;
  private final double[] mean;
  private final double[] offset;
  private int batchSize;
  private int largerBatches;

  Swarm(Setup setup, SwarmSettings settings, long horizon) {
    int particles = settings.particles();
    if (setup.givenPoints() > particles) {
      throw new InvalidInputException(
          "the swarm to start from has "
              + setup.givenPoints()
              + " rows, but particles is "
              + particles
              + "; leave particles out to use them all");
    }
    this.setup = setup;
    this.settings = settings;
    this.horizon = horizon;
    kernels = setup.newKernels();
    bounded = setup.isBounded();
    lower = setup.lower();
    upper = setup.upper();
    mean = new double[setup.dimension()];
    offset = new double[setup.dimension()];
    order = new int[particles];
    rows = new double[particles][];
    positions = new double[particles][];
    Arrays.setAll(positions, setup::startPoint);
    increments = new double[settings.noise().hasMemory() ? particles : 0][setup.dimension()];
  }

  double[][] newRows() {
    double[][] made = new double[positions.length][mean.length];
    companions.add(made);
    return made;
  }

  Draw newDraw() {
    return new Draw(setup.newKernels(), Rng.key(setup.seed(), NOISE), horizon);
  }

  void drawBatches() {
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
    }
    new Rng(Rng.key(Rng.key(setup.seed(), PERMUTATIONS), step)).shuffle(order);
    for (int i = 0; i < order.length; i++) {
      rows[i] = positions[order[i]];
    }
    batches =
        (int)
            Math.max(1, order.length / Math.max(2, Math.round(settings.batch().at(step, horizon))));
    batchSize = order.length / batches;
    largerBatches = order.length % batches;
    alpha = settings.alpha().isPresent() ? settings.alpha().get().at(step, horizon) : Double.NaN;
  }

  int start(int batch) {
    return batch * batchSize + Math.min(batch, largerBatches);
  }

  boolean isBounded() {
    return bounded;
  }

  void keepInBounds(Kernels own, double[] x) {
    if (bounded) {
      own.clamp(x, lower, upper, x.length);
    }
  }

  /** Returns the mean of the first particles, in an array that the next call overwrites. */
  double[] mean(int count) {
    // Summing offsets from one particle keeps the digits that all have in common.
    Arrays.fill(mean, 0);
    for (int i = 1; i < count; i++) {
      kernels.subtract(positions[i], positions[0], offset, offset.length);
      kernels.add(mean, offset, mean, mean.length);
    }
    kernels.addScaled(1.0 / count, mean, positions[0], mean, mean.length);
    return mean;
  }

  /**
   * Returns the root mean square distance per coordinate of the first particles from their mean.
   */
  double spread(int count) {
    double[] centre = mean(count);
    double squares = 0;
    for (int i = 0; i < count; i++) {
      kernels.subtract(positions[i], centre, offset, offset.length);
      squares += kernels.dot(offset, offset, offset.length);
    }
    return Math.sqrt(squares / count / offset.length);
  }

  void scatter() {
    for (int i = 1; i < positions.length; i++) {
      kernels.gaussian(Rng.key(Rng.key(setup.seed(), SCATTER), i), offset);
      kernels.add(positions[i], offset, positions[i], offset.length);
      keepInBounds(kernels, positions[i]);
    }
  }

  void exchange(State state) {
    step = state.exchange("step", step);
    state.exchange("positions", positions);
    state.exchange("increments", increments);
  }
}
