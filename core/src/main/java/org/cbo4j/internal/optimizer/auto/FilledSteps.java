package org.cbo4j.internal.optimizer.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cbo4j.internal.setup.BuiltInOptimizer;
import org.cbo4j.internal.setup.RunningStage;
import org.cbo4j.internal.shared.Sizes;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/**
 * Gives the workers that a step would leave idle random points: some anywhere in the start range,
 * and most around the best point, at distances from a millionth of a scale to a whole one. They
 * cost no time, and one that proves better is the run's best point, from which later stages go on.
 */
final class FilledSteps implements BuiltInOptimizer {
  private final Setup setup;
  private final BuiltInOptimizer inner;
  private final Kernels kernels;
  private long steps;
  private int own;

  private FilledSteps(Setup setup, BuiltInOptimizer inner) {
    this.setup = setup;
    this.inner = inner;
    kernels = setup.newKernels();
  }

  /** Returns an optimizer whose steps are multiples of the parallel width. */
  static BuiltInOptimizer around(Setup setup, BuiltInOptimizer inner) {
    return setup.parallel() > 1 ? new FilledSteps(setup, inner) : inner;
  }

  @Override
  public double[][] ask() {
    double[][] asked = inner.ask();
    own = asked.length;
    double[][] rows = Arrays.copyOf(asked, (int) Sizes.roundUp(own, setup.parallel()));
    for (int i = own; i < rows.length; i++) {
      rows[i] = sample(Rng.key(Rng.key(Rng.key(setup.seed(), -7), steps), i));
    }
    return rows;
  }

  private double[] sample(long key) {
    Rng random = new Rng(key);
    Optional<double[]> best = setup.bestPoint();
    if (best.isEmpty() || random.nextInt(4) == 0) {
      return setup.restart(key).startPoint(0);
    }
    double[] row = new double[setup.dimension()];
    kernels.gaussian(random.nextLong(), row);
    double share = random.nextDouble();
    kernels.addScaled(StrictMath.pow(1e-6, share * share), row, best.get(), row, row.length);
    kernels.clamp(row, setup.lower(), setup.upper(), row.length);
    return row;
  }

  @Override
  public void tell(double[] values) {
    inner.tell(own == values.length ? values : Arrays.copyOf(values, own));
    steps++;
  }

  @Override
  public void exchange(State state) {
    steps = state.exchange("filled steps", steps);
    inner.exchange(state);
  }

  @Override
  public Optional<Blocks> blocks() {
    return inner.blocks();
  }

  @Override
  public double[] estimate() {
    return inner.estimate();
  }

  @Override
  public Status status() {
    return inner.status();
  }

  @Override
  public double spread() {
    return inner.spread();
  }

  @Override
  public double fraction() {
    return inner.fraction();
  }

  @Override
  public RunningStage runningStage() {
    return inner.runningStage();
  }

  @Override
  public Optional<String> stage() {
    return inner.stage();
  }

  @Override
  public boolean revisesScales() {
    return inner.revisesScales();
  }

  @Override
  public List<String> warnings() {
    return inner.warnings();
  }
}
