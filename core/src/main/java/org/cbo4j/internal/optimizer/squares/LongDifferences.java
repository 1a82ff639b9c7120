package org.cbo4j.internal.optimizer.squares;

import java.util.Arrays;
import org.cbo4j.internal.optimizer.squares.Jacobian.Column;
import org.cbo4j.internal.optimizer.squares.Jacobian.Difference;

/**
 * The derivatives of the trend in rough residuals, whose stairs, jumps or noise are all that a
 * short difference sees. Richardson's extrapolation from two central differences cancels the error
 * of third order, so a step may be a good part of the distance over which the model bends.
 */
public final class LongDifferences {
  /** A column with a greater relative error says nothing about the trend. */
  static final double USELESS = 0.3;

  /** The first step is sought from this share of the coordinate. */
  private static final double GUESS = 1e-3;

  // It changes the residuals by a share of their length that lies between these.
  private static final double LEAST = 0.03;
  private static final double MOST = 0.5;

  private static final double LEAP = 9.7;
  private static final int MOST_LEAPS = 7;

  /** Not a whole number, so that no two steps meet the stairs alike. */
  private static final double GROWTH = 1.83;

  private static final int MOST_STEPS = 22;
  private static final double ENOUGH = 1e-6;

  /** A second difference above this share of the first is noise, or has leapt over a feature. */
  private static final double BENT = 0.7;

  private LongDifferences() {}

  /**
   * Returns the columns, for at most 64 evaluations each. Of a series of growing steps, each takes
   * the one that agrees best with the next. A column is zero only if no step had an effect.
   */
  public static Column[] columns(ResidualFunction squares, ResidualPoint at) {
    Column[] columns = new Column[squares.dimension()];
    Arrays.setAll(columns, j -> best(squares, at, j));
    return columns;
  }

  /** Returns the derivative by one coordinate from a given step, for four evaluations. */
  public static double[] column(ResidualFunction squares, ResidualPoint at, int j, double step) {
    Difference near = Jacobian.difference(squares, at, j, step);
    return extrapolate(near, longer(squares, at, j, near));
  }

  private static Column best(ResidualFunction squares, ResidualPoint at, int j) {
    double x = at.point()[j];
    double room = Math.max(squares.upper[j] - x, x - squares.lower[j]);
    Difference near = first(squares, at, j, room / (GROWTH * GROWTH * GROWTH));
    Difference far = longer(squares, at, j, near);
    double[] slope = extrapolate(near, far);
    Column best = new Column(slope, near.step(), 1);
    int misses = 0;
    for (int k = 0; k < MOST_STEPS && misses < 3 && best.error() > ENOUGH; k++) {
      if (far.step() * GROWTH > room) {
        break;
      }
      Difference farther = longer(squares, at, j, far);
      double[] next = extrapolate(far, farther);
      double error = near.crookedness() < BENT ? Jacobian.relativeGap(squares, slope, next) : 1;
      misses = error < best.error() || best.error() > USELESS ? 0 : misses + 1;
      if (error < best.error()) {
        best = new Column(slope, near.step(), Math.max(error, Math.ulp(1.0)));
      } else if (TriangularFactor.norm(best.slope()) == 0) {
        best = new Column(slope, near.step(), 1);
      }
      near = far;
      far = farther;
      slope = next;
    }
    return best;
  }

  /** Returns a difference that is short beside the scatter, but not needlessly so. */
  private static Difference first(
      ResidualFunction squares, ResidualPoint at, int j, double longest) {
    double x = Math.abs(at.point()[j]);
    double length = Math.sqrt(at.value());
    Difference found =
        Jacobian.difference(squares, at, j, Math.min(longest, GUESS * (x > 0 ? x : 1)));
    for (int k = 0; k < MOST_LEAPS; k++) {
      // A change of zero may be a stair, which a leap could overshoot.
      boolean faint = found.change() < LEAST * length && found.step() < GUESS * Math.max(1, x);
      boolean overshot = found.change() > MOST * length && found.crookedness() > GUESS;
      if (!(faint && found.step() * LEAP < longest) && !overshot) {
        break;
      }
      Difference next =
          Jacobian.difference(squares, at, j, found.step() * (faint ? LEAP : 1 / LEAP));
      if (overshot && next.crookedness() > found.crookedness() && found.crookedness() < BENT) {
        break; // The bend is the roughness.
      }
      if (overshot && k == MOST_LEAPS - 1 && next.change() > MOST * length) {
        return Jacobian.difference(squares, at, j, Math.min(longest, GUESS * (x > 0 ? x : 1)));
      }
      found = next;
    }
    return found;
  }

  private static Difference longer(
      ResidualFunction squares, ResidualPoint at, int j, Difference last) {
    return Jacobian.difference(squares, at, j, last.step() * GROWTH);
  }

  private static double[] extrapolate(Difference near, Difference far) {
    double[] slope = new double[near.slope().length];
    Arrays.setAll(
        slope, i -> near.slope()[i] + (near.slope()[i] - far.slope()[i]) / (GROWTH * GROWTH - 1));
    return slope;
  }
}
