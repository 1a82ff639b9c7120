package org.cbo4j.report.figure;

import java.util.Arrays;

/** Points of a chart, in any order. A value that is not finite leaves a gap. */
@SuppressWarnings("ArrayRecordComponent")
public record Series(String name, double[] x, double[] y, Style style) {
  /** How the points are drawn. */
  public enum Style {
    LINE,
    STAIRS,
    DASHED,
    POINTS,
    BAND
  }

  /** Checks that the coordinates pair up. */
  public Series {
    if (x.length != y.length) {
      throw new IllegalArgumentException(name + " has " + x.length + " x and " + y.length + " y");
    }
  }

  /** Returns points joined by a solid line. */
  public static Series line(String name, double[] x, double[] y) {
    return new Series(name, x, y, Style.LINE);
  }

  /** Returns values that each hold until the next point, as a best value does. */
  static Series stairs(String name, double[] x, double[] y) {
    return new Series(name, x, y, Style.STAIRS);
  }

  /** Returns points joined by a dashed line. */
  public static Series dashed(String name, double[] x, double[] y) {
    return new Series(name, x, y, Style.DASHED);
  }

  /** Returns the area between two lines. Its points run along the upper one, and back below. */
  public static Series band(String name, double[] x, double[] lower, double[] upper) {
    int last = 2 * x.length - 1;
    double[] xs = Arrays.copyOf(x, last + 1);
    double[] ys = Arrays.copyOf(upper, last + 1);
    for (int i = 0; i < x.length; i++) {
      xs[last - i] = x[i];
      ys[last - i] = lower[i];
    }
    return new Series(name, xs, ys, Style.BAND);
  }

  /** Returns points that are not joined. */
  public static Series points(String name, double[] x, double[] y) {
    return new Series(name, x, y, Style.POINTS);
  }
}
