package org.cbo4j.cli.internal.reproduce.trial;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cbo4j.catalog.Spec;
import org.cbo4j.nn.Targets;

/**
 * A function on [−1, 1] that the paper fits.
 *
 * @param objective names it in the catalog
 */
public record TargetFunction(String formula, Spec objective, DoubleUnaryOperator function) {
  private static final int POINTS = 512;

  public static final TargetFunction CHIRP =
      new TargetFunction("sin(2 pi x) + sin(8 pi x^2)", Spec.of("fit-chirp"), Targets.chirp());
  public static final TargetFunction PLATEAUS =
      new TargetFunction("plateaus", Spec.of("fit-plateaus"), Targets.plateaus());

  public static TargetFunction sine(int k) {
    return new TargetFunction(
        "sin(" + k + " pi x^" + k + ")", Spec.of("fit-sine").with("k", k), Targets.sine(k));
  }

  /** Returns the same fit with first weights between −bound and bound. */
  public TargetFunction withStart(int bound) {
    return new TargetFunction(formula, objective.with("start", bound), function);
  }

  /** Returns the midpoints of equal parts of [−1, 1]. */
  public static double[] grid() {
    return IntStream.range(0, POINTS).mapToDouble(i -> (2 * i + 1.0) / POINTS - 1).toArray();
  }

  public double[] values() {
    return Arrays.stream(grid()).map(function).toArray();
  }

  /** Returns a profile's errors on the grid. */
  double[] errors(double[] profile) {
    double[] errors = values();
    Arrays.setAll(errors, i -> profile[i] - errors[i]);
    return errors;
  }

  /** Returns the L2 norm on [−1, 1] of values on the grid. */
  public static double norm(double[] values) {
    return Math.sqrt(
        2 * Quantity.mean(Arrays.stream(values).map(value -> value * value).toArray()));
  }
}
