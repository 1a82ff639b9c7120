package org.cbo4j.report.figure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.RunSettings;
import org.cbo4j.SearchSpace;
import org.cbo4j.StopReason;
import org.cbo4j.spi.Kernels;

/** The objective over two free variables, with the points of the run moving over it. */
final class Landscape {
  private static final int MOST_FRAMES = 80;
  private static final double GRACE_NANOS = 1e9;
  private static final double GRID_NANOS = 4e9;

  /** Arithmetic of our own. Any other objective may cost time or money, or leave traces. */
  private static final Set<String> HARMLESS =
      Set.of(
          "formula",
          "model",
          "ackley",
          "ellipsoid",
          "griewank",
          "rastrigin",
          "rosenbrock",
          "sphere");

  private final RunSettings settings;
  private final Result result;
  private final List<Frame> frames;
  private final LandscapeAxis across;
  private final LandscapeAxis up;
  private final int columns;
  private final int cells;

  /** Points of one step, with their values and violations. */
  @SuppressWarnings("ArrayRecordComponent")
  record Frame(long step, List<double[]> points, double[] values, double[] violations) {}

  Landscape(RunSettings settings, Result result, List<Frame> frames) {
    this.settings = settings;
    this.result = result;
    this.frames = frames;
    int[] free = free(result.space());
    across = new LandscapeAxis(result, free[0]);
    up = new LandscapeAxis(result, free[1]);
    columns = across.centres.length;
    cells = columns * up.centres.length;
  }

  /** Returns the first three variables that are not fixed, or as many as there are. */
  static int[] free(SearchSpace space) {
    return IntStream.range(0, space.dimension())
        .filter(j -> space.variable(j).lower() < space.variable(j).upper())
        .limit(3)
        .toArray();
  }

  List<Block> blocks() {
    Optional<double[][]> evaluated = mayEvaluate() ? evaluate() : Optional.empty();
    if (frames.isEmpty() && evaluated.isEmpty()) {
      return resumption().isEmpty() ? List.of() : List.of(new Block.Text(resumption().strip()));
    }
    FeasibleRegion region = region();
    double[][] rows = evaluated.orElseGet(() -> interpolate(Frame::values));
    Block.Heatmap map = map(rows, region.outside());
    String note =
        (evaluated.isPresent()
                ? "The landscape was evaluated after the run, at " + cells + " points."
                : "The landscape shows only values that the run itself found: each place has"
                    + " the colour of the nearest recorded point.")
            + " Colours go by rank, most of them to the "
            + (settings.isMaximizing() ? "greatest" : "least")
            + " values, so the colour bar is uneven."
            + (Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                ? ""
                : " Blank places have no finite value.")
            + region.note();
    if (frames.isEmpty()) {
      return List.of(map, new Block.Text(note + resumption()));
    }
    int count = Math.min(MOST_FRAMES, frames.size());
    List<Series> film =
        IntStream.range(0, count)
            .mapToObj(k -> frames.get(k * (frames.size() - 1) / Math.max(1, count - 1)))
            .map(frame -> points("step " + frame.step(), frame.points()))
            .toList();
    return List.of(
        new Block.Swarm(
            map,
            film,
            points(result.isFeasible() ? "answer" : "least infeasible point", List.of(result.x()))),
        new Block.Text(
            note
                + " The white dots are points that the optimizer tried in one step."
                + resumption()));
  }

  /** Says which steps have left no points, if any. */
  private String resumption() {
    long missed = frames.isEmpty() ? result.steps() : frames.get(0).step() - 1;
    return settings.isResumed() && missed > 0
        ? " The run was resumed after step "
            + missed
            + ", and no points are shown up to there: a checkpoint does not keep them."
        : "";
  }

  private FeasibleRegion region() {
    if (!settings.isConstrained()) {
      return new FeasibleRegion(new BitSet(), "");
    }
    return settings
        .violation()
        .flatMap(this::evaluate)
        .map(rows -> FeasibleRegion.computed(rows, byCell(settings.violation().orElseThrow())))
        .orElseGet(() -> FeasibleRegion.recorded(interpolate(Frame::violations)));
  }

  private Series points(String name, List<double[]> points) {
    return Series.points(
        name,
        points.stream().mapToDouble(across::place).toArray(),
        points.stream().mapToDouble(up::place).toArray());
  }

  private Block.Heatmap map(double[][] rows, BitSet infeasible) {
    return new Block.Heatmap(
        "Landscape and swarm",
        across.grid.axis(),
        up.grid.axis(),
        Axis.linear("value"),
        across.centres,
        up.centres,
        rows,
        infeasible,
        settings.isMaximizing() ? Block.Colouring.MAXIMA : Block.Colouring.MINIMA);
  }

  private boolean mayEvaluate() {
    long left = settings.limits().evaluations().orElse(Long.MAX_VALUE) - result.evaluations();
    return result.objective().filter(spec -> HARMLESS.contains(spec.name())).isPresent()
        && settings.objective().isPresent()
        && left >= cells
        && result.stop() != StopReason.INTERRUPTED
        && result.stop() != StopReason.FAILED;
  }

  private Optional<double[][]> evaluate() {
    Objective objective = settings.objective().orElseThrow();
    try (Objective.Worker worker = objective.newWorker(Kernels.create())) {
      return evaluate(worker::value);
    }
  }

  /** Gives up as soon as the grid proves slow, as it is for a model of a huge table. */
  private Optional<double[][]> evaluate(ToDoubleFunction<double[]> function) {
    double[][] rows = new double[up.centres.length][columns];
    DoubleBinaryOperator atCell = byCell(function);
    long start = System.nanoTime();
    for (int cell = 0; cell < cells; cell++) {
      if ((double) (System.nanoTime() - start) > GRACE_NANOS + GRID_NANOS * cell / cells) {
        return Optional.empty();
      }
      int row = cell / columns;
      rows[row][cell % columns] = atCell.applyAsDouble(cell % columns, row);
    }
    return Optional.of(rows);
  }

  /** Returns a function of a point as one of a column and a row. */
  private DoubleBinaryOperator byCell(ToDoubleFunction<double[]> function) {
    double[] point = result.x();
    return (column, row) -> {
      point[across.index] = across.value(column);
      point[up.index] = up.value(row);
      return function.applyAsDouble(point);
    };
  }

  private double[][] interpolate(Function<Frame, double[]> numbers) {
    NearestValueGrid grid = new NearestValueGrid(columns, up.centres.length);
    for (Frame frame : frames) {
      for (int i = 0; i < frame.values().length; i++) {
        double[] point = frame.points().get(i);
        grid.add(
            across.grid.share(across.place(point)),
            up.grid.share(up.place(point)),
            numbers.apply(frame)[i]);
      }
    }
    return grid.rows();
  }
}
