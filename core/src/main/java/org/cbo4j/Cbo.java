package org.cbo4j;

/**
 * Minimization in one line.
 *
 * <pre>{@code
 * Result result = Cbo.minimize(x -> Math.hypot(x[0] - 1, x[1] + 2), SearchSpace.box(2, -5, 5));
 * System.out.println(result);
 * }</pre>
 *
 * <p>For limits, a seed, threads or another optimizer, build a {@link Solver}.
 */
public final class Cbo {
  private Cbo() {}

  /**
   * Minimizes with default settings, until the search ends by itself. A plain lambda is called from
   * this thread alone.
   *
   * @throws RunFailedException if the objective throws or no value is finite
   */
  public static Result minimize(Objective objective, SearchSpace space) {
    return Solver.builder().build().minimize(objective, space);
  }

  /**
   * Like {@link #minimize(Objective, SearchSpace)}, for an objective that brings its own variables.
   */
  public static Result minimize(Objective objective) {
    return Solver.builder().build().minimize(objective);
  }
}
