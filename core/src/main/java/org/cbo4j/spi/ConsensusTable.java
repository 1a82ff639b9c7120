package org.cbo4j.spi;

/**
 * The consensus of every batch of a step. With it the particles can move afterwards, in the order
 * in which their rows lie in memory. The processor then fetches those ahead by itself, where in a
 * batch's random order it waits for each.
 */
final class ConsensusTable {
  /** A smaller swarm stays in cache, in any order. */
  private static final long LEAST_COORDINATES = 200_000;

  /** The processor fetches most of a longer row ahead in any order. */
  private static final int MOST_DIMENSION = 256;

  /** Keeps the table within a few percent of the swarm's memory. */
  private static final int LEAST_BATCH = 10;

  private final Swarm swarm;
  private final int dimension;
  private double[][] points = {};
  private int[] batchOf = {};

  ConsensusTable(Swarm swarm) {
    this.swarm = swarm;
    dimension = swarm.setup.dimension();
  }

  /** Returns whether the table is worth a second pass over the positions in this step. */
  boolean pays() {
    int particles = swarm.order.length;
    return (long) particles * dimension >= LEAST_COORDINATES
        && dimension <= MOST_DIMENSION
        && particles / swarm.batches >= LEAST_BATCH;
  }

  /** Takes note of the batches that the swarm has drawn. */
  void beginStep() {
    if (points.length < swarm.batches) {
      points = new double[swarm.batches][dimension];
      batchOf = new int[swarm.order.length];
    }
    for (int batch = 0; batch < swarm.batches; batch++) {
      int end = swarm.start(batch + 1);
      for (int i = swarm.start(batch); i < end; i++) {
        batchOf[swarm.order[i]] = batch;
      }
    }
  }

  void put(int batch, double[] consensus) {
    System.arraycopy(consensus, 0, points[batch], 0, dimension);
  }

  double[] of(int particle) {
    return points[batchOf[particle]];
  }
}
