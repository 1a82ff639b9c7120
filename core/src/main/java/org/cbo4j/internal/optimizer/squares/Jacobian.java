package org.cbo4j.internal.optimizer.squares;

import java.util.Arrays;

/**
 * The derivatives of residuals, by central differences, or one-sided ones at the edge of the box or
 * of the function's domain. A step is relative to its coordinate. It grows where rounding would
 * drown its effect, as for an offset near zero, and shrinks where it would leap over a feature, as
 * for a peak's position among timestamps.
 */
public final class Jacobian {
  /** The cube root of the precision balances rounding against truncation. */
  private static final double STEP = 6e-6;

  /** A change below this share of the model's size has too few digits. */
  private static final double FAINT = 1e-7;

  /** A second difference above this share of the first shows that the step is too long. */
  private static final double BENT = 1e-4;

  /** A second difference below this share of the model's size is rounding. */
  private static final double NOISE = 1e-14;

  /** A length below this is finite however it is rounded. */
  private static final double SAFE = 1e300;

  private static final int RETRIES = 5;

  private static final double PRECISION = 3e-16;

  /** Columns that differ by more than this share are noise, so longer steps must be tried. */
  private static final double UNRELATED = 0.5;

  private static final double GROWTH = 4.3;
  private static final int MOST_STEPS = 30;

  private Jacobian() {}

  /** A column, and the lengths of the first and second difference that gave it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Difference(double step, double[] slope, double change, double bend) {
    double crookedness() {
      return bend / change;
    }

    boolean isBent(double size) {
      return bend > BENT * change && bend > NOISE * size;
    }
  }

  /** Returns a finite column for each coordinate: zeros where no derivative can be had. */
  public static double[][] columns(ResidualFunction squares, ResidualPoint at) {
    return Arrays.stream(differences(squares, at)).map(Difference::slope).toArray(double[][]::new);
  }

