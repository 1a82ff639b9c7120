package org.cbo4j.cli.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cbo4j.Model;
import org.cbo4j.SearchSpace;
import org.cbo4j.report.figure.Axis;
import org.cbo4j.report.figure.Block;
import org.cbo4j.report.figure.Curve;
import org.cbo4j.report.figure.Grid;
import org.cbo4j.report.figure.Series;
import org.jspecify.annotations.Nullable;

/** Cuts through a box, of a network's solution and of its error. */
public record PdeFigures(SearchSpace box, @Nullable ToDoubleFunction<double[]> exact) {
  private static final int MOST_PROFILES = 16;
  private static final int NODES = 201;
  private static final int CELLS = 81;

  /** Places on the box's diagonal through which the cuts may go, if the centre shows little. */
  private static final List<Double> OFF_CENTRE = List.of(0.25, 0.4);

  private static final double CENTRE = 0.5;
  private static final Axis U = Axis.linear("u");

  /** Returns the section of a report. */
  public List<Block> blocks(Model model) {
    int dimension = box.dimension();
    double share = crossing(model);
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Solution")));
    if (dimension > 1) {
      blocks.add(map("Solution", U, share, model::predictAll));
      if (exact != null) {
        Axis size = Axis.linear("|network − exact|");
        blocks.add(
            map(
                "Error",
                size,
                share,
                at -> Arrays.stream(errors(model, at)).map(Math::abs).toArray()));
      }
    }
    for (int j = 0; j < Math.min(dimension, MOST_PROFILES); j++) {
      List<Series> series = new ArrayList<>();
      double[] x = side(j).nodes(NODES);
      series.add(Series.line("network", x, model.predictAll(line(j, share))));
      if (exact != null) {
        series.add(Series.dashed("exact", x, profile(exact, j, share)));
      }
      blocks.add(new Block.Chart("Profile along " + box.name(j), side(j).axis(), U, series));
    }
    if (dimension == 1 && exact != null) {
      double[] network = model.predictAll(line(0, share));
      double[] truth = profile(exact, 0, share);
      Arrays.setAll(network, i -> network[i] - truth[i]);
      Series error = Series.line("network − exact", side(0).nodes(NODES), network);
      blocks.add(new Block.Chart("Error", side(0).axis(), Axis.linear("error"), List.of(error)));
    }
    if (dimension > 1) {
      blocks.add(
          new Block.Text(
              "Each figure holds the coordinates that it does not show at "
                  + (share == CENTRE
                      ? "the centre of the box."
                      : Math.round(100 * share)
                          + "% of their ranges, since the solution varies little through the centre.")
                  + (dimension > MOST_PROFILES
                      ? " Only the first " + MOST_PROFILES + " axes have a profile."
                      : "")));
    }
    return blocks;
  }

  /** Returns where the cuts cross. A symmetric solution is often zero along the centre's lines. */
  private double crossing(Model model) {
    double other =
        Collections.max(OFF_CENTRE, Comparator.comparingDouble(share -> relief(model, share)));
    return relief(model, CENTRE) < 0.6 * relief(model, other) ? other : CENTRE;
  }

  /** Returns the sum of the heights of the profiles through a place on the diagonal. */
  private double relief(Model model, double share) {
    return IntStream.range(0, Math.min(box.dimension(), MOST_PROFILES))
        .mapToObj(j -> Grid.range(model.predictAll(line(j, share))))
        .mapToDouble(range -> range.getMax() - range.getMin())
        .sum();
  }

  private Block map(String title, Axis value, double share, Function<double[][], double[]> values) {
    double[] xs = side(0).centres(CELLS);
    double[] ys = side(1).centres(CELLS);
    double[][] rows = new double[CELLS][];
    double[] origin = diagonal(share);
    for (int row = 0; row < CELLS; row++) {
      origin[1] = ys[row];
      rows[row] = values.apply(along(origin, 0, xs));
    }
    return new Block.Heatmap(title, side(0).axis(), side(1).axis(), value, xs, ys, rows);
  }

  private double[] errors(Model model, double[][] points) {
    double[] errors = model.predictAll(points);
    for (int i = 0; exact != null && i < errors.length; i++) {
      errors[i] -= exact.applyAsDouble(points[i]);
    }
    return errors;
  }

  /** Returns a function's values along an axis, with a gap wherever it breaks. */
  private double[] profile(ToDoubleFunction<double[]> function, int axis, double share) {
    DoubleSummaryStatistics range =
        Grid.range(Arrays.stream(line(axis, share)).mapToDouble(function).toArray());
    double[] point = diagonal(share);
    return Curve.sample(
        place -> {
          point[axis] = place;
          return function.applyAsDouble(point);
        },
        side(axis).nodes(NODES),
        range.getMax() - range.getMin());
  }

  private double[][] line(int axis, double share) {
    return along(diagonal(share), axis, side(axis).nodes(NODES));
  }

  private static double[][] along(double[] origin, int axis, double[] places) {
    double[][] points = new double[places.length][];
    for (int i = 0; i < places.length; i++) {
      points[i] = origin.clone();
      points[i][axis] = places[i];
    }
    return points;
  }

  private double[] diagonal(double share) {
    return IntStream.range(0, box.dimension()).mapToDouble(j -> side(j).at(share)).toArray();
  }

  private Grid side(int axis) {
    return new Grid(
        Axis.linear(box.name(axis)), box.variable(axis).lower(), box.variable(axis).upper());
  }
}
