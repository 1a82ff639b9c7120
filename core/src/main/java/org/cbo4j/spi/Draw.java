package org.cbo4j.spi;

import org.cbo4j.Noise;

/**
 * The randomness of one particle in one step: a function of (seed, step, particle) and nothing
 * else. It is reused from particle to particle, so a {@link Noise} must not keep it.
 */
public final class Draw {
  private final Kernels kernels;
  private final long seed;
  private final long horizon;
  private final double[][] scratch = {{}, {}, {}, {}};
  private long step;
  private long key;

  /** Creates the draws of one thread, positioned at step 0 and particle 0. */
  public Draw(Kernels kernels, long seed, long horizon) {
    this.kernels = kernels;
    this.seed = seed;
    this.horizon = horizon;
    moveTo(0, 0);
  }

  /** Selects a step and a particle. */
  public void moveTo(long step, int particle) {
    this.step = step;
    this.key = Rng.key(Rng.key(seed, step), particle);
  }

  /** Returns the step, counted from 0. */
  public long step() {
    return step;
  }

  /** Returns the number of steps that the run planned at its start. */
  public long horizon() {
    return horizon;
  }

  /** Returns the kernels of this thread. */
  public Kernels kernels() {
    return kernels;
  }

  /**
   * Returns a key for {@link Kernels#gaussian} or {@link Kernels#uniform}; each index is
   * independent.
   */
  public long key(long index) {
    return Rng.key(key, index);
  }

  /** Returns a uniform number on the open interval (0, 1), made from {@code key(index)}. */
  public double uniform(long index) {
    return ((key(index) >>> 12) + 0.5) * 0x1p-52;
  }

  /** Returns one of this thread's four work arrays, numbered from 0, with any content. */
  public double[] scratch(int index, int length) {
    if (scratch[index].length != length) {
      scratch[index] = new double[length];
    }
    return scratch[index];
  }
}
