package org.cbo4j.internal.run.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;
import org.cbo4j.internal.shared.Numbers;

/**
 * The points that the user gave, in the user's coordinates.
 *
 * @param table the rows to start from
 * @param guess the variables' starts, if any has one; the others are in the middle of their range
 * @param known the points with a known outcome that the space holds
 */
public record GivenPoints(List<double[]> table, Optional<double[]> guess, List<KnownPoint> known) {
  /** Refuses a table that does not fit the space. */
  public static GivenPoints of(
      SearchSpace space, List<double[]> table, List<KnownPoint> offered, int outputs) {
    List<KnownPoint> known = usable(space, offered, outputs);
    for (int row = 0; row < table.size(); row++) {
      check(space, row + 1, table.get(row));
    }
    if (IntStream.range(0, space.dimension())
        .mapToObj(space::variable)
        .noneMatch(
            variable -> variable.start().isPresent() && variable.lower() < variable.upper())) {
      return new GivenPoints(table, Optional.empty(), known);
    }
    double[] guess = new double[space.dimension()];
    Arrays.setAll(
        guess,
        j ->
            space
                .variable(j)
                .start()
                .orElseGet(() -> space.variable(j).nearest(middle(space.variable(j)))));
    return new GivenPoints(table, Optional.of(guess), known);
  }

  /** Returns the known points that the space holds, and refuses one of the wrong shape. */
  public static List<KnownPoint> usable(SearchSpace space, List<KnownPoint> offered, int outputs) {
    for (KnownPoint point : offered) {
      if (point.x().length != space.dimension() || point.outputs().length != outputs) {
        throw new InvalidInputException(
            "a known point has "
                + point.x().length
                + " coordinates and "
                + point.outputs().length
                + " outputs, but the problem has "
                + space.dimension()
                + " and "
                + outputs);
      }
    }
    return offered.stream()
        .filter(
            point ->
                IntStream.range(0, space.dimension())
                    .allMatch(j -> holds(space.variable(j), point.x()[j])))
        .toList();
  }

  private static boolean holds(Variable variable, double x) {
    return Double.isFinite(x) && variable.nearest(x) == x && !(variable.isLogarithmic() && x == 0);
  }

  private static double middle(Variable variable) {
    double from = variable.startLower();
    double to = variable.startUpper();
    return from == to
        ? from
        : variable.isLogarithmic() ? Math.sqrt(from) * Math.sqrt(to) : from / 2 + to / 2;
  }

  /** Returns the table's rows, then the guess, then the known points. */
  public List<double[]> all() {
    List<double[]> all = new ArrayList<>(table);
    guess.ifPresent(all::add);
    known.forEach(point -> all.add(point.x()));
    return all;
  }

  private static void check(SearchSpace space, int row, double[] x) {
    String where = "row " + row + " of the points to start from";
    if (x.length != space.dimension()) {
      throw new InvalidInputException(
          where + " has " + x.length + " values for " + space.dimension() + " variables");
    }
    for (int j = 0; j < x.length; j++) {
      Variable variable = space.variable(j);
      if (!(Double.isFinite(x[j]) && x[j] >= variable.lower() && x[j] <= variable.upper())
          || (variable.isLogarithmic() && x[j] == 0)) {
        throw new InvalidInputException(
            where
                + ": "
                + space.name(j)
                + " = "
                + Numbers.format(x[j])
                + " is outside its bounds "
                + Numbers.format(variable.lower())
                + ":"
                + Numbers.format(variable.upper()));
      }
      if (variable.nearest(x[j]) != x[j]) {
        throw new InvalidInputException(
            where
                + ": "
                + space.name(j)
                + " = "
                + Numbers.format(x[j])
                + " is not an allowed value; the nearest is "
                + Numbers.format(variable.nearest(x[j])));
      }
    }
  }

  /** Returns the number of points that lack an outcome, which come first in {@link #all}. */
  public int unknown() {
    return table.size() + (guess.isPresent() ? 1 : 0);
  }
}
