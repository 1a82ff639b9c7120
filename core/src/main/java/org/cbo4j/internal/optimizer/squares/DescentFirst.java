package org.cbo4j.internal.optimizer.squares;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cbo4j.spi.OptimizerFactory;

/**
 * Has {@code least-squares} end after its first descent, unless that fit gives cause for doubt. It
 * is for residuals that may be costly, and somewhat rough, as those of a simulator are.
 *
 * @param looksPoor judges the residuals at a minimum
 */
public record DescentFirst(Predicate<double[]> looksPoor) {
  /** A search that follows goes on for 200 evaluations per variable without a gain. */
  private static final double EFFORT = 0.005;

  /** It goes on so many times as long if it has only found a plateau or a valley with no end. */
  static final int LONGER = 4;

  private static final int ITERATIONS = 100;
  private static final double TOLERANCE = 1e-12;

  /** A step that promises a greater share of the sum shows that the descent has stalled. */
  private static final double STALLED = 1e-6;

  /** For rough residuals, the same in variances: a tenth of a standard error is left to go. */
  private static final double NEAR = 0.01;

  // The relative errors of rough derivatives, from their best steps, lie between these.
  private static final double SMOOTH = 1e-7;
  private static final double USELESS = 0.05;

  /** The end of the descent, and whether it makes a search needless. */
  record Outcome(LocalFit fit, boolean accepted) {}

  /** Returns the optimizer. */
  public OptimizerFactory optimizer() {
    return new SquaresFactory(
        "least-squares", (setup, squares) -> new LeastSquares(setup, squares, EFFORT, this));
  }

  /** Returns whether the residuals are linear in all coordinates, and so have but one minimum. */
  public static boolean isLinear(ResidualFunction squares, ResidualPoint at) {
    double[] all = new double[squares.dimension()];
    Arrays.fill(all, 1);
    return VariableProjection.isStraight(squares, at, all);
  }

  Outcome descend(ResidualFunction squares, ResidualPoint start, double[] preferred) {
    LocalFit fit = minimum(squares, start, preferred);
    boolean sound = isSound(squares, fit);
    Optional<ResidualFunction> rough = sound ? Optional.empty() : asRough(squares, fit.sample());
    if (rough.isPresent()) {
      fit = minimum(rough.get(), fit.sample(), preferred);
      sound = isSound(squares, fit, NEAR / squares.count);
    }
    ResidualPoint end = fit.sample();
    return new Outcome(fit, sound && (!looksPoor.test(end.residuals()) || isLinear(squares, end)));
  }

  private static LocalFit minimum(
      ResidualFunction squares, ResidualPoint from, double[] preferred) {
    return LocalFit.of(
        squares, Descent.from(squares, from, ITERATIONS, TOLERANCE, sum -> false), preferred);
  }

  /**
   * Returns the residuals with steps that reach over their roughness, if that is what they need.
   */
  private static Optional<ResidualFunction> asRough(ResidualFunction squares, ResidualPoint at) {
    Jacobian.Column[] columns = Jacobian.precise(squares, at, SMOOTH);
    double worst = Arrays.stream(columns).mapToDouble(Jacobian.Column::error).max().orElseThrow();
    return worst > SMOOTH && worst < USELESS
        ? Optional.of(
            squares.withSteps(Arrays.stream(columns).mapToDouble(Jacobian.Column::step).toArray()))
        : Optional.empty();
  }

  /** Returns whether a fit is a minimum at which every coordinate within its bounds matters. */
  static boolean isSound(ResidualFunction squares, LocalFit fit) {
    return isSound(squares, fit, STALLED);
  }

  private static boolean isSound(ResidualFunction squares, LocalFit fit, double share) {
    double[] x = fit.sample().point();
    long inside =
        IntStream.range(0, x.length)
            .filter(j -> x[j] != squares.lower[j] && x[j] != squares.upper[j])
            .count();
    return fit.rank() == inside && fit.gain() <= share * fit.value() + fit.slack();
  }
}
