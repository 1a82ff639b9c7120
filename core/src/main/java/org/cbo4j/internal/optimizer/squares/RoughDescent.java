package org.cbo4j.internal.optimizer.squares;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cbo4j.internal.optimizer.squares.Jacobian.Column;

/**
 * Descends to the minimum of the trend in rough residuals, by {@link LongDifferences}. Near it the
 * roughness decides which of two points has the lower sum. So the last steps are those of Gauss and
 * Newton, and are judged by the gain that is left and not by the sum.
 */
final class RoughDescent {
  private static final int ROUNDS = 4;
  private static final int ITERATIONS = 20;
  private static final double TOLERANCE = 1e-4;
  private static final int LAST_STEPS = 4;

  // Gains in variances, which are squared distances from the minimum in standard errors.
  private static final double NEAR = 9;
  private static final double SETTLED = 1;
  private static final double DONE = 0.003;

  private RoughDescent() {}

  /**
   * Where the descent has ended.
   *
   * @param steps the step of a difference in each coordinate
   * @param settled whether that is a minimum at which every coordinate matters
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record End(ResidualPoint sample, double[] steps, boolean settled) {}

  /** A Gauss–Newton step: its end, and its gain in variances. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Step(double[] target, double gain, boolean fullRank) {}

  /**
   * Goes on from where a descent by short differences has stalled. Their false slopes may have
   * flung it across zero, to the negative of a width, so then it begins anew as well.
   */
  static Optional<End> after(ResidualFunction squares, ResidualPoint start, ResidualPoint stalled) {
    Optional<End> end = from(squares, stalled);
    ResidualPoint reached = end.map(End::sample).orElse(stalled);
    if (IntStream.range(0, squares.dimension())
        .noneMatch(j -> start.point()[j] * reached.point()[j] < 0)) {
      return end;
    }
    double ceiling = reached.value() + NEAR * variance(squares, reached);
    return from(squares, start)
        .filter(anew -> anew.settled() && anew.sample().value() <= ceiling)
        .or(() -> end);
  }

  /** Returns nothing if long differences show no trend. */
  static Optional<End> from(ResidualFunction squares, ResidualPoint start) {
    Optional<End> end = Optional.empty();
    ResidualPoint at = start;
    for (int round = 0; round < ROUNDS; round++) {
      Column[] columns = LongDifferences.columns(squares, at);
      long useful = Arrays.stream(columns).filter(c -> c.error() < LongDifferences.USELESS).count();
      if (useful == 0) {
        break;
      }
      double[] steps = Arrays.stream(columns).mapToDouble(Column::step).toArray();
      Step step =
          step(squares, at, Arrays.stream(columns).map(Column::slope).toArray(double[][]::new));
      if (step.gain() > NEAR) {
        ResidualPoint lower =
            Descent.from(squares.withSteps(steps), at, ITERATIONS, TOLERANCE, sum -> false);
        boolean far = at.value() - lower.value() > NEAR * variance(squares, lower);
        at = lower;
        if (far) {
          end = Optional.of(new End(at, steps, false));
          continue; // Other steps may suit the new point.
        }
        step = step(squares, at, steps);
      }
      return Optional.of(finish(squares, at, step, steps));
    }
    return end;
  }

  private static End finish(
      ResidualFunction squares, ResidualPoint from, Step first, double[] steps) {
    double ceiling = from.value() + NEAR * variance(squares, from);
    ResidualPoint best = from;
    Step least = first;
    Step step = first;
    for (int k = 0; k < LAST_STEPS && step.fullRank() && least.gain() > DONE; k++) {
      ResidualPoint next = squares.at(step.target());
      if (next.value() > ceiling) {
        break;
      }
      step = step(squares, next, steps);
      if (step.gain() < least.gain()) {
        best = next;
        least = step;
      }
    }
    return new End(best, steps, least.fullRank() && least.gain() <= SETTLED);
  }

  private static Step step(ResidualFunction squares, ResidualPoint at, double[] steps) {
    double[][] slopes = new double[steps.length][];
    Arrays.setAll(slopes, j -> LongDifferences.column(squares, at, j, steps[j]));
    return step(squares, at, slopes);
  }

  /** Overwrites the slopes. */
  private static Step step(ResidualFunction squares, ResidualPoint at, double[][] slopes) {
    int n = slopes.length;
    double[][] columns = Arrays.copyOf(slopes, n + 1);
    columns[n] = squares.copyOf(at);
    int open = n;
    for (int j = 0; j < n; j++) {
      double x = at.point()[j];
      double slope = TriangularFactor.dot(columns[n], columns[j]);
      if ((x == squares.lower[j] && slope >= 0) || (x == squares.upper[j] && slope <= 0)) {
        Arrays.fill(columns[j], 0);
        open--;
      }
    }
    double[][] r = TriangularFactor.of(columns, 1e-7);
    double[] move = new double[n];
    double gain = 0;
    for (int j = n - 1; j >= 0; j--) {
      if (r[j][j] > 0) {
        move[j] = -(r[j][n] + TriangularFactor.dot(move, r[j])) / r[j][j];
        gain += r[j][n] * r[j][n];
        open--;
      }
    }
    Arrays.setAll(move, j -> at.point()[j] + move[j]);
    return new Step(move, gain > 0 ? gain / variance(squares, at) : 0, open == 0);
  }

  private static double variance(ResidualFunction squares, ResidualPoint at) {
    return at.value() / Math.max(1, squares.count - squares.dimension());
  }
}
