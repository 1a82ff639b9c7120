package org.cbo4j.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cbo4j.Progress;
import org.cbo4j.Result;
import org.cbo4j.RunSettings;
import org.cbo4j.report.internal.NumberText;

/** The value, the violation and the spread of a run, against its evaluations. */
final class Convergence {
  /** A swarm measures its spread once in so many steps, and repeats the figure in between. */
  private static final int SPREAD_INTERVAL = 16;

  private final RunSettings settings;
  private final List<Reading> readings;
  private final Optional<Reading> first;
  private final List<Block.Stage> stages;
  private final double[] x;

  /** A run after one step. Its stage is empty if it has none. */
  record Reading(
      long step, long evaluations, double value, double violation, double spread, String stage) {
    static Reading of(Progress progress) {
      return new Reading(
          progress.steps(),
          progress.evaluations(),
          progress.value(),
          progress.violation(),
          progress.spread(),
          progress.stage().orElse(""));
    }
  }

  /** Takes at least one step, and the run's first point if that is known. */
  Convergence(List<Reading> steps, Optional<Reading> first, Result result, RunSettings settings) {
    this.settings = settings;
    boolean noisy = settings.isNoisy();
    this.first =
        first.filter(at -> !noisy && Double.isFinite(at.value()) && steps.get(0).evaluations() > 1);
    stages = stages(steps);
    readings = new ArrayList<>(steps);
    // A noisy run's answer is measured otherwise than its steps.
    if (!noisy && result.evaluations() > steps.get(steps.size() - 1).evaluations()) {
      readings.add(
          new Reading(
              result.steps(),
              result.evaluations(),
              result.value(),
              result.violation(),
              Double.NaN,
              ""));
    }
    x = column(Reading::evaluations);
  }

  /** Joins the steps of one name that follow each other. */
  private static List<Block.Stage> stages(List<Reading> steps) {
    List<Block.Stage> stages = new ArrayList<>();
    long from = steps.get(0).step() == 1 ? 0 : steps.get(0).evaluations();
    for (int i = 0; i < steps.size(); i++) {
      Reading at = steps.get(i);
      if (i + 1 == steps.size() || !at.stage().equals(steps.get(i + 1).stage())) {
        if (!at.stage().isEmpty() && at.evaluations() > from) {
          stages.add(new Block.Stage(at.stage(), from, at.evaluations()));
        }
        from = at.evaluations();
      }
    }
    return stages;
  }

  private double[] column(ToDoubleFunction<Reading> part) {
    return readings.stream().mapToDouble(part).toArray();
  }

  /** Like {@link #column}, with the first point too: all that a chart shows. */
  private double[] shown(ToDoubleFunction<Reading> part) {
    return Stream.concat(first.stream(), readings.stream()).mapToDouble(part).toArray();
  }

  /** An infeasible point's value may be better than any answer. */
  private double value(Reading at) {
    return !settings.isNoisy() && at.violation() > 0 ? Double.NaN : at.value();
  }

  List<Block> blocks() {
    if (readings.size() == 1 && first.isEmpty()) {
      return List.of(new Block.Text("One step alone has no convergence to show."));
    }
    double[] values = shown(this::value);
    Axis across =
        new Axis("evaluations", !settings.isNoisy() && settlesEarly(values, spansDecades(values)));
    List<Block> blocks = new ArrayList<>();
    if (!settings.isConstrained() || Grid.range(values).getCount() > 0) {
      blocks.addAll(valueCharts(across, values));
    }
    if (settings.isConstrained()) {
      blocks.addAll(violationChart());
    }
    if (Grid.range(column(Reading::spread)).getMax() > 0) {
      blocks.addAll(spreadChart(across));
    }
    return blocks;
  }

