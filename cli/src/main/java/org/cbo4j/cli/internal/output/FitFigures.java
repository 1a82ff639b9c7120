package org.cbo4j.cli.internal.output;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cbo4j.Model;
import org.cbo4j.report.figure.Axis;
import org.cbo4j.report.figure.Block;
import org.cbo4j.report.figure.Curve;
import org.cbo4j.report.figure.Grid;
import org.cbo4j.report.figure.Series;

/** The rows of a table, the model that was fitted to them, and the residuals. */
public final class FitFigures {
  private static final int MOST_ROWS = 2000;
  private static final int WORST_ROWS = 20;
  private static final int CURVE_POINTS = 500;

  private final Model model;
  private final double[] observed;
  private final double[] predicted;
  private final double[] residuals;
  private final BitSet heldOut = new BitSet();
  private final BitSet shown = new BitSet();

  /** Takes the observed and the predicted value of each row, and the rows that were held out. */
  public FitFigures(Model model, double[] observed, double[] predicted, int... heldOutRows) {
    this.model = model;
    this.observed = observed;
    this.predicted = predicted;
    residuals = new double[observed.length];
    Arrays.setAll(residuals, i -> observed[i] - predicted[i]);
    Arrays.stream(heldOutRows).forEach(heldOut::set);
    IntStream.range(0, observed.length)
        .boxed()
        .collect(
            Comparators.greatest(
                WORST_ROWS, Comparator.<Integer>comparingDouble(i -> Math.abs(residuals[i]))))
        .forEach(shown::set);
    // At random, since every n-th row could fall in step with the table's own order.
    new Random(0)
        .ints(0, observed.length)
        .takeWhile(row -> shown.cardinality() < Math.min(MOST_ROWS, observed.length))
        .forEach(shown::set);
  }

  /** Returns the section of a report, given the column of each of the model's inputs. */
  public List<Block> blocks(IntFunction<double[]> input) {
    return blocks(input, points -> new double[0]);
  }

  /** Like {@link #blocks(IntFunction)}, given half the width of a 95% band at rows of inputs. */
  public List<Block> blocks(IntFunction<double[]> input, Function<double[][], double[]> band) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Fit")));
    blocks.addAll(model.inputs().size() == 1 ? curve(input.apply(0), band) : agreement());
    if (observed.length > MOST_ROWS) {
      blocks.add(
          new Block.Text(
              "Of "
                  + observed.length
                  + " rows, "
                  + MOST_ROWS
                  + " are drawn: the "
                  + WORST_ROWS
                  + " with the largest residuals, and others at random."));
    }
    return blocks;
  }

  private List<Block> curve(double[] x, Function<double[][], double[]> band) {
    DoubleSummaryStatistics range = Grid.range(x);
    Axis axis = new Axis(model.inputs().get(0), range.getMin() > 0 && Grid.isSkewed(x));
    double[] nodes = new Grid(axis, range.getMin(), range.getMax()).nodes(CURVE_POINTS);
    double[][] points =
        Arrays.stream(nodes).mapToObj(node -> new double[] {node}).toArray(double[][]::new);
    DoubleSummaryStatistics seen = Grid.range(observed);
    seen.combine(Grid.range(predicted));
    double height = seen.getMax() - seen.getMin();
    double[] curve = Curve.sample(model::predict, nodes, height);
    // A pole between two rows must not flatten the data.
    double reach = 2 * height;
    Arrays.setAll(
        curve,
        i ->
            curve[i] < seen.getMin() - reach || curve[i] > seen.getMax() + reach
                ? Double.NaN
                : curve[i]);
    List<Series> series = new ArrayList<>(rowsAnd(x, observed, Series.line("model", nodes, curve)));
    double[] half = band.apply(points);
    if (Arrays.stream(half).anyMatch(Double::isFinite)) {
      double[] lower = new double[nodes.length];
      double[] upper = new double[nodes.length];
      Arrays.setAll(lower, i -> Math.max(curve[i] - half[i], seen.getMin() - reach));
      Arrays.setAll(upper, i -> Math.min(curve[i] + half[i], seen.getMax() + reach));
      series.add(Series.band("95% confidence band", nodes, lower, upper));
    }
    return List.of(
        new Block.Chart("Data and model", axis, Axis.linear(model.response()), series),
        residuals(axis, x));
  }

  private List<Block> agreement() {
    Axis prediction = Axis.linear("predicted " + model.response());
    double[] ends = ends(observed);
    return List.of(
        new Block.Chart(
            "Predicted against observed",
            Axis.linear("observed " + model.response()),
            prediction,
            rowsAnd(observed, predicted, Series.dashed("perfect fit", ends, ends))),
        residuals(prediction, predicted));
  }

  private Block residuals(Axis axis, double[] x) {
    return new Block.Chart(
        "Residuals",
        axis,
        Axis.linear("observed − predicted"),
        rowsAnd(x, residuals, Series.dashed("zero", ends(x), new double[2])));
  }

  private List<Series> rowsAnd(double[] x, double[] y, Series line) {
    return heldOut.isEmpty()
        ? List.of(rows("data", false, x, y), line)
        : List.of(rows("training rows", false, x, y), rows("held-out rows", true, x, y), line);
  }

  private Series rows(String name, boolean held, double[] x, double[] y) {
    int[] rows = shown.stream().filter(row -> heldOut.get(row) == held).toArray();
    return Series.points(
        name,
        Arrays.stream(rows).mapToDouble(row -> x[row]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> y[row]).toArray());
  }

  private static double[] ends(double[] values) {
    DoubleSummaryStatistics range = Grid.range(values);
    return new double[] {range.getMin(), range.getMax()};
  }
}
