package org.cbo4j.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cbo4j.internal.run.plan.Constraints;
import org.cbo4j.internal.run.plan.Plan;
import org.cbo4j.internal.run.record.Statistics;
import org.cbo4j.internal.setup.BuiltInSetup;
import org.cbo4j.spi.Optimizer;
import org.jspecify.annotations.Nullable;

/**
 * The evaluations after the last step, one point at a time. First comes the estimate. The others
 * test the answer:
 *
 * <ul>
 *   <li>An estimate that breaks a constraint is {@link ConstraintRepair repaired}.
 *   <li>Under noise, if a given point looks better than the estimate, both are evaluated again.
 *   <li>If the best point has run far out of the start range, its distance is multiplied for as
 *       long as the value keeps falling: short steps would never show that there is no minimum.
 *   <li>A variable whose scale is tiny is moved by that scale, to see whether it matters at all.
 *   <li>A point with a huge coordinate is moved in its last digits, to see whether its value is a
 *       rounding error.
 * </ul>
 */
final class FinalChecks {

  private static final double RUNAWAY_WIDTHS = 10;
  private static final double LEAP = 16;

  /** A scale below this, in the user's unit, may come from a start that was meant as 0. */
  private static final double TINY = 1e-6;

  private static final int MOST_TINY = 10;

  /** Beside a number of this size, in the user's unit, ordinary terms lose most of their digits. */
  private static final double HUGE = 1e12;

  private enum Check {
    ESTIMATE,
    REPAIR,
    COMPARISON,
    LEAP,
    TINY_SCALE,
    LAST_DIGITS
  }

  private final Statistics seen;
  private final StartPoints start;
  private final BuiltInSetup setup;
  private final Constraints constraints;
  private @Nullable ConstraintRepair repair;
  private double[] estimateDetails = {};
  private double[] estimate = {};
  private final double[] lower;
  private final double[] upper;
  private final double[] units;
  private final boolean noisy;
  private boolean confined;
  private boolean mayProbe;
  private boolean doubtsScales;

  private Check check = Check.ESTIMATE;
  private double @Nullable [] next;
  private double estimateValue = Double.NaN;
  private boolean unbounded;
  private boolean rounded;

  /** The values of a comparison, in turn at the given point and at the estimate. */
  private final List<Double> compared = new ArrayList<>();

  private int axis = -1;
  private int tinyAxes;
  private final List<Integer> idleAxes = new ArrayList<>();
  private double[] repeated = {};

  FinalChecks(Statistics seen, BuiltInSetup setup, StartPoints start, Constraints constraints) {
    this.setup = setup;
    this.constraints = constraints;
    this.seen = seen;
    this.start = start;

    lower = setup.lower();
    upper = setup.upper();
    units = setup.units();
    noisy = setup.isNoisy();
  }

  /** Begins with the estimate. A run that was cut short {@code mayProbe} no further. */
  void begin(Optimizer optimizer, boolean mayProbe, boolean doubtsScales) {
    estimate = optimizer.estimate();
    confined = optimizer.isConfined();
    this.mayProbe = mayProbe && !confined;
    this.doubtsScales = doubtsScales;
    next = estimate;
  }

  /** Returns the row to evaluate, or null if there is none. */
  double @Nullable [] next() {
    return next;
  }

  /** Takes the outcome of the last row, and has it recorded once it has seen the best before it. */
  void accept(double cost, double[] details, Runnable record) {
    double best = seen.bestCost();
    boolean again = seen.hasBest() && Arrays.equals(next, seen.bestRow());
    record.run();
    unbounded |= seen.isFeasible() && seen.bestCost() == Double.NEGATIVE_INFINITY;
    boolean same = cost == best || Math.abs(cost - best) <= 1e-9 * Math.abs(best);
    next =
        switch (check) {
          case ESTIMATE -> {
            repeated = again && !same && !noisy ? new double[] {best, cost} : repeated;
            yield afterEstimate(cost, details);
          }
          case REPAIR -> {
            ConstraintRepair moving = Objects.requireNonNull(repair);
            moving.accept(details);
            if (moving.hasStepped() && constraints.violation(details) == 0) {
              estimate = Objects.requireNonNull(next);
              yield afterEstimate(cost, details);
            }
            yield moving.next();
          }
          case COMPARISON -> {
            compared.add(cost);
            yield compare();
          }
          case LEAP -> seen.bestCost() < best ? leap() : nudge();
          case TINY_SCALE -> {
            if (same && constraints.count() == 0) {
              idleAxes.add(axis);
            }
            yield nudge();
          }
          case LAST_DIGITS -> {
            rounded = Double.isFinite(cost) && cost - best > 1e-6 * Math.max(1, Math.abs(best));
            yield null;
          }
        };
  }

