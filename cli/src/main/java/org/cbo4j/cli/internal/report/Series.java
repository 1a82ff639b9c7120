package org.cbo4j.cli.internal.report;

/** Points of a chart, in any order. A value that is not finite leaves a gap. */
@SuppressWarnings("ArrayRecordComponent")
public record Series(String name, double[] x, double[] y, Style style) {
  /** How the points are drawn. */
  public enum Style {
    LINE,
    DASHED,
    POINTS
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

  /** Returns points joined by a dashed line. */
  public static Series dashed(String name, double[] x, double[] y) {
    return new Series(name, x, y, Style.DASHED);
  }

  /** Returns points that are not joined. */
  public static Series points(String name, double[] x, double[] y) {
    return new Series(name, x, y, Style.POINTS);
  }
}