  /**
   * A column with as many digits as any step gives.
   *
   * @param error relative to the column's length; 1 or more if the column is unknown
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Column(double[] slope, double step, double error) {
    /** Returns the length of an error in the residuals that would explain the column's. */
    public double noise() {
      return error * step * TriangularFactor.norm(slope);
    }
  }

  /**
   * Returns the columns at several times the cost of {@link #columns}. Of a series of growing
   * steps, each takes the one that agrees best with the next. A linear term gets all its digits.
   *
   * @param enough a relative error that ends the series
   */
  public static Column[] precise(ResidualFunction squares, ResidualPoint at, double enough) {
    Difference[] rough = differences(squares, at);
    Column[] columns = new Column[rough.length];
    Arrays.setAll(columns, j -> precise(squares, at, j, rough[j], enough));
    return columns;
  }

  private static Column precise(
      ResidualFunction squares, ResidualPoint at, int j, Difference rough, double enough) {
    double x = at.point()[j];
    double room = Math.max(squares.upper[j] - x, x - squares.lower[j]);
    if (enough > 0 && rough.step() * GROWTH <= room) {
      double[] longer = column(squares, at, j, rough.step() * GROWTH);
      double error = relativeGap(squares, rough.slope(), longer);
      squares.recycle(longer);
      if (error <= enough) {
        return new Column(rough.slope(), rough.step(), Math.max(error, PRECISION));
      }
    }
    squares.recycle(rough.slope());
    double shortest = rough.step() / (GROWTH * GROWTH);
    double step = Math.max(Math.ulp(x), Math.min(shortest, room / (GROWTH * GROWTH * GROWTH)));
    Difference last = difference(squares, at, j, step);
    Column best = new Column(last.slope(), last.step(), 1);
    int misses = 0;
    for (int k = 0;
        k < MOST_STEPS && misses < 4 && best.error() > Math.max(enough, PRECISION);
        k++) {
      step *= GROWTH;
      if (step > room) {
        break;
      }
      Difference next = difference(squares, at, j, step);
      double error = relativeGap(squares, last.slope(), next.slope());
      misses = error < best.error() || best.error() > UNRELATED ? 0 : misses + 1;
      double[] unused = error < best.error() ? best.slope() : last.slope();
      if (error < best.error()) {
        best = new Column(last.slope(), last.step(), Math.max(error, PRECISION));
      }
      // At first the best column is the last one.
      if (k > 0) {
        squares.recycle(unused);
      }
      last = next;
    }
    return best;
  }

  static double relativeGap(ResidualFunction squares, double[] from, double[] to) {
    double[] gap = squares.zeros();
    double gapSquare = 0;
    double square = 0;
    for (int i = 0; i < gap.length; i++) {
      gap[i] = to[i] - from[i];
      gapSquare += gap[i] * gap[i];
      square += from[i] * from[i];
    }
    double share = TriangularFactor.norm(gap, gapSquare) / TriangularFactor.norm(from, square);
    squares.recycle(gap);
    return share;
  }

  /** Returns the derivative by one coordinate, from a given step. */
  public static double[] column(ResidualFunction squares, ResidualPoint at, int j, double step) {
    return difference(squares, at, j, step).slope();
  }

  private static Difference[] differences(ResidualFunction squares, ResidualPoint at) {
    Difference[] first = new Difference[squares.dimension()];
    if (squares.steps().length > 0) {
      Arrays.setAll(first, j -> difference(squares, at, j, squares.steps()[j]));
      return first;
    }
    double size = Math.sqrt(at.value());
    for (int j = 0; j < first.length; j++) {
      double x = Math.abs(at.point()[j]);
      first[j] = difference(squares, at, j, STEP * (x > 0 ? x : 1));
      if (!first[j].isBent(0)) {
        size = Math.max(size, first[j].change() / STEP / 2);
      }
    }
    for (int j = 0; j < first.length; j++) {
      first[j] =
          first[j].isBent(size)
              ? shorten(squares, at, j, first[j], size)
              : lengthen(squares, at, j, first[j], size);
    }
    return first;
  }

  private static Difference shorten(
      ResidualFunction squares, ResidualPoint at, int j, Difference first, double size) {
    Difference best = first;
    for (int k = 0; k < RETRIES && best.isBent(size); k++) {
      double factor = Math.max(1e-3, 0.1 * BENT / best.crookedness());
      Difference next = difference(squares, at, j, best.step() * factor);
      if (best.crookedness() < 0.1 && !(next.crookedness() < best.crookedness())) {
        break; // The bend is the model's own rounding.
      }
      squares.recycle(best.slope());
      best = next;
    }
    return best;
  }

  private static Difference lengthen(
      ResidualFunction squares, ResidualPoint at, int j, Difference first, double size) {
    double longest = 1e3 * (Math.abs(at.point()[j]) + 1);
    Difference best = first;
    for (int k = 0; k < RETRIES && best.change() < FAINT * size && best.step() < longest; k++) {
      double step =
          best.change() > 0
              ? best.step() * 10 * FAINT * size / best.change()
              : Math.max(1e6 * best.step(), Math.sqrt(STEP * best.step()));
      Difference next = difference(squares, at, j, Math.min(step, longest));
      if (next.isBent(size) || next.change() < best.change()) {
        break;
      }
      squares.recycle(best.slope());
      best = next;
    }
    return best;
  }

  static Difference difference(ResidualFunction squares, ResidualPoint at, int j, double wanted) {
    // A step that the coordinate can take exactly, so that both neighbours are equally far.
    double x = Math.abs(at.point()[j]);
    double step = Math.max(Math.ulp(x), (x + wanted) - x);
    ResidualPoint before = beside(squares, at, j, -step);
    ResidualPoint after = beside(squares, at, j, step);
    double back = at.point()[j] - before.point()[j];
    double forth = after.point()[j] - at.point()[j];
    double[] low = before.residuals();
    double[] middle = at.residuals();
    double[] slope = after.residuals();
    double first = 0;
    double second = 0;
    for (int i = 0; i < slope.length; i++) {
      double bend = (slope[i] - middle[i]) - (middle[i] - low[i]);
      second += bend * bend;
      slope[i] -= low[i];
      first += slope[i] * slope[i];
    }
    squares.recycle(low);
    double change = TriangularFactor.norm(slope, first);
    double factor = 1 / (back + forth);
    TriangularFactor.scale(slope, factor);
    if (!(Math.abs(change * factor) < SAFE) && !Double.isFinite(TriangularFactor.norm(slope))) {
      Arrays.fill(slope, 0);
      return new Difference(step, slope, 0, 0);
    }
    boolean central = Math.abs(back - forth) < 0.01 * step;
    return new Difference(step, slope, change, central ? Math.sqrt(second) : 0);
  }

  /** Returns the neighbour, or a copy of the sample if there is no usable one. */
  private static ResidualPoint beside(
      ResidualFunction squares, ResidualPoint at, int j, double step) {
    double[] point = squares.clamp(at.moved(j, step));
    if (point[j] != at.point()[j]) {
      ResidualPoint neighbour = squares.at(point);
      if (neighbour.isFinite()) {
        return neighbour;
      }
    }
    return new ResidualPoint(at.point(), squares.copyOf(at), at.value());
  }
}
