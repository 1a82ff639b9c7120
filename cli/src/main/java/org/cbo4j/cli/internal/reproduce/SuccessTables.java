package org.cbo4j.cli.internal.reproduce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cbo4j.cli.internal.report.Axis;

/** The paper's four tables of success on the Rastrigin function. */
final class SuccessTables {
  private static final String METHOD =
      "A figure is the share of runs whose answer is within 0.25 of the minimizer in every"
          + " coordinate. Each run has its own seed and its own minimizer in (-3, 3). The paper had 100 runs in a cell.";

  private static final List<String> NOISES =
      List.of("gaussian", "uniform", "wiener", "levy", "poisson");

  // A line holds d, N and M, and then the paper's percentage for each noise in turn.
  private static final int[][] CBO = {
    {2, 50, 40, 100, 100, 99}, {10, 50, 40, 100, 100, 2}, {20, 50, 40, 98, 22, 0},
    {20, 50, 20, 66, 2, 0}, {30, 50, 40, 26, 0, 0}, {30, 500, 5, 0, 0, 0}
  };
  private static final int[][] ADAM_CBO = {
    {30, 500, 5, 99, 100, 0}, {100, 5000, 5, 100, 100, 0}, {1000, 8000, 50, 92, 20, 0}
  };
  private static final int[][] BATCH = {
    {100, 1000, 5, 87, 39}, {100, 1000, 10, 94, 60}, {100, 1000, 20, 87, 49},
    {100, 1000, 25, 77, 53}, {100, 1000, 50, 45, 8}, {100, 1000, 100, 2, 0},
    {100, 5000, 5, 100, 84}, {100, 5000, 10, 100, 100}, {100, 5000, 20, 100, 100},
    {100, 5000, 25, 100, 100}, {100, 5000, 50, 100, 100}, {100, 5000, 100, 100, 100}
  };
  private static final int[][] PARTICLES = {
    {1000, 8000, 50, 92, 20},
    {1000, 10_000, 50, 100, 28},
    {1000, 12_000, 50, 100, 28},
    {1000, 14_000, 50, 100, 32},
    {1000, 16_000, 50, 100, 32}
  };
  private static final int[][] ZERO_START = {
    {30, 500, 5, 94, 100}, {100, 5000, 5, 100, 94}, {1000, 10_000, 50, 100, 11}
  };

  private static final Axis SUCCESS = Axis.linear("share of successful runs");

  private SuccessTables() {}

  static Layout noise(Choices choices) {
    Map<Setting, Cell> cells = cells(Setting.CBO, CBO, NOISES.size(), false, choices);
    cells.putAll(cells(Setting.ADAM_CBO, ADAM_CBO, NOISES.size(), false, choices));
    List<Cell> all = List.copyOf(cells.values());
    Map<String, List<Cell>> groups = new LinkedHashMap<>();
    cells.forEach(
        (setting, cell) ->
            groups.computeIfAbsent(setting.method(), name -> new ArrayList<>()).add(cell));
    return new Layout(
        METHOD, all, findings -> List.of(Comparison.scatter(SUCCESS.label(), groups, findings)));
  }

  static Layout batch(Choices choices) {
    return against(
        Axis.log("M, the size of a batch"),
        Setting::batch,
        setting -> "N = " + setting.particles(),
        cells(Setting.ADAM_CBO, BATCH, 2, false, choices));
  }

  static Layout particles(Choices choices) {
    return against(
        Axis.linear("N, the size of the swarm"),
        Setting::particles,
        setting -> "d = 1000",
        cells(Setting.ADAM_CBO, PARTICLES, 2, false, choices));
  }

  static Layout zeroStart(Choices choices) {
    return against(
        Axis.log("d, the dimension"),
        Setting::dimension,
        setting -> "From the origin",
        cells(Setting.ADAM_CBO, ZERO_START, 2, true, choices));
  }

  private static Layout against(
      Axis axis,
      ToDoubleFunction<Setting> x,
      Function<Setting, String> chart,
      Map<Setting, Cell> cells) {
    Comparison comparison = new Comparison(axis, SUCCESS);
    cells.forEach(
        (setting, cell) ->
            comparison.add(chart.apply(setting), setting.noise(), x.applyAsDouble(setting), cell));
    return new Layout(METHOD, List.copyOf(cells.values()), comparison::charts);
  }

  private static Map<Setting, Cell> cells(
      String method, int[][] table, int noises, boolean zeroStart, Choices choices) {
    Map<Setting, Cell> cells = new LinkedHashMap<>();
    for (int[] line : table) {
      for (int k = 0; k < noises; k++) {
        Setting setting = new Setting(method, line[0], line[1], line[2], NOISES.get(k), zeroStart);
        cells.put(setting, setting.cell(3 + k < line.length ? line[3 + k] : Cell.NONE, choices));
      }
    }
    return cells;
  }
}
