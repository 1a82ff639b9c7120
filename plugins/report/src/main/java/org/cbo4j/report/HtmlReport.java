package org.cbo4j.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cbo4j.Constraint;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Listener;
import org.cbo4j.Progress;
import org.cbo4j.Result;
import org.cbo4j.RunSettings;
import org.cbo4j.StopReason;
import org.cbo4j.catalog.Spec;
import org.cbo4j.report.figure.Block;
import org.cbo4j.report.figure.Page;
import org.cbo4j.report.figure.SearchFigures;
import org.cbo4j.report.internal.NumberText;
import org.cbo4j.report.internal.OutputFile;
import org.jspecify.annotations.Nullable;

/**
 * Writes one HTML page when a run ends: the answer, charts of the search, and the settings.
 *
 * <pre>{@code
 * Solver solver = Solver.builder().listener(HtmlReport.to(Path.of("run.html"))).build();
 * }</pre>
 *
 * <p>It serves one run at a time, and each run that finds a point replaces the page, even if it
 * fails. A run is refused at its start if the path cannot be written, or holds a file that is
 * neither a report nor named {@code .html}.
 */
public final class HtmlReport implements Listener {
  private static final int MOST_VARIABLES = 100;
  private static final int DIGITS = 10;

  private final Path file;
  private volatile @Nullable SearchFigures search;

  private HtmlReport(Path file) {
    this.file = file;
  }

  /** Returns a listener that writes to this file. */
  public static HtmlReport to(Path file) {
    return new HtmlReport(Objects.requireNonNull(file, "file"));
  }

  @Override
  public synchronized void onStart(RunSettings settings) {
    OutputFile.checkAvailable(file, search != null);
    if (!Page.mayReplace(file)) {
      throw new InvalidInputException(
          "the report would overwrite " + file + ", which is no report; choose another name");
    }
    search = new SearchFigures();
    search().onStart(settings);
  }

  @Override
  public int pointsWanted(long step) {
    return search().pointsWanted(step);
  }

  @Override
  public void onPoints(long step, double[][] points, double[] values, double[] violations) {
    search().onPoints(step, points, values, violations);
  }

  @Override
  public void onStep(Progress progress) {
    search().onStep(progress);
  }

  @Override
  public synchronized void onEnd(Optional<Result> result) {
    SearchFigures ended = search();
    search = null;
    result.ifPresent(found -> page(found, ended).write(file));
  }

  private SearchFigures search() {
    return Objects.requireNonNull(search);
  }

  private static Page page(Result result, SearchFigures search) {
    List<Block> blocks = new ArrayList<>();
    if (result.stop() == StopReason.FAILED) {
      blocks.add(new Block.Text("This is the best so far of a run that failed."));
    }
    blocks.add(new Block.Heading("Answer"));
    if (!result.isFeasible()) {
      blocks.add(
          new Block.Text("No feasible point was found. This one breaks the constraints least."));
    }
    blocks.add(answer(result, search.settings()));
    if (!result.constraints().isEmpty()) {
      blocks.add(
          new Block.Table(
              List.of("constraint", "left side", "right side", "state"),
              result.constraints().stream().map(HtmlReport::row).toList()));
    }
    result.warnings().forEach(warning -> blocks.add(new Block.Text("Warning: " + warning)));
    blocks.addAll(search.blocks(result));
    blocks.add(new Block.Heading("Settings"));
    blocks.add(
        new Block.Facts(
            List.of(
                List.of("backend", result.backend()),
                List.of("objective", result.objective().map(Spec::toString).orElse("custom")),
                List.of("optimizer", result.optimizer().toString()),
                List.of("seed", Long.toString(result.seed())))));
    String goal = search.settings().isMaximizing() ? "Maximum of " : "Minimum of ";
    return new Page(goal + result.objective().map(Spec::name).orElse("the objective"), blocks);
  }

  private static List<String> row(Constraint.Value constraint) {
    return List.of(
        constraint.text(),
        NumberText.format(constraint.left(), DIGITS),
        NumberText.format(constraint.right(), DIGITS),
        !constraint.holds() ? "broken" : constraint.isActive() ? "active" : "holds");
  }

  /** Only evidence makes a yes, as on the command line. */
  private static String converged(Result result, RunSettings settings) {
    String verdict =
        switch (result.stop()) {
          case TARGET -> "yes, to the target (a better value was not sought)";
          case FIXED -> "yes, to the only allowed point";
          case EXHAUSTED -> settings.isNoisy() ? "unknown" : "yes, to the best allowed point";
          case CONVERGED, COMPLETE, MAX_STEPS, MAX_EVALS, MAX_TIME -> untested(result, settings);
          case CONSTANT, UNBOUNDED, LISTENER, INTERRUPTED, FAILED, INFEASIBLE -> "no";
        };
    return verdict.startsWith("no") || result.warnings().isEmpty()
        ? verdict
        : "unknown: see the warning";
  }

  private static String untested(Result result, RunSettings settings) {
    if (settings.isNoisy()) {
      return "unknown: noisy values allow no test of convergence";
    }
    return settings.trace().stream()
        .filter(step -> step.value() == result.value() && step.violation() == 0)
        .findFirst()
        .map(step -> result.evaluations() - step.evaluations())
        .filter(idle -> idle > result.evaluations() / 10)
        .map(idle -> "unknown, but the last " + idle + " evaluations gained nothing")
        .orElse("unknown");
  }

  private static Block answer(Result result, RunSettings settings) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("value", NumberText.format(result.value(), DIGITS)));
    double[] x = result.x();
    for (int j = 0; j < Math.min(x.length, MOST_VARIABLES); j++) {
      List<String> words = result.space().variable(j).words();
      String text = words.isEmpty() ? NumberText.format(x[j], DIGITS) : words.get((int) x[j]);
      lines.add(List.of("  " + result.space().name(j), text));
    }
    if (x.length > MOST_VARIABLES) {
      lines.add(List.of("  ...", (x.length - MOST_VARIABLES) + " more"));
    }
    result
        .outputs()
        .forEach(
            (name, value) ->
                lines.add(List.of("output " + name, NumberText.format(value, DIGITS))));
    if (!result.constraints().isEmpty()) {
      String broken = "no, violation " + NumberText.format(result.violation(), 3);
      lines.add(List.of("feasible", result.isFeasible() ? "yes" : broken));
    }
    lines.add(List.of("converged", converged(result, settings)));
    lines.add(List.of("stop", result.stop().description()));
    lines.add(List.of("evaluations", Long.toString(result.evaluations())));
    lines.add(List.of("steps", Long.toString(result.steps())));
    lines.add(List.of("time", NumberText.format(result.elapsed().toNanos() / 1e9, 3) + " s"));
    result.stage().ifPresent(stage -> lines.add(List.of("found by", stage)));
    return new Block.Facts(lines);
  }
}
