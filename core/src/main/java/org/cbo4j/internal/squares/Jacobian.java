package org.cbo4j.internal.squares;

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

  private static final int RETRIES = 3;

  private Jacobian() {}

  /** A column, and the lengths of the first and second difference that gave it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Difference(double step, double[] slope, double change, double bend) {
    boolean isBent() {
      return bend > BENT * change;
    }
  }

  /** Returns a finite column for each coordinate: zeros where no derivative can be had. */
  public static double[][] columns(Squares squares, Sample at) {
    Difference[] first = new Difference[squares.dimension()];
    double size = Math.sqrt(at.value());
    for (int j = 0; j < first.length; j++) {
      double x = Math.abs(at.point()[j]);
      first[j] = difference(squares, at, j, STEP * (x > 0 ? x : 1));
      size = Math.max(size, first[j].change() / STEP / 2);
    }
    double[][] columns = new double[first.length][];
    for (int j = 0; j < first.length; j++) {
      columns[j] = refine(squares, at, j, first[j], FAINT * size).slope();
    }
    return columns;
  }

  private static Difference refine(
      Squares squares, Sample at, int j, Difference first, double faint) {
    Difference best = first;
    for (int k = 0; k < RETRIES; k++) {
      double factor;
      if (best.change() < faint) {
        factor = Math.min(1e5, 10 * faint / best.change());
      } else if (best.isBent()) {
        factor = Math.max(1e-3, 0.1 * BENT * best.change() / best.bend());
      } else {
        break;
      }
      Difference next = difference(squares, at, j, best.step() * factor);
      if (next.isBent() && next.bend() * best.change() >= best.bend() * next.change()) {
        break;
      }
      if (next.change() == 0 && best.change() > 0) {
        break;
      }
      best = next;
    }
    return best;
  }

  private static Difference difference(Squares squares, Sample at, int j, double step) {
    Sample before = beside(squares, at, j, -step);
    Sample after = beside(squares, at, j, step);
    double back = at.point()[j] - before.point()[j];
    double forth = after.point()[j] - at.point()[j];
    double[] slope = after.minus(before);
    double change = Triangle.norm(slope);
    Triangle.scale(slope, 1 / (back + forth));
    if (!Double.isFinite(Triangle.norm(slope))) {
      return new Difference(step, new double[slope.length], 0, 0);
    }
    boolean central = Math.abs(back - forth) < 0.01 * step;
    return new Difference(step, slope, change, central ? at.bend(before, after) : 0);
  }

  /** Returns the neighbour, or the sample itself if there is no usable one. */
  private static Sample beside(Squares squares, Sample at, int j, double step) {
    double[] point = squares.clamp(at.moved(j, step));
    Sample neighbour = point[j] == at.point()[j] ? at : squares.at(point);
    return neighbour.isFinite() ? neighbour : at;
  }
}
