package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cbo4j.Problems.solver;

import org.cbo4j.spi.Kernels;
import org.junit.jupiter.api.Test;

/** A sum of squares always has a least value, but need not have a greatest. */
class MaximizedSquaresTest {
  private record Square() implements Objective, Objective.Worker {
    @Override
    public double value(double[] x) {
      return x[0] * x[0];
    }

    @Override
    public double residuals(double[] x, double[] out) {
      out[0] = x[0];
      return value(x);
    }

    @Override
    public int residualCount() {
      return 1;
    }

    @Override
    public Worker newWorker(Kernels kernels) {
      return this;
    }
  }

  @Test
  void aRiseWithoutEndIsUnboundedEvenAfterFewSteps() {
    Solver solver = solver("cma-es").maximize(true).maxSteps(40).build();

    assertThat(solver.minimize(new Square(), SearchSpace.near(1)).stop())
        .isEqualTo(StopReason.UNBOUNDED);
  }
}
