package org.cbo4j.cli.internal.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.spi.Rng;
import org.jspecify.annotations.Nullable;

/**
 * The summary's lines for the solution of an equation: its extremes, and its values along a line.
 * Every point is a node of a lattice in the box, so a value belongs to the very point that is
 * shown.
 */
public record SolutionSummary(
    SearchSpace box,
    Function<double[][], double[]> solution,
    @Nullable ToDoubleFunction<double[]> exact) {
  /** The lattice's intervals on each axis. */
  private static final int SIDE = 1000;

  private static final int SAMPLES = 2000;

  /** The best samples from which an extreme is sought, since peaks may be nearly level. */
  private static final int STARTS = 6;

  private static final int MOST_SWEEPS = 40;

  /** Fifths, because a symmetric solution is often zero at the halves and quarters. */
  private static final int PARTS = 5;

  private static final int MOST_COORDINATES = 6;
  private static final int DIGITS = 5;

  public List<List<String>> lines() {
    int[][] samples = samples();
    double[] values = values(samples);
    int[] least = extreme(samples, values, -1);
    int[] greatest = extreme(samples, values, 1);
    double low = value(least);
    double high = value(greatest);
    // The error is alike everywhere, so all values get the same decimals.
    double size = Math.max(high - low, 1e-5 * Math.abs(high));
    if (!Double.isFinite(size)) {
      return List.of(List.of("u", "not finite"));
    }
    int decimals = size > 0 ? DIGITS - 1 - (int) Math.floor(Math.log10(size)) : 0;

    List<List<String>> lines = new ArrayList<>();
    least = plainest(least, decimals);
    greatest = plainest(greatest, decimals);
    lines.add(List.of("least u", describeExtreme(least, decimals)));
    lines.add(List.of("greatest u", describeExtreme(greatest, decimals)));
    int[] node =
        (high >= -low ? Stream.of(greatest, least) : Stream.of(least, greatest))
            .filter(SolutionSummary::isWellInside)
            .findFirst()
            .orElse(samples[0])
            .clone();
    lines.add(List.of("u along " + box.name(0), node.length > 1 ? "at " + place(node, 1) : ""));
    for (int part = 0; part <= PARTS; part++) {
      node[0] = part * SIDE / PARTS;
      lines.add(
          List.of(
              "  " + coordinate(node, 0),
              round(value(node), decimals) + exactValue("exact", node, decimals)));
    }
    return lines;
  }

  /** Returns the centre, and then random nodes, the same in every run. */
  private int[][] samples() {
    Rng random = new Rng(0);
    int[][] nodes = new int[SAMPLES][box.dimension()];
    Arrays.fill(nodes[0], SIDE / 2);
    for (int i = 1; i < SAMPLES; i++) {
      // Some fall on the boundary, where many solutions have their extremes.
      Arrays.setAll(nodes[i], j -> clamp(random.nextInt(SIDE * 11 / 10) - SIDE / 20));
    }
    return nodes;
  }

  private int[] extreme(int[][] samples, double[] values, int sign) {
    return IntStream.range(0, samples.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -sign * values[i]))
        .limit(box.dimension() <= MOST_COORDINATES ? STARTS : 1)
        .map(i -> climb(samples[i], sign))
        .max(Comparator.comparingDouble(node -> sign * value(node)))
        .orElseThrow();
  }

  /**
   * Moves along one axis after another, by the best of steps from one interval to the whole side.
   */
  private int[] climb(int[] start, int sign) {
    int[] steps =
        IntStream.iterate(1, step -> step < 2 * SIDE, step -> 2 * step)
            .flatMap(step -> IntStream.of(step, -step))
            .toArray();
    int[] best = start;
    double height = sign * value(best);
    boolean moved = true;
    for (int sweep = 0; moved && sweep < MOST_SWEEPS; sweep++) {
      moved = false;
      for (int j = 0; j < best.length; j++) {
        int[][] trials = new int[steps.length][];
        for (int k = 0; k < steps.length; k++) {
          trials[k] = best.clone();
          trials[k][j] = clamp(best[j] + steps[k]);
        }
        double[] values = values(trials);
        for (int k = 0; k < steps.length; k++) {
          if (sign * values[k] > height) {
            height = sign * values[k];
            best = trials[k];
            moved = true;
          }
        }
      }
    }
    return best;
  }

  private static int clamp(int index) {
    return Math.max(0, Math.min(SIDE, index));
  }

  private static boolean isWellInside(int[] node) {
    return Arrays.stream(node).allMatch(index -> Math.min(index, SIDE - index) > SIDE / 20);
  }

  /**
   * Only the error places an extreme on a level boundary or a flat top, so a corner or a round
   * place with the same shown value stands for it.
   */
  private int[] plainest(int[] found, int decimals) {
    String shown = round(value(found), decimals);
    return Stream.of(new int[found.length], snap(found, SIDE / 20), snap(found, SIDE / 100))
        .filter(node -> round(value(node), decimals).equals(shown))
        .findFirst()
        .orElse(found);
  }

  private static int[] snap(int[] node, int step) {
    return Arrays.stream(node).map(index -> (index + step / 2) / step * step).toArray();
  }

  private String describeExtreme(int[] node, int decimals) {
    return round(value(node), decimals)
        + " at "
        + place(node, 0)
        + exactValue("exact there", node, decimals);
  }

  private String exactValue(String label, int[] node, int decimals) {
    return exact == null
        ? ""
        : " (" + label + " " + round(exact.applyAsDouble(point(node)), decimals) + ")";
  }

  private static String round(double value, int decimals) {
    return Numbers.format(
        Double.isFinite(value)
            ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue()
            : value);
  }

  private String place(int[] node, int firstAxis) {
    int end = Math.min(node.length, MOST_COORDINATES);
    return IntStream.range(firstAxis, end)
        .mapToObj(j -> coordinate(node, j))
        .collect(Collectors.joining(", ", "", end < node.length ? ", ..." : ""));
  }

  private String coordinate(int[] node, int axis) {
    Variable side = box.variable(axis);
    int decimals = 6 - (int) Math.floor(Math.log10(side.upper() - side.lower()));
    return box.name(axis) + "=" + round(point(node)[axis], decimals);
  }

  private double value(int[] node) {
    return values(new int[][] {node})[0];
  }

  private double[] values(int[][] nodes) {
    return solution.apply(Arrays.stream(nodes).map(this::point).toArray(double[][]::new));
  }

  private double[] point(int[] node) {
    double[] x = new double[node.length];
    for (int j = 0; j < x.length; j++) {
      double share = (double) node[j] / SIDE;
      x[j] = (1 - share) * box.variable(j).lower() + share * box.variable(j).upper();
    }
    return x;
  }
}
