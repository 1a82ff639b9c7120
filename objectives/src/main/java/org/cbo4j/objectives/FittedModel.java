package org.cbo4j.objectives;

import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cbo4j.Model;
import org.cbo4j.Result;
import org.cbo4j.SearchSpace;
import org.cbo4j.internal.shared.CompleteRows;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.objectives.internal.fit.SumOfSquares;
import org.cbo4j.objectives.internal.fit.Uncertainty;

/**
 * What a {@link ModelFit} found. Immutable: arrays are copies, with an element for each row that
 * was not {@linkplain #skippedRows left out}. For a lambda, the left side is y and the right side
 * is what the lambda returns.
 */
public final class FittedModel {
  private static final int MOST_SHOWN = 20;

  private final SumOfSquares squares;
  private final CompleteRows rows;
  private final int[] wild;
  private final Result result;
  private final Uncertainty uncertainty;

  /** Computed once at most, since a lambda may be costly. */
  private final Supplier<double[]> predictions;

  FittedModel(
      SumOfSquares squares, CompleteRows rows, int[] wild, Result result, Uncertainty uncertainty) {
    this.wild = wild;
    this.rows = rows;
    this.squares = squares;
    this.result = result;
    this.uncertainty = uncertainty;
    predictions = Suppliers.memoize(() -> squares.predictions(result.x()));
  }

  /** Returns the run's result. */
  public Result result() {
    return result;
  }

  /**
   * Returns the right side with the fitted parameters. It predicts the left side as written. That
   * of a lambda calls the lambda, and cannot be saved.
   */
  public Model model() {
    return squares.model(result.x());
  }

  /** Returns the parameters, in the order of their declaration. */
  public Map<String, Double> parameters() {
    return byName(result.x());
  }

  /**
   * Returns the parameters' standard errors, for independent errors, of one size or of known sizes,
   * and a model that is nearly linear within them. One is NaN if its parameter is fixed, or for a
   * reason among the {@link #warnings}.
   */
  public Map<String, Double> standardErrors() {
    return byName(uncertainty.errors());
  }

  /**
   * Returns the parameters' covariance matrix, in the order of their declaration. An element is NaN
   * beside a parameter with no standard error, and where it is out of the range of doubles.
   */
  public double[][] covariance() {
    return uncertainty.covariance();
  }

  /**
   * Returns half the width of the curve's 95% confidence interval at each point, which is a row of
   * the model's {@link Model#inputs}. It is NaN if the standard errors were withheld. It evaluates
   * the model at the points once, and twice more for each parameter, or four times if it is rough.
   */
  public double[] confidenceBand(double[][] points) {
    double factor = uncertainty.quantile(0.95);
    return Arrays.stream(uncertainty.propagate(squares.curveAt(points)))
        .map(error -> factor * error)
        .toArray();
  }

  /** Returns χ², if the rows have {@linkplain ModelFit.Builder#sigma known standard deviations}. */
  public OptionalDouble chiSquared() {
    return squares.hasSigma() ? OptionalDouble.of(result.value()) : OptionalDouble.empty();
  }

  /**
   * Returns the rows that a {@linkplain ModelFit.Builder#robust robust} fit did not use, counted
   * from 0 in the columns as given. They still have a prediction and a residual.
   */
  public int[] wildRows() {
    return wild.clone();
  }

  /** Returns the residual sum of squares. With known standard deviations it is weighted: χ². */
  public double rss() {
    return result.value();
  }

  /** Returns the number of rows less that of the parameters that they determine. */
  public int degreesOfFreedom() {
    return uncertainty.freedom();
  }

  /** Tells people why a standard error is missing or the fit cannot be trusted, and the fix. */
  public List<String> warnings() {
    return uncertainty.warnings();
  }

  /** Returns the rows that were left out for a missing value, counted from 0 and in order. */
  public int[] skippedRows() {
    return rows.skipped();
  }

  /** Returns the column of one of the model's {@link Model#inputs}, by its index there. */
  public double[] input(int index) {
    return List.copyOf(squares.inputs().values()).get(index).clone();
  }

  /** Returns the left side. */
  public double[] observed() {
    return squares.observed();
  }

  /** Returns the right side. The first call evaluates the model once. */
  public double[] predictions() {
    return predictions.get().clone();
  }

  /** Returns the left side less the right side. */
  public double[] residuals() {
    double[] residuals = observed();
    double[] predictions = predictions();
    Arrays.setAll(residuals, i -> residuals[i] - predictions[i]);
    return residuals;
  }

  /** Returns a table of the parameters and their standard errors, and all warnings. For people. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    lines.add(
        Messages.cut(squares.equation())
            + ", fitted to "
            + (rows.count() - wild.length)
            + " rows in "
            + result.evaluations()
            + " evaluations");
    lines.addAll(parameterTable());
    lines.add(
        (squares.hasSigma() ? "chi-squared " : "residual sum of squares ")
            + Numbers.format(rss(), 6)
            + " with "
            + degreesOfFreedom()
            + " degrees of freedom");
    if (skippedRows().length + wild.length > 0) {
      lines.add(
          "rows left out: "
              + skippedRows().length
              + " with a missing value, "
              + wild.length
              + " wild");
    }
    Stream.concat(warnings().stream(), result.warnings().stream())
        .forEach(warning -> lines.add("warning: " + warning));
    return String.join("\n", lines);
  }

  private List<String> parameterTable() {
    double[] x = result.x();
    double[] errors = uncertainty.errors();
    SearchSpace space = result.space();
    int shown = Math.min(x.length, MOST_SHOWN);
    int width = IntStream.range(0, shown).map(j -> space.name(j).length()).max().orElseThrow();
    List<String> lines = new ArrayList<>();
    for (int j = 0; j < shown; j++) {
      boolean fixed = space.variable(j).lower() == space.variable(j).upper();
      String error =
          fixed
              ? "(fixed)"
              : Double.isNaN(errors[j])
                  ? "(no standard error)"
                  : "+/- " + Numbers.format(errors[j], 3);
      // Enough digits to show a change of one standard error.
      double ratio = errors[j] > 0 ? Math.abs(x[j]) / errors[j] : 1;
      int digits = (int) Math.max(6, Math.min(17, 3 + StrictMath.log10(ratio)));
      lines.add(
          "  "
              + Strings.padEnd(space.name(j), width, ' ')
              + " = "
              + Strings.padEnd(Numbers.format(x[j], digits), 12, ' ')
              + " "
              + error);
    }
    if (shown < x.length) {
      lines.add("  and " + (x.length - shown) + " more");
    }
    return lines;
  }

  private Map<String, Double> byName(double[] values) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int j = 0; j < values.length; j++) {
      named.put(result.space().name(j), values[j]);
    }
    return Collections.unmodifiableMap(named);
  }
}