  private double @Nullable [] afterEstimate(double cost, double[] details) {
    if (constraints.violation(details) > 0) {
      if (confined) {
        return null;
      }
      check = Check.REPAIR;
      repair = new ConstraintRepair(constraints, setup, estimate, details);
      return repair.next();
    }
    estimateValue = cost;
    estimateDetails = details;
    return noisy ? compare() : leap();
  }

  /** Returns the estimate, repaired if that was needed, and its details if it has a value. */
  double[] estimate() {
    return estimate;
  }

  double[] estimateDetails() {
    return estimateDetails;
  }

  private double @Nullable [] compare() {
    check = Check.COMPARISON;
    if (!(start.bestGivenValue() < estimateValue) || compared.size() == 2 * Plan.REPEATS) {
      return null;
    }
    return compared.size() % 2 == 0 ? start.bestGiven().orElseThrow() : estimate;
  }

  private double @Nullable [] leap() {
    if (!mayProbe || unbounded || !seen.isFeasible()) {
      return null;
    }
    check = Check.LEAP;
    double[] from = start.declared().lower();
    double[] to = seen.bestRow().clone();
    for (int j = 0; j < to.length; j++) {
      double width = start.declared().upper()[j] - from[j];
      double widths = (to[j] - from[j]) / width;
      if (Math.abs(widths) > RUNAWAY_WIDTHS
          && Double.isInfinite(widths > 0 ? upper[j] : lower[j])) {
        unbounded |= StopRules.isFar(widths, units[j]);
        to[j] = from[j] + LEAP * widths * width;
      }
    }
    return unbounded ? null : Arrays.equals(seen.bestRow(), to) ? nudge() : to;
  }

  private double @Nullable [] nudge() {
    check = Check.TINY_SCALE;
    while (doubtsScales && tinyAxes < MOST_TINY && ++axis < units.length) {
      if (units[axis] > 1 / TINY && Double.isInfinite(upper[axis] - lower[axis])) {
        tinyAxes++;
        double[] row = seen.bestRow().clone();
        row[axis] += Double.isInfinite(upper[axis]) ? 1 : -1;
        return row;
      }
    }
    check = Check.LAST_DIGITS;
    double[] point = seen.bestRow();
    return IntStream.range(0, point.length).anyMatch(j -> Math.abs(point[j]) > HUGE * units[j])
        ? Arrays.stream(point).map(u -> u + 4 * Math.ulp(u)).toArray()
        : null;
  }

  /** Returns the cost of the estimate, or NaN if it was not evaluated or is infeasible. */
  double estimateValue() {
    return compared.size() < 2 ? estimateValue : mean(1);
  }

  /** Returns the cost of the best given point: a mean of fresh values, if it has got any. */
  double givenValue() {
    return compared.size() < 2 ? start.bestGivenValue() : mean(0);
  }

  private double mean(int first) {
    int pairs = compared.size() / 2;
    double sum = 0;
    for (int k = 0; k < pairs; k++) {
      sum += compared.get(2 * k + first);
    }
    return sum / pairs;
  }

  boolean isUnbounded() {
    return unbounded;
  }

  /** Returns whether the best value depends on the last digits of its point. */
  boolean isRounded() {
    return rounded;
  }

  /** Returns the free variables that a move by their whole scale did not show in the value. */
  List<Integer> idleAxes() {
    return idleAxes;
  }

  /** Returns two different costs that one point got, if any did. */
  Optional<double[]> disagreement() {
    return repeated.length == 0 ? Optional.empty() : Optional.of(repeated);
  }
}
