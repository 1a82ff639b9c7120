package org.cbo4j.cli.internal.output;

import java.util.OptionalDouble;

/**
 * The time that a run has left, given only while its pace is steady. A run's first steps, and a
 * stage of another kind, can be many times slower than the rest.
 */
final class TimeForecast {
  /** The paces of two successive spans of time may differ by this factor. */
  private static final double STEADY = 1.3;

  /** Each span ends once the run is older by this factor, and by a second. */
  private static final double SPAN = 1.4;

  private double spanStart = Double.NaN;
  private double fractionThen;

  /** The fraction that was done in each second of the last span. */
  private double pace = Double.NaN;

  private boolean steady;

  void note(double seconds, double fraction) {
    if (seconds < Math.max(SPAN * spanStart, spanStart + 1)) {
      return;
    }
    double latest = (fraction - fractionThen) / (seconds - spanStart);
    steady = latest < STEADY * pace && pace < STEADY * latest;
    pace = latest;
    spanStart = seconds;
    fractionThen = fraction;
  }

  OptionalDouble secondsLeft(double fraction) {
    return steady ? OptionalDouble.of((1 - fraction) / pace) : OptionalDouble.empty();
  }
}
