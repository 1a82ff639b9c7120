package org.cbo4j;

/**
 * Minimizes or maximizes a function in one line.
 *
 * <pre>{@code
 * import org.cbo4j.Cbo;
 * import org.cbo4j.Result;
 * import org.cbo4j.SearchSpace;
 *
 * public class Minimize {
 *   public static void main(String[] args) {
 *     SearchSpace space = SearchSpace.builder().add("a", -5, 5).add("b", -5, 5).build();
 *     Result result = Cbo.minimize(x -> Math.hypot(x[0] - 1, x[1] + 2), space);
 *     System.out.println(result);
 *     System.out.println(result.x("b"));
 *   }
 * }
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

  /**
   * Like {@link #minimize(Objective, SearchSpace)}, but seeks the greatest value. The result's
   * value keeps its sign.
   */
  public static Result maximize(Objective objective, SearchSpace space) {
    return Solver.builder().maximize(true).build().minimize(objective, space);
  }

  /**
   * Like {@link #maximize(Objective, SearchSpace)}, for an objective that brings its own variables.
   */
  public static Result maximize(Objective objective) {
    return Solver.builder().maximize(true).build().minimize(objective);
  }
}
