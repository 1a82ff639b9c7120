package org.cbo4j.pde;

import java.util.List;
import org.cbo4j.backend.BackendKernels;
import org.cbo4j.pde.ErrorEstimator.Estimate;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/**
 * The optimizer {@code collocation}. A step offers the frequencies so far and new ones to least
 * squares, which keeps the useful ones and gives the last layer. The offer grows from step to step.
 * The run is shown the network with the least estimated error, whose energy decides nothing here:
 * sampling blurs it by far more than two good networks differ.
 */
final class FrequencySearch implements Optimizer {
  /** The most units in use, however many a network has. */
  static final int MOST_UNITS = 640;

  private static final double OFFER_FOR_A_UNIT = 1.5;
  private static final int FIRST_OFFER = 48;

  /** Even a small network gets so many to choose from in the end. */
  private static final int AMPLE_OFFER = 256;

  private static final double GROWTH = 1.25;
  private static final int ROWS_FOR_A_FREQUENCY = 10;
  private static final int LEAST_ROWS = 2048;

  /**
   * An error of this share of the solution's variation is enough, and ten times as much if rounding
   * makes it.
   */
  private static final double ENOUGH = 3e-6;

  /** It gives up after so many steps of full size that do not lower the error by a tenth. */
  private static final int PATIENCE = 4;

  /** With no limit it ends after so many multiplications, which take about half a minute. */
  private static final double PLAN = 2e11;

  private final Setup setup;
  private final ConditionSampler sampler;
  private final ErrorEstimator estimator;
  private final Kernels kernels;
  private final int d;
  private final int units;

  /** The weights of the last step's network, and of the best so far. */
  private final double[] last;

  private final double[] best;
  private double leastError = Double.POSITIVE_INFINITY;
  private double errorAtLastGain = Double.POSITIVE_INFINITY;
  private long step;
  private int idleSteps;
  private double work;
  private boolean exact;

  FrequencySearch(Setup setup, ConditionSampler sampler, ErrorEstimator estimator, int units) {
    this.setup = setup;
    this.sampler = sampler;
    this.estimator = estimator;
    this.units = units;
    kernels = setup.newKernels();
    d = sampler.stiffness().length;
    last = new double[setup.dimension()];
    best = new double[setup.dimension()];
  }

  /** Returns the bytes of the normal equations, their factor and a batch of rows. */
  static long memory(int dimension, int units) {
    long columns = 2L * fullOffer(dimension, units);
    return Double.BYTES * columns * (2 * columns + NormalEquations.BATCH);
  }

  private static int fullOffer(int dimension, int units) {
    return Math.max(AMPLE_OFFER, (int) (OFFER_FOR_A_UNIT * Math.min(units, MOST_UNITS)))
        + dimension;
  }

  @Override
  public double[][] ask() {
    return new double[][] {best};
  }

  @Override
  public void tell(double[] values) {
    int full = fullOffer(d, units);
    int offer = (int) Math.min(full, (FIRST_OFFER + 2 * d) * StrictMath.pow(GROWTH, (double) step));
    int rows = Math.max(LEAST_ROWS, ROWS_FOR_A_FREQUENCY * offer);
    double cost = (double) rows * offer * (2 * offer + 3 * d + 200);
    // The kernels count in moves of a swarm's coordinate, each worth about this many
    // multiplications.
    BackendKernels.of(kernels).expectMoves(cost / 8);
    Rng random = new Rng(Rng.key(setup.seed(), step));
    List<double[]> frequencies =
        new FrequencyProposals(Wave.fromWeights(last, d), d, rows, random, kernels).draw(offer);
    List<Condition> conditions = sampler.draw(rows, random);
    double[][] normal = NormalEquations.of(new SineBasis(frequencies, d), conditions, setup);
    int most = Math.min(Math.min(units, MOST_UNITS), (int) (offer / OFFER_FOR_A_UNIT));
    List<Wave> waves = ForwardSelection.fit(frequencies, normal, rows, most, kernels);
    Estimate estimate = estimator.of(waves, kernels);

    System.arraycopy(Wave.toWeights(waves, d, units), 0, last, 0, last.length);
    if (estimate.absolute() < leastError) {
      leastError = estimate.absolute();
      exact =
          leastError
              <= ENOUGH * estimate.variation() * (estimate.misses() < estimate.rounding() ? 10 : 1);
      System.arraycopy(last, 0, best, 0, best.length);
    }
    if (leastError < 0.9 * errorAtLastGain) {
      errorAtLastGain = leastError;
      idleSteps = 0;
    } else if (offer == full) {
      idleSteps++;
    }
    work += cost;
    step++;
  }

  @Override
  public double[] estimate() {
    return best.clone();
  }

  @Override
  public Status status() {
    if (exact || idleSteps >= PATIENCE) {
      return Status.CONVERGED;
    }
    return work < PLAN ? Status.RUNNING : Status.COMPLETE;
  }

  @Override
  public void exchange(State state) {
    step = state.exchange("step", step);
    work = state.exchange("work", work);
    leastError = state.exchange("least error", leastError);
    errorAtLastGain = state.exchange("error at last gain", errorAtLastGain);
    idleSteps = state.exchange("idle steps", idleSteps);
    exact = state.exchange("exact", exact);
    state.exchange("last", last);
    state.exchange("best", best);
  }
}
