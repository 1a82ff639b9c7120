package org.cbo4j.internal.optimizer.constrained;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cbo4j.internal.optimizer.constrained.AdditiveModel.Move;
import org.cbo4j.internal.optimizer.quadratic.QuadraticProgram;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.State;

/**
 * The moves of the discrete variables from one point, and which of them promise most. A constraint
 * that the continuous variables can mend is priced by its multiplier; the others must hold.
 */
final class Neighbourhood {
  private static final int MOST_WORDS = 24;
  private static final int MOST_PAIRED = 200;
  private static final int MOST_COMBINATIONS = 6;

  private final Domain domain;
  private final Comparison comparison;
  private final double[] multipliers;

  /** For each constraint, how much the continuous variables can change it. */
  private final double[] leeway;

  private Point centre;

  Neighbourhood(Domain domain, Comparison comparison, Point centre) {
    this.domain = domain;
    this.comparison = comparison;
    this.centre = centre;
    multipliers = new double[comparison.count];
    leeway = new double[comparison.count];
  }

  Point centre() {
    return centre;
  }

  /** Moves to where the continuous variables have been solved. */
  void moveTo(Sqp solved) {
    centre = solved.best();
    Arrays.setAll(multipliers, i -> centre.feasible() ? solved.multipliers[i] : 0);
    Arrays.setAll(leeway, i -> solved.derivatives.variation(1 + i));
  }

  /** Returns the rows that differ in one axis: by a word, by one or two values, or by a leap. */
  double[][] singles(Rng random) {
    List<double[]> rows = new ArrayList<>();
    for (int j : domain.discrete) {
      double u = centre.x()[j];
      double count = Math.min(domain.count(j), 1e12);
      long leap = (long) (3 * StrictMath.pow(Math.max(1, count / 3), random.nextDouble()));
      DoubleStream values;
      if (!domain.isCategorical(j)) {
        values = LongStream.of(1, -1, 2, -2, leap, -leap).mapToDouble(k -> domain.shift(j, u, k));
      } else if (count <= MOST_WORDS) {
        values =
            LongStream.rangeClosed(domain.grid(j).first(), domain.grid(j).last())
                .mapToDouble(domain.grid(j)::coordinate);
      } else {
        values = IntStream.range(0, MOST_WORDS).mapToDouble(k -> domain.other(j, u, random));
      }
      values
          .filter(to -> to != u)
          .distinct()
          .forEachOrdered(to -> rows.add(apply(List.of(new Move(j, to, new double[0])))));
    }
    return rows.isEmpty() ? new double[][] {centre.x()} : rows.toArray(double[][]::new);
  }

  /**
   * Returns the rows that the outcomes of the single moves suggest: those moves combined, and
   * paired.
   */
  List<double[]> combinations(Point[] singles) {
    double[] base = quantities(centre);
    List<Move> moves = new ArrayList<>();
    for (Point single : singles) {
      int axis = Arrays.mismatch(single.x(), centre.x());
      if (axis >= 0 && single.isFinite() && centre.isFinite()) {
        double[] effect = quantities(single);
        Arrays.setAll(effect, k -> effect[k] - base[k]);
        moves.add(new Move(axis, single.x()[axis], effect));
      }
    }
    double bar =
        centre.feasible() ? base[0] - comparison.resolution(base[0]) : Double.POSITIVE_INFINITY;
    return Stream.concat(
            AdditiveModel.solve(base, moves, bar).stream().limit(MOST_COMBINATIONS),
            pairs(base, moves).limit(Math.max(12, moves.size())))
        .map(this::apply)
        .toList();
  }

  private Stream<List<Move>> pairs(double[] base, List<Move> moves) {
    record Pair(List<Move> moves, double cost, double excess) {}
    List<Move> few =
        moves.stream()
            .sorted(Comparator.comparingDouble(move -> Math.abs(move.effect()[0])))
            .limit(MOST_PAIRED)
            .toList();
    List<Pair> pairs = new ArrayList<>();
    for (Move first : few) {
      double[] after = AdditiveModel.sum(base, first.effect());
      for (Move second : few) {
        if (first.axis() < second.axis()) {
          double[] total = AdditiveModel.sum(after, second.effect());
          pairs.add(new Pair(List.of(first, second), total[0], excess(total)));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::excess).thenComparingDouble(Pair::cost));
    return pairs.stream().map(Pair::moves);
  }

  /**
   * Returns the neighbours for which it may pay to solve the continuous variables, the best first.
   */
  double[][] promising(Point[] neighbours, int most) {
    Comparator<Point> order =
        centre.feasible() ? Comparator.comparingDouble(point -> quantities(point)[0]) : comparison;
    List<double[]> ranked =
        Arrays.stream(neighbours)
            .filter(
                point -> point.isFinite() && (!centre.feasible() || excess(quantities(point)) == 0))
            .filter(point -> !Arrays.equals(point.x(), centre.x()))
            .sorted(order)
            .map(Point::x)
            .toList();
    // The multipliers know nothing of the constraints that a longer move meets, and so flatter it.
    return Stream.concat(
            ranked.stream().filter(this::isAdjacent).limit(most),
            ranked.stream()
                .filter(x -> !isAdjacent(x))
                .sorted(Comparator.comparing(this::isLong))
                .limit(most / 2))
        .toArray(double[][]::new);
  }

  private boolean isAdjacent(double[] x) {
    return distances(x).sum() == 1;
  }

  private boolean isLong(double[] x) {
    return distances(x).anyMatch(values -> values > 1);
  }

  /** Returns for each discrete axis how many values a row lies from the centre, up to 2. */
  private LongStream distances(double[] x) {
    return Arrays.stream(domain.discrete)
        .mapToLong(
            j ->
                Math.min(
                    Math.abs(domain.grid(j).index(x[j]) - domain.grid(j).index(centre.x()[j])),
                    domain.isCategorical(j) ? 1 : 2));
  }

  /** Returns the Lagrangian, and then the quantities that must not exceed 0. */
  private double[] quantities(Point point) {
    DoubleStream.Builder all = DoubleStream.builder();
    all.add(point.cost() + QuadraticProgram.dot(multipliers, point.g()));
    for (int i = 0; i < leeway.length; i++) {
      if (leeway[i] == 0 && comparison.isEquality(i)) {
        all.add(point.g()[i] - comparison.tolerance).add(-point.g()[i] - comparison.tolerance);
      } else if (leeway[i] == 0) {
        all.add(point.g()[i]);
      }
    }
    return all.build().toArray();
  }

  private static double excess(double[] quantities) {
    double sum = 0;
    for (int k = 1; k < quantities.length; k++) {
      sum += Math.max(0, quantities[k]);
    }
    return sum;
  }

  private double[] apply(List<Move> moves) {
    double[] x = centre.x().clone();
    moves.forEach(move -> x[move.axis()] = move.to());
    return x;
  }

  void exchange(State state) {
    centre = centre.exchange(state);
    state.exchange("centre multipliers", multipliers);
    state.exchange("leeway", leeway);
  }
}
