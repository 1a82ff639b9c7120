package org.cbo4j.cli.internal.reproduce.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cbo4j.report.figure.Axis;
import org.cbo4j.report.figure.Block;
import org.cbo4j.report.figure.Series;

/** Draws a table's cells as lines, with the paper's figures dashed beside them. */
final class ComparisonChart {
  private final Axis across;
  private final Axis up;
  private final Map<String, Map<String, Map<Double, Cell>>> charts = new LinkedHashMap<>();

  ComparisonChart(Axis across, Axis up) {
    this.across = across;
    this.up = up;
  }

  /** Places a cell, and returns it. */
  Cell add(String chart, String line, double x, Cell cell) {
    charts
        .computeIfAbsent(chart, name -> new LinkedHashMap<>())
        .computeIfAbsent(line, name -> new TreeMap<>())
        .put(x, cell);
    return cell;
  }

  List<Block> charts(TrialResults results) {
    List<Block> blocks = new ArrayList<>();
    charts.forEach(
        (title, lines) -> {
          List<Series> series = new ArrayList<>();
          lines.forEach(
              (name, cells) -> {
                double[] x = cells.keySet().stream().mapToDouble(Double::doubleValue).toArray();
                double[] paper = cells.values().stream().mapToDouble(Cell::paper).toArray();
                series.add(
                    Series.line(
                        name, x, cells.values().stream().mapToDouble(results::figure).toArray()));
                if (Arrays.stream(paper).anyMatch(Double::isFinite)) {
                  series.add(Series.dashed(name + ", paper", x, paper));
                }
              });
          blocks.add(new Block.Chart(title, across, up, series));
        });
    return blocks;
  }

  /** Draws each cell's share against the paper's. */
  static Block scatter(String what, Map<String, List<Cell>> groups, TrialResults results) {
    List<Series> series = new ArrayList<>();
    groups.forEach(
        (name, cells) -> {
          List<Cell> printed =
              cells.stream()
                  .filter(cell -> !Double.isNaN(cell.paper()))
                  .sorted(Comparator.comparingDouble(Cell::paper))
                  .toList();
          series.add(
              Series.points(
                  name,
                  printed.stream().mapToDouble(Cell::paper).toArray(),
                  printed.stream().mapToDouble(results::figure).toArray()));
        });
    series.add(Series.dashed("agreement", new double[] {0, 1}, new double[] {0, 1}));
    return new Block.Chart(
        "Ours against the paper's",
        Axis.linear(what + ", paper"),
        Axis.linear(what + ", measured"),
        series);
  }
}
