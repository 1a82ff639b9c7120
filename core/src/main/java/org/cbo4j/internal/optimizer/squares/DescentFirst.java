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
 * @param size the length of the data, in the residuals' unit
 */
public record DescentFirst(Predicate<double[]> looksPoor, double size) {
  /** A search that follows goes on for 200 evaluations per variable without a gain. */
  private static final double EFFORT = 0.005;

  /** It goes on so many times as long if it has only found a plateau or a valley with no end. */
  static final int LONGER = 4;

  private static final int ITERATIONS = 100;
  private static final double TOLERANCE = 1e-12;

  /** A step that promises a greater share of the sum shows that the descent has stalled. */
  private static final double STALLED = 1e-6;

  /** An error above this share of the data is more than the rounding of doubles. */
  private static final double NOISY = 1e-11;

  /** Short differences of smooth residuals have a smaller relative error. */
  private static final double SMOOTH = 1e-7;

  /** The end of the descent, whether it makes a search needless, and whether it was rough. */
  record Outcome(LocalFit fit, boolean accepted, boolean rough) {}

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
    ResidualPoint end = Descent.from(squares, start, ITERATIONS, TOLERANCE, sum -> false);
    LocalFit fit = LocalFit.of(squares, end, preferred);
    boolean sound = isSound(squares, fit);
    Optional<RoughDescent.End> rough =
        isRough(squares, fit, sound, Math.max(size, Math.sqrt(start.value())))
            ? RoughDescent.after(squares, start, end)
            : Optional.empty();
    if (rough.isPresent()) {
      end = rough.get().sample();
      fit = LocalFit.of(squares.withSteps(rough.get().steps()), end, preferred);
      sound = rough.get().settled();
    }
    boolean accepted = sound && (!looksPoor.test(end.residuals()) || isLinear(squares, end));
    return new Outcome(fit, accepted, rough.isPresent());
  }

  /** Returns whether roughness may have ended a descent. */
  private static boolean isRough(
      ResidualFunction squares, LocalFit fit, boolean sound, double scale) {
    // Noise gives so much slack that any point passes for a minimum.
    double noise = NOISY * scale;
    if (fit.slack() > 4 * noise * (Math.sqrt(fit.value()) + noise)
        && fit.gain() > STALLED * fit.value() + noise * noise) {
      return true;
    }
    return !sound
        && Arrays.stream(Jacobian.precise(squares, fit.sample(), SMOOTH))
            .anyMatch(column -> column.noise() > noise);
  }

  /** Returns whether a fit is a minimum at which every coordinate within its bounds matters. */
  static boolean isSound(ResidualFunction squares, LocalFit fit) {
    double[] x = fit.sample().point();
    long inside =
        IntStream.range(0, x.length)
            .filter(j -> x[j] != squares.lower[j] && x[j] != squares.upper[j])
            .count();
    return fit.rank() == inside && fit.gain() <= STALLED * fit.value() + fit.slack();
  }
}
