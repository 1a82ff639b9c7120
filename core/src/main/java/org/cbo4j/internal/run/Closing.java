package org.cbo4j.internal.run;

import java.util.Arrays;
import org.cbo4j.spi.Setup;
import org.jspecify.annotations.Nullable;

/**
 * The evaluations after the last step, one point at a time. First comes the estimate. Then, if the
 * best point has run far out of the start range, its distance is multiplied for as long as the
 * value keeps falling: an optimizer with short steps would never show that there is no minimum.
 */
final class Closing {
  private static final double RUNAWAY_WIDTHS = 10;
  private static final double LEAP = 16;

  private final Tally tally;
  private final double[] startLower;
  private final double[] startUpper;
  private final double[] lower;
  private final double[] upper;
  private final boolean mayProbe;
  private double @Nullable [] next;
  private boolean probing;
  private double estimateValue = Double.NaN;
  private boolean unbounded;

  Closing(Tally tally, Setup setup, double[] estimate, boolean mayProbe) {
    this.tally = tally;
    this.mayProbe = mayProbe;
    startLower = setup.startLower();
    startUpper = setup.startUpper();
    lower = setup.lower();
    upper = setup.upper();
    next = estimate;
  }

  /** Returns the row to evaluate, or null if there is none. */
  double @Nullable [] next() {
    return next;
  }

  void accept(double[] row, double rank) {
    boolean improved = rank < tally.best;
    tally.add(row, rank);
    if (!probing) {
      estimateValue = rank;
    }
    unbounded = tally.best == Double.NEGATIVE_INFINITY;
    next =
        mayProbe && !unbounded && tally.hasBest() && (improved || !probing)
            ? leap(tally.point)
            : null;
    probing = true;
  }

  private double @Nullable [] leap(double[] from) {
    double[] to = from.clone();
    for (int j = 0; j < to.length; j++) {
      double width = startUpper[j] - startLower[j];
      double widths = (from[j] - startLower[j]) / width;
      if (Math.abs(widths) > RUNAWAY_WIDTHS
          && Double.isInfinite(widths > 0 ? upper[j] : lower[j])) {
        unbounded |= Math.abs(widths) > StopRules.FAR;
        to[j] = startLower[j] + LEAP * widths * width;
      }
    }
    return unbounded || Arrays.equals(from, to) ? null : to;
  }

  /** Returns the rank of the estimate, or NaN if it was not evaluated. */
  double estimateValue() {
    return estimateValue;
  }

  boolean isUnbounded() {
    return unbounded;
  }
}
