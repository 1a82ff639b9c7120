package org.cbo4j.spi;

import org.cbo4j.Noise;
import org.cbo4j.backend.BackendKernels;
import org.cbo4j.internal.setup.ConsensusOnly;
import org.cbo4j.internal.shared.Prefetch;
import org.jspecify.annotations.Nullable;

/**
 * One mini-batch of a {@link SwarmOptimizer}, on one thread. Its members are numbered from 0. The
 * object and the arrays that it returns are reused, so keep none of them.
 */
public final class Batch {
  private final Swarm swarm;
  private final Draw draw;
  private final Noise process;
  private final boolean remembers;
  private final Weights weights = new Weights();
  private final double[] consensus;
  private final double[] increments;
  private final Prefetch prefetch = new Prefetch();
  private double[][] fetched = {};
  private double[] values = {};
  private double[][] gathered = {};
  private double[] gatheredValues = {};
  private int first;
  private int size;

  /** The consensus of a particle that is selected alone. {@link #first} is then that particle. */
  private double @Nullable [] given;

  Batch(Swarm swarm) {
    this.swarm = swarm;
    draw = swarm.newDraw();
    process = swarm.settings.noise();
    remembers = process.hasMemory();
    consensus = new double[swarm.setup.dimension()];
    increments = new double[consensus.length];
  }

  void select(int from, int to, double[] stepValues) {
    first = from;
    size = to - from;
    values = stepValues;
    given = null;
  }

  /** Makes one particle the only member, for a rule that is {@link ConsensusOnly}. */
  void selectAlone(int particle, double[] itsConsensus) {
    first = particle;
    size = 1;
    given = itsConsensus;
  }

  void fetchCompanions() {
    if (swarm.companions.isEmpty() || !Prefetch.pays(swarm.positions, size)) {
      return;
    }
    if (fetched.length < size * swarm.companions.size()) {
      fetched = new double[size * swarm.companions.size()][];
    }
    int count = 0;
    for (double[][] rows : swarm.companions) {
      for (int k = 0; k < size; k++) {
        fetched[count++] = rows[particle(k)];
      }
    }
    prefetch.fetch(fetched, 0, count);
  }

  void keepInBounds() {
    for (int k = 0; k < size && swarm.isBounded(); k++) {
      swarm.keepInBounds(kernels(), position(k));
    }
  }

  /** Returns the number of members. */
  public int size() {
    return size;
  }

  /** Returns a member's index in the swarm, which it keeps for the whole run. */
  public int particle(int member) {
    return given == null ? swarm.order[first + member] : first;
  }

  /** Returns a member's position, to be moved in place. */
  public double[] position(int member) {
    return given == null ? swarm.rows[first + member] : swarm.positions[first];
  }

  /** Returns the value at a member's position before its move: never NaN, but possibly +∞. */
  public double value(int member) {
    return values[first + member];
  }

  /** Returns the mean of the members' positions, weighted by exp(−α·value). */
  public double[] consensus() {
    return given == null ? weigh(swarm.rows, values, first) : given;
  }

  /**
   * Returns the same mean of other points, such as personal bests. Both arrays are indexed by
   * {@link #particle}.
   */
  public double[] consensus(double[][] points, double[] pointValues) {
    if (gathered.length < size) {
      gathered = new double[size][];
      gatheredValues = new double[size];
    }
    for (int k = 0; k < size; k++) {
      gathered[k] = points[particle(k)];
      gatheredValues[k] = pointValues[particle(k)];
    }
    return weigh(gathered, gatheredValues, 0);
  }

  private double[] weigh(double[][] points, double[] pointValues, int from) {
    kernels()
        .weightedSum(
            points,
            from,
            weights.of(pointValues, from, size, swarm.alpha, kernels()),
            size,
            consensus);
    return consensus;
  }

  /** Returns a member's weight in the last consensus. The weights sum to 1. */
  public double weight(int member) {
    return weights.get(member);
  }

  /**
   * Returns the α of the last consensus. One that adapts is +∞ if half the values are equal to the
   * least.
   */
  public double alpha() {
    return weights.sharpness();
  }

  /**
   * Moves a member as CBO does, with its {@link #noise} z: X ← X − drift·Δ + diffusion·Δ·z, where Δ
   * = X − target.
   */
  public void moveToward(int member, double[] target, double drift, double diffusion) {
    BackendKernels.of(kernels()).cboMove(position(member), target, noise(member), drift, diffusion);
  }

  /**
   * Returns a member's increments for this step. Call it once for each member, and do not write to
   * them.
   */
  public double[] noise(int member) {
    double[] row = remembers ? swarm.increments[particle(member)] : increments;
    process.fill(draw(member), row);
    return row;
  }

  /**
   * Returns a member's randomness for this step. The noise process uses the keys from 0 up, so take
   * negative ones.
   */
  public Draw draw(int member) {
    draw.moveTo(swarm.step, particle(member));
    return draw;
  }

  /** Returns the kernels of this thread. */
  public Kernels kernels() {
    return draw.kernels();
  }
}
