package org.cbo4j.cli.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cbo4j.Objective;
import org.cbo4j.Variable;
import org.cbo4j.cli.internal.output.FitFigures;
import org.cbo4j.cli.internal.output.Outcome;
import org.cbo4j.cli.internal.table.UsableRows;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.objectives.FittedModel;

/** What {@code fit --model} prints. */
public final class ModelOutcome {
  private static final int DIGITS = 10;
  private static final int ALL_DIGITS = 17;
  private static final int ERROR_DIGITS = 5;

  private ModelOutcome() {}

  public static Outcome of(FittedModel fitted, Objective squares) {
    int rows = squares.residualCount();
    int digits = digits(fitted, squares);
    List<String> values =
        fitted.parameters().values().stream().map(x -> Numbers.format(x, digits)).toList();
    int width = values.stream().mapToInt(String::length).max().orElseThrow();
    List<List<String>> lines = new ArrayList<>();
    for (Map.Entry<String, Double> error : fitted.standardErrors().entrySet()) {
      int j = lines.size();
      String padding = " ".repeat(width + 2 - values.get(j).length());
      lines.add(
          List.of(
              error.getKey(), values.get(j) + padding + uncertainty(fitted, j, error.getValue())));
    }
    String sum = fitted.chiSquared().isPresent() ? "chi_squared" : "rss";
    lines.add(List.of(sum, Numbers.format(fitted.rss(), DIGITS)));
    lines.add(List.of("rows", rows + "; degrees of freedom: " + fitted.degreesOfFreedom()));

    Outcome outcome = Outcome.opening(lines, fitted.result());
    Map<String, Object> json = outcome.json();
    json.put("parameters", fitted.parameters());
    json.put("standard_errors", fitted.standardErrors());
    json.put("covariance", List.of(fitted.covariance()));
    json.put("rss", fitted.rss());
    fitted.chiSquared().ifPresent(value -> json.put("chi_squared", value));
    json.put("rows", rows);
    json.put("degrees_of_freedom", fitted.degreesOfFreedom());
    json.put("inputs", fitted.model().inputs());
    json.put("response", fitted.model().response());
    outcome.warn(fitted.warnings());
    outcome
        .sections()
        .add(
            () ->
                new FitFigures(fitted.model(), fitted.observed(), fitted.predictions())
                    .blocks(fitted::input, fitted::confidenceBand));
    return outcome;
  }

  /** Names the rows that a robust fit left out, by their lines in the file. */
  public static void addWildRows(
      FittedModel fitted, UsableRows rows, Outcome outcome, Consumer<String> notes) {
    List<Integer> lines = Arrays.stream(fitted.wildRows()).mapToObj(rows::lineOf).toList();
    String named =
        (lines.size() == 1 ? "line " : "lines ")
            + Messages.list(lines.stream().map(String::valueOf).toList());
    outcome.json().put("wild_rows", lines);
    outcome.answer().add(List.of("wild rows", lines.isEmpty() ? "none" : named));
    if (!lines.isEmpty()) {
      notes.accept(
          lines.size()
              + " of "
              + rows.count()
              + " rows left out as wild, far from the fit: "
              + named);
    }
  }

  /** Returns how many digits the parameters need to give the rss: more where large terms cancel. */
  private static int digits(FittedModel fitted, Objective squares) {
    double[] x = fitted.result().x();
    // An exact fit is left with rounding errors, which no one needs to reproduce.
    double negligible =
        fitted.chiSquared().isPresent()
            ? 1e-12
            : 1e-18 * Arrays.stream(fitted.observed()).map(y -> y * y).sum();
    for (int digits = DIGITS; digits < ALL_DIGITS; digits++) {
      double[] shown = new double[x.length];
      for (int j = 0; j < x.length; j++) {
        shown[j] = Double.isFinite(x[j]) ? Double.parseDouble(Numbers.format(x[j], digits)) : x[j];
      }
      if (Math.abs(squares.value(shown) - fitted.rss()) <= 1e-9 * fitted.rss() + negligible) {
        return digits;
      }
    }
    return ALL_DIGITS;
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
