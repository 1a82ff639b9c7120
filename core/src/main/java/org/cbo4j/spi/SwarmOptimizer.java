package org.cbo4j.spi;

import java.util.Optional;
import org.cbo4j.Schedule;
import org.cbo4j.internal.setup.BuiltInSetup;
import org.cbo4j.internal.setup.ConsensusOnly;
import org.jspecify.annotations.Nullable;

/**
 * A swarm that moves in random mini-batches. A subclass is its update rule, {@link #move}; this
 * class starts the particles, draws the batches, keeps the bounds and saves the positions.
 *
 * <p>Each step splits a new permutation into ⌊N/M⌋ batches whose sizes differ by at most one, so
 * every particle moves once and none is alone.
 */
public abstract class SwarmOptimizer implements Optimizer {
  /** The plan when no limit is given. By then the paper's noise has fallen below 0.01. */
  private static final long DEFAULT_STEPS = 10_000;

  /** The spread, in scales, below which a swarm is one point. */
  private static final double COLLAPSED = 1e-12;

  private static final int SPREAD_INTERVAL = 16;
  private static final int SPREAD_SAMPLE = 32;

  private final Swarm swarm;
  private final Optional<Blocks> blocks = Optional.of(new Batches());
  private final @Nullable Batch[] workers;
  private final ConsensusTable table;

  /** Whether this step's blocks only fill the table. Either way the bits are the same. */
  private boolean movesInTell;

  private double spread = Double.NaN;
  private boolean converged;

  /** Places the particles, and plans 10,000 steps if the run has no limit. */
  protected SwarmOptimizer(Setup setup, SwarmSettings settings) {
    this(setup, settings, DEFAULT_STEPS);
  }

  /** Places the particles, and plans so many steps if the run has no limit. */
  protected SwarmOptimizer(Setup setup, SwarmSettings settings, long plannedSteps) {
    swarm = new Swarm(setup, settings, setup.horizon(settings.particles(), plannedSteps));
    table = new ConsensusTable(swarm);
    workers = new Batch[setup.workers()];
  }

  /**
   * Prepares a step on the run's thread, as by reading schedules. It must not change saved state.
   */
  protected void beginStep() {}

  /**
   * Moves the particles of one batch, in place. Batches move at the same time on several threads,
   * so write only to what belongs to this batch's particles.
   */
  protected abstract void move(Batch batch);

  /**
   * Returns the strength of the noise that does not vanish with the spread. While there is any, the
   * swarm has not converged.
   */
  protected double additiveNoise() {
    return 0;
  }

  /** Returns the current step, counted from 0. */
  protected final long step() {
    return swarm.step;
  }

  /** Returns a schedule's value at the current step. */
  protected final double now(Schedule schedule) {
    return schedule.at(swarm.step, swarm.horizon);
  }

  /** Returns the swarm itself, a row for each particle. */
  protected final double[][] positions() {
    return swarm.positions;
  }

  /** Returns new zeros in the shape of the swarm. */
  protected final double[][] newRows() {
    return swarm.newRows();
  }

  /**
   * If the swarm is one point, spreads all particles but the first around it by one scale. Call it
   * in the constructor of a method whose noise is in proportion to the spread, and so could never
   * start.
   */
  protected final void scatterIfCollapsed() {
    if (swarm.spread(swarm.positions.length) < COLLAPSED) {
      swarm.scatter();
    }
  }

  @Override
  public final double[][] ask() {
    swarm.drawBatches();
    movesInTell = this instanceof ConsensusOnly && table.pays();
    if (movesInTell) {
      table.beginStep();
    }
    beginStep();
    return swarm.rows;
  }

  @Override
  public final Optional<Blocks> blocks() {
    return blocks;
  }

  @Override
  public final void tell(double[] values) {
    if (movesInTell) {
      BuiltInSetup.of(swarm.setup).share(swarm.positions.length, this::moveInOrder);
    }
    if (swarm.step % SPREAD_INTERVAL == 0) {
      int particles = swarm.positions.length;
      spread = swarm.spread(Math.min(particles, SPREAD_SAMPLE));
      converged =
          spread < COLLAPSED && additiveNoise() < COLLAPSED && swarm.spread(particles) < COLLAPSED;
    }
    swarm.step++;
  }

  /** Returns the mean of the swarm. */
  @Override
  public double[] estimate() {
    return swarm.mean(swarm.positions.length).clone();
  }

  @Override
  public final double spread() {
    return spread;
  }

  @Override
  public final double fraction() {
    return (double) swarm.step / (double) swarm.horizon;
  }

  @Override
  public Status status() {
    return converged
        ? Status.CONVERGED
        : swarm.step >= swarm.horizon ? Status.COMPLETE : Status.RUNNING;
  }

  /** A subclass with state of its own calls this first. */
  @Override
  public void exchange(State state) {
    swarm.exchange(state);
    spread = state.exchange("spread", spread);
    converged = state.exchange("converged", converged);
  }

  private Batch batch(int worker) {
    Batch batch = workers[worker];
    if (batch == null) {
      batch = new Batch(swarm);
      workers[worker] = batch;
    }
    return batch;
  }

  private void moveWithinBounds(Batch batch) {
    move(batch);
    batch.keepInBounds();
  }

  private void moveInOrder(int from, int to, int worker) {
    Batch batch = batch(worker);
    // Downward, since the default collector reverses an array's rows when it copies them.
    for (int particle = to - 1; particle >= from; particle--) {
      batch.selectAlone(particle, table.of(particle));
      moveWithinBounds(batch);
    }
  }

  private final class Batches implements Blocks {
    @Override
    public int count() {
      return swarm.batches;
    }

    @Override
    public int start(int block) {
      return swarm.start(block);
    }

    @Override
    public void move(int block, double[] values, int worker) {
      Batch batch = batch(worker);
      batch.select(start(block), start(block + 1), values);
      if (movesInTell) {
        table.put(block, batch.consensus());
      } else {
        batch.fetchCompanions();
        moveWithinBounds(batch);
      }
    }
  }
}
