package org.cbo4j.internal.optimizer.squares;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * Variable projection: the coordinates in which the residuals are linear, such as amplitudes and
 * offsets, are solved for, so that only the others need searching.
 */
final class VariableProjection {
  /** A second difference below this share of the residuals is rounding. */
  private static final double STRAIGHT = 1e-11;

  /** A column of which no more than this share is new differs from the others by rounding. */
  private static final double DEPENDENT = 4e-15;

  /** Enough changes of a step to cross the range of doubles. */
  private static final int ATTEMPTS = 6;

  private final ResidualFunction squares;
  private final int[] linear;
  private final int[] others;

  /** The marks are those of {@link #findLinear}. */
  VariableProjection(ResidualFunction squares, double[] marks) {
    this.squares = squares;
    linear = IntStream.range(0, marks.length).filter(j -> marks[j] != 0).toArray();
    others = IntStream.range(0, marks.length).filter(j -> marks[j] == 0).toArray();
  }

  /** Marks with 1 some coordinates in which, together, the residuals are linear at all probes. */
  static double[] findLinear(ResidualFunction squares, List<ResidualPoint> probes) {
    double[] marks = new double[squares.dimension()];
    for (int j = 0; j < marks.length && !probes.isEmpty(); j++) {
      int candidate = j;
      marks[j] = 1;
      boolean straight =
          probes.stream().allMatch(probe -> isStraight(squares, probe, marks))
              && probes.stream().anyMatch(probe -> actsLinearly(squares, probe, candidate));
      marks[j] = straight ? 1 : 0;
    }
    return marks;
  }

  /** On a plateau every coordinate looks straight, so one must also show its effect far away. */
  private static boolean actsLinearly(ResidualFunction squares, ResidualPoint from, int j) {
    double x = from.point()[j];
    double length = 1e3 * (Math.abs(x) + 1 + Math.sqrt(from.value()));
    ResidualPoint half = squares.at(from.moved(j, inward(squares, j, x, length) / 2));
    ResidualPoint whole = squares.at(from.moved(j, inward(squares, j, x, length)));
    double bend = half.bend(from, whole);
    double change = TriangularFactor.norm(whole.subtract(from));
    squares.recycle(half.residuals(), whole.residuals());
    return change > 0 && bend < 1e-6 * change;
  }

  static boolean isStraight(ResidualFunction squares, ResidualPoint from, double[] marks) {
    double[] middle = from.point().clone();
    double[] end = from.point().clone();
    for (int j = 0; j < marks.length; j++) {
      // Unequal steps, so that no two coordinates cancel.
      double step = marks[j] * inward(squares, j, end[j], Math.abs(end[j]) + 1) / (2.3 + 0.1 * j);
      middle[j] += step;
      end[j] += 2 * step;
    }
    ResidualPoint half = squares.at(middle);
    ResidualPoint whole = squares.at(end);
    double bend = half.bend(from, whole);
    squares.recycle(half.residuals(), whole.residuals());
    return whole.isFinite() && bend <= STRAIGHT * Math.sqrt(from.value() + whole.value());
  }

  /** Returns a step of at most the given length toward the farther bound. */
  private static double inward(ResidualFunction squares, int j, double x, double length) {
    double up = squares.upper[j] - x;
    double down = x - squares.lower[j];
    return up >= down ? Math.min(length, up) : -Math.min(length, down);
  }

  /** Returns the coordinates that must be searched. */
  int[] others() {
    return others.clone();
  }

  /** Evaluates a point without its linear terms, as far as the bounds allow. */
  ResidualPoint bare(double[] point) {
    double[] bare = point.clone();
    Arrays.stream(linear).forEach(j -> bare[j] = 0);
    return squares.at(bare);
  }

  /** Evaluates a point with the best linear coordinates, cut to their bounds. */
  ResidualPoint solve(double[] point) {
    ResidualPoint base = bare(point);
    int n = linear.length;
    if (n == 0 || !base.isFinite()) {
      return base;
    }
    double[][] columns = new double[n + 1][];
    double[] steps = new double[n];
    double size = Math.sqrt(base.value());
    for (int k = 0; k < n; k++) {
      int j = linear[k];
      double length = point[j] == 0 ? 1 : 1e3 * Math.abs(point[j]);
      double leap = 1e16;
      double change = 0;
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        steps[k] = inward(squares, j, base.point()[j], length);
        columns[k] = squares.at(base.moved(j, steps[k])).subtract(base);
        change = TriangularFactor.norm(columns[k]);
        // A column has all its digits once it is as long as the residuals that were subtracted.
        if (Double.isFinite(change) && (change >= size || Math.abs(steps[k]) < length)) {
          break;
        }
        length =
            !Double.isFinite(change)
                ? Math.abs(steps[k]) / leap
                : change > 0 ? length * 4 * (size / change) : length * leap;
        leap = Math.min(1e150, leap * leap * leap);
      }
      if (!Double.isFinite(change)) {
        return base;
      }
    }
    columns[n] = base.residuals();
    double[][] r = TriangularFactor.of(columns, DEPENDENT);
    squares.recycle(columns);
    double[] shares = new double[n + 1];
    shares[n] = 1;
    double[] solved = base.point().clone();
    for (int k = n - 1; k >= 0; k--) {
      shares[k] = r[k][k] == 0 ? 0 : -TriangularFactor.dot(r[k], shares) / r[k][k];
      solved[linear[k]] += shares[k] * steps[k];
    }
    return squares.at(solved);
  }

  /** Like {@link Descent#from}, in the other coordinates, with the linear ones always solved. */
  ResidualPoint descend(
      ResidualPoint start, int iterations, double tolerance, DoublePredicate enough) {
    if (linear.length == 0 || others.length == 0) {
      return start;
    }
    ResidualFunction reduced =
        squares.derive(
            pick(squares.lower),
            pick(squares.upper),
            (part, out) -> {
              ResidualPoint solved = solve(merge(start.point(), part));
              System.arraycopy(solved.residuals(), 0, out, 0, out.length);
              squares.recycle(solved.residuals());
              return solved.value();
            });
    ResidualPoint first = new ResidualPoint(pick(start.point()), start.residuals(), start.value());
    ResidualPoint end = Descent.from(reduced, first, iterations, tolerance, enough);
    return end.value() < start.value() ? solve(merge(start.point(), end.point())) : start;
  }

  private double[] pick(double[] whole) {
    return Arrays.stream(others).mapToDouble(j -> whole[j]).toArray();
  }

  private double[] merge(double[] whole, double[] part) {
    double[] merged = whole.clone();
    for (int k = 0; k < part.length; k++) {
      merged[others[k]] = part[k];
    }
    return merged;
  }
}
