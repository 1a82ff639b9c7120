package org.cbo4j.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cbo4j.Variable;
import org.cbo4j.cli.internal.figures.FitFigures;
import org.cbo4j.cli.internal.report.Block;
import org.cbo4j.internal.Numbers;
import org.cbo4j.objectives.FittedModel;

/** What {@code fit --model} prints. */
final class ModelOutcome {
  private static final int DIGITS = 10;
  private static final int ERROR_DIGITS = 5;

  private ModelOutcome() {}

  static Outcome of(FittedModel fitted) {
    int rows = fitted.observed().length;
    List<String> values =
        fitted.parameters().values().stream().map(x -> Numbers.format(x, DIGITS)).toList();
    int width = values.stream().mapToInt(String::length).max().orElseThrow();
    List<List<String>> lines = new ArrayList<>();
    for (Map.Entry<String, Double> error : fitted.standardErrors().entrySet()) {
      int j = lines.size();
      String padding = " ".repeat(width + 2 - values.get(j).length());
      lines.add(
          List.of(
              error.getKey(), values.get(j) + padding + uncertainty(fitted, j, error.getValue())));
    }
    lines.add(List.of("rss", Numbers.format(fitted.rss(), DIGITS)));
    lines.add(List.of("rows", rows + "; degrees of freedom: " + fitted.degreesOfFreedom()));

    Outcome outcome = Outcome.opening(lines, fitted.result());
    Map<String, Object> json = outcome.json();
    json.put("parameters", fitted.parameters());
    json.put("standard_errors", fitted.standardErrors());
    json.put("rss", fitted.rss());
    json.put("rows", rows);
    json.put("degrees_of_freedom", fitted.degreesOfFreedom());
    json.put("inputs", fitted.model().inputs());
    json.put("response", fitted.model().response());
    json.put("warnings", fitted.warnings());
    fitted
        .warnings()
        .forEach(
            warning ->
                outcome.sections().add(() -> List.of(new Block.Text("Warning: " + warning))));
    outcome
        .sections()
        .add(
            () ->
                new FitFigures(fitted.model(), fitted.observed(), fitted.predictions())
                    .blocks(fitted::input));
    return outcome;
  }

  private static String uncertainty(FittedModel fitted, int j, double error) {
    Variable variable = fitted.result().space().variable(j);
    double x = fitted.result().x()[j];
    if (variable.lower() == variable.upper()) {
      return "fixed";
    }
    if (x == variable.lower() || x == variable.upper()) {
      return "on a bound";
    }
    return "standard error "
        + (Double.isNaN(error) ? "unknown" : Numbers.format(error, ERROR_DIGITS));
  }
}
