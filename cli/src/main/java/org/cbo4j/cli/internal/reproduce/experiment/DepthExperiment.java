package org.cbo4j.cli.internal.reproduce.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.reproduce.trial.FitTrial;
import org.cbo4j.cli.internal.reproduce.trial.Quantity;
import org.cbo4j.cli.internal.reproduce.trial.TargetFunction;
import org.cbo4j.cli.internal.reproduce.trial.TrainingSchedule;
import org.cbo4j.cli.internal.reproduce.trial.Trial;
import org.cbo4j.report.figure.Axis;

/** The paper's table of the error against a network's depth, and the gradient methods beside it. */
final class DepthExperiment {
  private static final String METHOD =
      "Sigmoid networks of width 10 fit sin(k pi x^k) on [-1, 1]. The depth counts the input and output layers. An error is"
          + " one network's, on points that training never saw, and a figure is the median of its runs. The paper's is what"
          + " its authors' scripts call relative, after 2,000,000 steps; it reports about 0.3 for SGD and Adam. The first"
          + " weights are the authors', within 1 of zero for k=2 and within 2 above, but within 5 for 'adam from wide"
          + " weights'. Adam-CBO has ";

  private static final int FIRST_K = 2;
  private static final int RUNS = 3;
  private static final long STEPS = 80_000;

  /** From weights this large, a gradient survives twenty sigmoid layers. */
  private static final int WIDE_START = 5;

  /**
   * What {@code fit --network} gives a narrow sigmoid network. It is spelt out, so that the table
   * and its kept runs outlast a change of those defaults.
   */
  private static final Spec SWARM =
      Spec.parse(
          "adam-cbo(particles=200, beta1=0.8, sigma=0, batch=piecewise(at=[0.3], values=[5, 20]),"
              + " lambda=piecewise(at=[0.9], values=[geometric(start=0.3, end=0.03),"
              + " geometric(start=0.03, end=0.002)]))");

  private static final Spec SGD = Spec.parse("sgd(rate=geometric(start=0.1, end=0.001), clip=0.3)");

  /**
   * @param printedSteps the steps under the printed settings, so many that each depth takes about
   *     the same time
   * @param rate Adam's first rate. A deep network learns nothing at the rate of a shallow one
   * @param paper the errors for k = 2, 3 and 4
   */
  private record Line(int depth, long printedSteps, double rate, List<Double> paper) {
    /** The usual epsilon would drown the gradient of the first layers. */
    Spec adam() {
      return Spec.of("adam")
          .with("rate", Spec.of("geometric").with("start", rate).with("end", 1e-4))
          .with("epsilon", 1e-20);
    }
  }

  private static final List<Line> TABLE =
      List.of(
          new Line(4, 80_000, 0.03, List.of(6.62e-3, 1.32e-2, 1.71e-1)),
          new Line(7, 30_000, 0.03, List.of(4.78e-3, 1.42e-2, 7.54e-3)),
          new Line(12, 15_000, 0.003, List.of(7.44e-3, 1.30e-2, 5.32e-2)),
          new Line(22, 8_000, 0.002, List.of(1.00e-2, 1.01e-2, 1.21e-1)));

  /** One way to train a network, under its name in the table. */
  private record Method(String name, TargetFunction target, Spec optimizer, long steps) {}

  private final ExperimentOptions choices;
  private final ComparisonChart comparison =
      new ComparisonChart(Axis.linear("depth"), Axis.log("relative L2 error"));
  private final List<Cell> cells = new ArrayList<>();

  private DepthExperiment(ExperimentOptions choices) {
    this.choices = choices;
  }

  static ExperimentPlan layout(ExperimentOptions choices) {
    DepthExperiment table = new DepthExperiment(choices);
    for (Line line : TABLE) {
      for (int i = 0; i < line.paper().size(); i++) {
        table.addMethods(line, FIRST_K + i, line.paper().get(i));
      }
    }
    String settings =
        table.isPrinted() ? "the paper's settings." : "our settings; --printed takes the paper's.";
    return new ExperimentPlan(METHOD + settings, table.cells, table.comparison::charts);
  }

  /** The authors' values amend the printed settings, and mean nothing in ours. */
  private boolean isPrinted() {
    return choices.printed() || choices.authors();
  }

  private void addMethods(Line line, int k, double paper) {
    TargetFunction target = TargetFunction.sine(k);
    long steps = choices.steps().orElse(STEPS);
    long swarmSteps = isPrinted() ? choices.steps().orElse(line.printedSteps()) : steps;
    Spec swarm = isPrinted() ? TrainingSchedule.depth(k, swarmSteps, choices.authors()) : SWARM;
    int depth = line.depth();
    add(depth, k, new Method("adam-cbo", target, swarm, swarmSteps), paper);
    for (Method baseline :
        List.of(
            new Method("sgd", target, SGD, steps),
            new Method("adam", target, line.adam(), steps),
            new Method(
                "adam from wide weights", target.withStart(WIDE_START), line.adam(), steps))) {
      add(depth, k, baseline, Cell.NONE);
    }
  }

  private void add(int depth, int k, Method method, double paper) {
    TargetFunction target = method.target();
    List<Integer> hidden = Collections.nCopies(depth - 2, 10);
    List<Trial> trials =
        choices.trials(
            RUNS, seed -> new FitTrial(target, hidden, method.optimizer(), method.steps(), seed));
    String setting = "depth=" + depth + ", k=" + k + ", " + method.name();
    cells.add(
        comparison.add(
            target.formula(),
            method.name(),
            depth,
            cell(setting + ", relative L2", paper, trials, 1)));
    if (!Double.isNaN(paper)) {
      double norm = TargetFunction.norm(target.values());
      cells.add(cell(setting + ", absolute L2", Cell.NONE, trials, norm));
    }
  }

  private static Cell cell(String setting, double paper, List<Trial> trials, double factor) {
    return new Cell(
        setting, paper, Quantity.MEDIAN, trials, measures -> factor * measures.number(FitTrial.L2));
  }
}
