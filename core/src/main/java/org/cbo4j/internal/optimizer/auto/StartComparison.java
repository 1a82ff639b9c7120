package org.cbo4j.internal.optimizer.auto;

import java.util.Arrays;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/**
 * A stage under noise that decides between the user's start and what a search has found, by
 * repeated values at both. It then shrinks a cloud around the winner until a quarter of its points
 * are as good, within the noise. A search that began any wider would lose a narrow peak.
 */
final class StartComparison implements Optimizer {
  private static final int ROWS = 8;
  private static final double SHRINKING = 3;

  private final Setup setup;
  private final Kernels kernels;
  private final double[] start;
  private final double[] centre;
  private final int repeats;

  private long steps;
  private double radius = 1;

  /** The worst value that the noise explains at the centre. */
  private double bar;

  private boolean done;

  StartComparison(Setup setup, double[] start) {
    this.setup = setup;
    this.start = start;
    kernels = setup.newKernels();
    centre = setup.startPoint(0);
    repeats = (int) Math.max(2, Math.min(ROWS, setup.maxEvaluations().orElse(1000) / 10));
  }

  @Override
  public double[][] ask() {
    double[][] rows = new double[steps == 0 ? 2 * repeats : Math.max(4, repeats)][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = (steps == 0 && i < repeats ? start : centre).clone();
      if (steps > 0) {
        kernels.gaussian(Rng.key(Rng.key(setup.seed(), steps), i), rows[i]);
        kernels.addScaled(radius, rows[i], centre, rows[i], centre.length);
      }
    }
    return rows;
  }

  @Override
  public void tell(double[] values) {
    if (steps++ > 0) {
      done = 4 * Arrays.stream(values).filter(value -> value <= bar).count() >= values.length;
      radius /= done ? 1 : SHRINKING;
      return;
    }
    double[] atStart = Arrays.copyOf(values, repeats);
    double[] atCentre = Arrays.copyOfRange(values, repeats, values.length);
    boolean startWins = mean(atStart) <= mean(atCentre);
    if (startWins) {
      System.arraycopy(start, 0, centre, 0, centre.length);
    }
    double[] won = startWins ? atStart : atCentre;
    double mean = mean(won);
    double deviation =
        Math.sqrt(mean(Arrays.stream(won).map(value -> (value - mean) * (value - mean)).toArray()));
    bar = mean + 3 * deviation;
    done = !Double.isFinite(bar);
  }

  private double mean(double[] values) {
    return kernels.sum(values, values.length) / values.length;
  }

  @Override
  public double[] estimate() {
    return centre.clone();
  }

  @Override
  public double spread() {
    return radius;
  }

  @Override
  public Status status() {
    return done || radius < 1e-30 ? Status.CONVERGED : Status.RUNNING;
  }

  @Override
  public void exchange(State state) {
    steps = state.exchange("comparisons", steps);
    radius = state.exchange("radius", radius);
    bar = state.exchange("bar", bar);
    done = state.exchange("done", done);
    state.exchange("position", centre);
  }
}
