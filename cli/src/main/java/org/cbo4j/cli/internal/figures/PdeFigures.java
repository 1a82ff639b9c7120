package org.cbo4j.cli.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cbo4j.Model;
import org.cbo4j.SearchSpace;
import org.cbo4j.cli.internal.report.Axis;
import org.cbo4j.cli.internal.report.Block;
import org.cbo4j.cli.internal.report.Series;
import org.jspecify.annotations.Nullable;

/** Cuts through the centre of a box, of a network's solution and of its error. */
public record PdeFigures(SearchSpace box, @Nullable ToDoubleFunction<double[]> exact) {
  private static final int MOST_PROFILES = 16;
  private static final int NODES = 201;
  private static final int CELLS = 81;
  private static final Axis U = Axis.linear("u");

  /** Returns the section of a report. */
  public List<Block> blocks(Model model) {
    int dimension = box.dimension();
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Solution")));
    if (dimension > 1) {
      blocks.add(map("Solution", U, model::predictAll));
      if (exact != null) {
        Axis size = Axis.linear("|network − exact|");
        blocks.add(
            map("Error", size, at -> Arrays.stream(errors(model, at)).map(Math::abs).toArray()));
      }
    }
    for (int j = 0; j < Math.min(dimension, MOST_PROFILES); j++) {
      List<Series> series = new ArrayList<>();
      double[] x = side(j).nodes(NODES);
      series.add(Series.line("network", x, model.predictAll(line(j))));
      if (exact != null) {
        series.add(Series.dashed("exact", x, Arrays.stream(line(j)).mapToDouble(exact).toArray()));
      }
      blocks.add(new Block.Chart("Profile along " + box.name(j), side(j).axis(), U, series));
    }
    if (dimension == 1 && exact != null) {
      Series error = Series.line("network − exact", side(0).nodes(NODES), errors(model, line(0)));
      blocks.add(new Block.Chart("Error", side(0).axis(), Axis.linear("error"), List.of(error)));
    }
    if (dimension > 1) {
      blocks.add(
          new Block.Text(
              "Each figure holds the coordinates that it does not show at the centre of the box."
                  + (dimension > MOST_PROFILES
                      ? " Only the first " + MOST_PROFILES + " axes have a profile."
                      : "")));
    }
    return blocks;
  }

  private Block map(String title, Axis value, Function<double[][], double[]> values) {
    double[] xs = side(0).centres(CELLS);
    double[] ys = side(1).centres(CELLS);
    double[][] rows = new double[CELLS][];
    double[] origin = centre();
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

  private double[][] line(int axis) {
    return along(centre(), axis, side(axis).nodes(NODES));
  }

  private static double[][] along(double[] origin, int axis, double[] places) {
    double[][] points = new double[places.length][];
    for (int i = 0; i < places.length; i++) {
      points[i] = origin.clone();
      points[i][axis] = places[i];
    }
    return points;
  }

  private double[] centre() {
    return IntStream.range(0, box.dimension()).mapToDouble(j -> side(j).at(0.5)).toArray();
  }

  private Grid side(int axis) {
    return new Grid(
        Axis.linear(box.name(axis)), box.variable(axis).lower(), box.variable(axis).upper());
  }
}