  private List<Block> valueCharts(Axis across, double[] values) {
    boolean noisy = settings.isNoisy();
    String name =
        noisy
            ? "mean value of a step" + (settings.isConstrained() ? ", feasible or not" : "")
            : settings.isConstrained() ? "best feasible value so far" : "best value so far";
    boolean log = spansDecades(values);
    List<Block> blocks = new ArrayList<>();
    blocks.add(chart("Convergence", across, new Axis("value", log), name, this::value, !noisy));
    if (log && Arrays.stream(values).anyMatch(value -> value == 0)) {
      blocks.add(new Block.Text("The value reached 0, which a logarithmic axis cannot show."));
    }
    DoubleSummaryStatistics range = Grid.range(values);
    double best = settings.isMaximizing() ? range.getMax() : range.getMin();
    ToDoubleFunction<Reading> gap = at -> Math.abs(value(at) - best);
    if (!log && (noisy ? Grid.isSkewed(shown(gap)) : spansDecades(shown(gap)))) {
      String gapName = "distance of the " + name + " from " + NumberText.format(best, 10);
      blocks.add(
          chart("Convergence in detail", across, Axis.log("distance"), gapName, gap, !noisy));
      if (!noisy) {
        blocks.add(new Block.Text("The detailed curve ends where the best value was found."));
      }
    }
    return blocks;
  }

  private List<Block> violationChart() {
    double[] violations = shown(Reading::violation);
    if (Arrays.stream(violations).allMatch(violation -> violation == 0)) {
      return List.of(
          new Block.Text(
              readings.get(0).step() == 1
                  ? "The best point was feasible from the first step on."
                  : "The best point was feasible at every step that is drawn."));
    }
    boolean log = spansDecades(violations);
    Axis across = new Axis("evaluations", settlesEarly(violations, false));
    String name = "largest excess at the best point so far";
    String note =
        readings.stream()
            .filter(at -> at.violation() == 0)
            .map(at -> "A feasible point was found by evaluation " + at.evaluations() + ".")
            .map(
                found ->
                    found
                        + (log
                            ? " The violation is 0 from there on, which a logarithmic axis cannot show."
                            : ""))
            .findFirst()
            .orElse("No step had a feasible point.");
    return List.of(
        chart("Violation", across, new Axis("violation", log), name, Reading::violation, true),
        new Block.Text(note));
  }

  private List<Block> spreadChart(Axis across) {
    List<Reading> measured = new ArrayList<>(List.of(readings.get(0)));
    for (Reading at : readings.subList(1, readings.size())) {
      Reading last = measured.get(measured.size() - 1);
      if (at.spread() != last.spread() || at.step() >= last.step() + SPREAD_INTERVAL) {
        measured.add(at);
      }
    }
    double[] spreads = measured.stream().mapToDouble(Reading::spread).toArray();
    Series line =
        Series.line(
            "distance from the estimate (RMS)",
            measured.stream().mapToDouble(Reading::evaluations).toArray(),
            spreads);
    Axis axis = new Axis("spread, in scales", spansDecades(spreads));
    Block chart = new Block.Chart("Swarm spread", across, axis, List.of(line), stages);
    return stages.isEmpty()
        ? List.of(chart)
        : List.of(chart, new Block.Text("The spread is drawn only where a stage measured one."));
  }

  /** The first point stands alone, since nothing is known between it and the first step. */
  private Block chart(
      String title,
      Axis across,
      Axis axis,
      String name,
      ToDoubleFunction<Reading> part,
      boolean holds) {
    List<Series> series = new ArrayList<>();
    series.add(holds ? Series.stairs(name, x, column(part)) : Series.line(name, x, column(part)));
    first.stream()
        .mapToDouble(part)
        .filter(y -> axis.log() ? y > 0 : !Double.isNaN(y))
        .forEach(y -> series.add(Series.points("first point", new double[] {1}, new double[] {y})));
    return new Block.Chart(title, across, axis, series, stages);
  }

  /** Returns whether a curve would hug the axes unless the evaluations go by decades. */
  private boolean settlesEarly(double[] values, boolean log) {
    double[] heights =
        Arrays.stream(values).map(value -> log ? StrictMath.log(value) : value).toArray();
    int late =
        (int)
            Arrays.stream(shown(Reading::evaluations))
                .filter(count -> count < x[x.length - 1] / 30)
                .count();
    DoubleSummaryStatistics whole = Grid.range(heights);
    DoubleSummaryStatistics rest =
        Grid.range(Arrays.copyOfRange(heights, Math.max(0, late - 1), heights.length));
    return rest.getMax() - rest.getMin() < (whole.getMax() - whole.getMin()) / 100;
  }

  private static boolean spansDecades(double[] values) {
    DoubleSummaryStatistics range =
        Grid.range(Arrays.stream(values).filter(value -> value != 0).toArray());
    return range.getMin() > 0 && range.getMax() > 20 * range.getMin();
  }
}
