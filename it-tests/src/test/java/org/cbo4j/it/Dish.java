package org.cbo4j.it;

import java.util.Arrays;
import org.cbo4j.Objective;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;
import org.cbo4j.spi.Kernels;

/**
 * 1 + Σ asinh²(x − 1), with its gradient and residuals, so that every optimizer takes it. The
 * frozen checkpoints hold its values and its space, so neither may change.
 */
final class Dish implements Objective, Objective.Worker {
  static final double LEAST = 1;
  static final SearchSpace SPACE =
      SearchSpace.builder()
          .add("bounded", -5, 5)
          .add("fixed", 1, 1)
          .add("open", Variable.startingIn(-2, 6))
          .add("positive", Variable.between(0.1, 20).logarithmic())
          .build();

  private final int failingCall;
  private int calls;

  /** Throws at a call, counted from 1; never for 0. */
  Dish(int failingCall) {
    this.failingCall = failingCall;
  }

  int calls() {
    return calls;
  }

  private static double residual(double x) {
    return StrictMath.log(x - 1 + StrictMath.hypot(x - 1, 1));
  }

  @Override
  public double value(double[] x) {
    if (++calls == failingCall) {
      throw new IllegalStateException("power cut");
    }
    double sum = LEAST;
    for (double coordinate : x) {
      sum += residual(coordinate) * residual(coordinate);
    }
    return sum;
  }

  @Override
  public double gradient(double[] x, double[] out) {
    Arrays.setAll(out, j -> 2 * residual(x[j]) / StrictMath.hypot(x[j] - 1, 1));
    return value(x);
  }

  @Override
  public double residuals(double[] x, double[] out) {
    Arrays.setAll(out, j -> j < x.length ? residual(x[j]) : 1);
    return value(x);
  }

  @Override
  public boolean hasGradient() {
    return true;
  }

  @Override
  public int residualCount() {
    return SPACE.dimension() + 1;
  }

  @Override
  public Worker newWorker(Kernels kernels) {
    return this;
  }
}
