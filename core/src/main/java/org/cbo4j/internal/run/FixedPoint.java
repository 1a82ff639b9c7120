package org.cbo4j.internal.run;

import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.State;

/** Stands in for the optimizer when no variable is free. Only its estimate is evaluated. */
final class FixedPoint implements Optimizer {
  @Override
  public double[][] ask() {
    return new double[0][];
  }

  @Override
  public void tell(double[] values) {}

  @Override
  public double[] estimate() {
    return new double[0];
  }

  @Override
  public void exchange(State state) {}

  @Override
  public Status status() {
    return Status.CONVERGED;
  }
}
