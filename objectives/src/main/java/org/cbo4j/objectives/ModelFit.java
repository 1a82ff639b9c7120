package org.cbo4j.objectives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.Variable;
import org.cbo4j.internal.shared.CompleteRows;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.objectives.internal.fit.Curve;
import org.cbo4j.objectives.internal.fit.Equation;
import org.cbo4j.objectives.internal.fit.Outliers;
import org.cbo4j.objectives.internal.fit.Scout;
import org.cbo4j.objectives.internal.fit.SumOfSquares;
import org.jspecify.annotations.Nullable;

/**
 * Fits a formula's parameters to a table by least squares. Immutable and thread-safe.
 *
 * <pre>{@code
 * ModelFit fit = ModelFit.builder("y = a*(1 - exp(-b*x))")
 *     .column("x", xs).column("y", ys)
 *     .parameter("a", Variable.near(500)).parameter("b", Variable.between(0, 1))
 *     .build();
 * FittedModel fitted = fit.run(fit.solver().seed(1).build());
 * }</pre>
 */
public final class ModelFit {
  private static final String OPTIMIZER = "least-squares";

  private final SumOfSquares table;
  private final CompleteRows rows;

  /** The sum over the table's rows that are not wild. */
  private final SumOfSquares squares;

  private final int[] wild;

  private ModelFit(SumOfSquares table, CompleteRows rows, boolean robust) {
    this.table = table;
    if (robust) {
      int[] kept = Outliers.others(table);
      squares = table.select(kept);
      wild =
          IntStream.range(0, rows.count()).filter(i -> Arrays.binarySearch(kept, i) < 0).toArray();
    } else {
      squares = table;
      wild = new int[0];
    }
    this.rows = rows;
  }

  /**
   * Begins a fit. The model's left side is a {@link Formula} of columns, and its right side one of
   * columns and parameters.
   *
   * @throws InvalidInputException with the position of a syntax error
   */
  public static Builder builder(String model) {
    return new Builder(Equation.parse(model));
  }

  /** Returns the residual sum of squares. It has residuals, and the parameters as its space. */
  public Objective objective() {
    return squares;
  }

  /**
   * Returns a solver's builder, set to {@code least-squares}. For more than 10,000 rows this may
   * take seconds: it fits fixed samples of them, and lets the solver start from those fits.
   */
  public Solver.Builder solver() {
    return configure(Solver.builder());
  }

  /** Like {@link #solver}, but sets and returns a builder from elsewhere, as from Guice. */
  public Solver.Builder configure(Solver.Builder solver) {
    solver.optimizer(OPTIMIZER);
    double[][] starts = Scout.starts(squares);
    return starts.length == 0 ? solver : solver.startFrom(starts);
  }

  /** Minimizes the {@link #objective}. */
  public FittedModel run(Solver solver) {
    return fitted(solver.minimize(squares));
  }

  /** Judges the result of any run on the {@link #objective}. */
  public FittedModel fitted(Result result) {
    return new FittedModel(
        table,
        rows,
        Arrays.stream(wild).map(rows::indexOf).toArray(),
        result,
        squares.uncertainty(result.space(), result.x()));
  }

  /** Collects columns and parameters. A wrong one is an {@link InvalidInputException}. */
  public static final class Builder {
    private final Equation equation;
    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private final Map<String, Variable> parameters = new LinkedHashMap<>();
    private IntFunction<String> places = row -> "row " + (row + 1);

    private double @Nullable [] sigma;
    private boolean robust;

    private Builder(Equation equation) {
      this.equation = equation;
    }

    /**
     * Adds a copy of a column. One that the model does not name is ignored. NaN is a missing value,
     * whose row is {@linkplain FittedModel#skippedRows left out}.
     */
    public Builder column(String name, double[] values) {
      checkNew(name);
      columns.put(name, values.clone());
      return this;
    }

    /** Adds a parameter, with its start or bounds. Equal bounds fix it. */
    public Builder parameter(String name, Variable variable) {
      checkNew(name);
      if (variable.isDiscrete()) {
        throw new InvalidInputException(
            "parameter "
                + name
                + " is discrete, but a fit and its standard errors need continuous ones; fit once for each fixed value");
      }
      parameters.put(name, variable);
      return this;
    }

    /**
     * Sets the known standard deviation of the left side in each row. They weigh the rows, and the
     * standard errors follow from them instead of from the scatter. NaN is a missing value.
     */
    public Builder sigma(double[] deviations) {
      sigma = deviations.clone();
      return this;
    }

    /**
     * Sets whether to leave out {@linkplain FittedModel#wildRows wild rows}, up to a quarter of
     * all. {@link #build} then seeks them, which takes as long as a few fits.
     */
    public Builder robust(boolean robust) {
      this.robust = robust;
      return this;
    }

    /** Sets what errors call the row of an index, such as its line in a file. */
    public Builder rowNames(IntFunction<String> names) {
      places = names;
      return this;
    }

    /** Returns the fit. */
    public ModelFit build() {
      List<String> right = Equation.names(equation.right());
      Map<String, double[]> responses = columnsOf(Equation.names(equation.left()), "left");
      Map<String, double[]> inputs = columnsOf(right, "right");
      if (parameters.isEmpty()) {
        throw new InvalidInputException("the model has no parameter to fit");
      }
      SearchSpace.Builder space = SearchSpace.builder();
      parameters.forEach(
          (name, variable) -> {
            if (!right.contains(name)) {
              throw new InvalidInputException(
                  "the model's right side does not use the parameter " + Messages.quote(name));
            }
            space.add(name, variable);
          });
      Map<String, double[]> known = sigma == null ? Map.of() : Map.of("sigma", sigma);
      CompleteRows rows = completeRows(List.of(responses, inputs, known));
      for (Map<String, double[]> side : List.of(responses, inputs)) {
        side.replaceAll((name, values) -> rows.select(values));
        side.forEach((name, values) -> check("the column " + Messages.quote(name), values, rows));
      }
      double[] observed =
          Curve.parse(equation.left(), List.of(), List.copyOf(responses.keySet()))
              .values(new double[0], responses, rows.count());
      check("the left side " + Messages.quote(equation.left()), observed, rows);
      SumOfSquares table =
          new SumOfSquares(equation, space.build(), inputs, observed, deviations(rows));
      return new ModelFit(table, rows, robust);
    }

    private double[] deviations(CompleteRows rows) {
      double[] deviations = sigma == null ? new double[0] : rows.select(sigma);
      for (int i = 0; i < deviations.length; i++) {
        if (!(deviations[i] > 0 && Double.isFinite(deviations[i]))) {
          throw new InvalidInputException(
              places.apply(rows.indexOf(i))
                  + ": the standard deviation is "
                  + Numbers.format(deviations[i])
                  + ", but must be positive and finite; mend or remove the row");
        }
      }
      return deviations;
    }

    private static CompleteRows completeRows(List<Map<String, double[]>> groups) {
      List<double[]> needed = new ArrayList<>();
      for (Map<String, double[]> group : groups) {
        group.forEach(
            (name, values) -> {
              needed.add(values);
              int rows = needed.get(0).length;
              if (values.length != rows || rows == 0) {
                throw new InvalidInputException(
                    "the column "
                        + Messages.quote(name)
                        + " has "
                        + values.length
                        + " rows"
                        + (rows == 0 ? "" : ", not " + rows));
              }
            });
      }
      CompleteRows rows = new CompleteRows(needed);
      if (rows.count() == 0) {
        throw new InvalidInputException("every row has NaN in a column that the fit needs");
      }
      return rows;
    }

    private Map<String, double[]> columnsOf(List<String> names, String side) {
      for (String name : names) {
        if (parameters.containsKey(name) && side.equals("left")) {
          throw new InvalidInputException(
              "the model's left side may use only columns, but "
                  + Messages.quote(name)
                  + " is a parameter; move it to the right side");
        }
        if (!isDeclared(name) && !Equation.isConstant(name)) {
          throw new InvalidInputException(
              "the model's " + Messages.quote(name) + " is neither a column nor a parameter");
        }
      }
      Map<String, double[]> used = new LinkedHashMap<>(columns);
      used.keySet().retainAll(names);
      if (used.isEmpty()) {
        throw new InvalidInputException("the model's " + side + " side uses no column");
      }
      return used;
    }

    private void check(String what, double[] values, CompleteRows rows) {
      for (int i = 0; i < values.length; i++) {
        if (!Double.isFinite(values[i])) {
          throw new InvalidInputException(
              places.apply(rows.indexOf(i))
                  + ": "
                  + what
                  + " is not a finite number; mend or remove the row");
        }
      }
    }

    private boolean isDeclared(String name) {
      return columns.containsKey(name) || parameters.containsKey(name);
    }

    private void checkNew(String name) {
      if (isDeclared(name)) {
        throw new InvalidInputException(Messages.quote(name) + " is declared twice");
      }
    }
  }
}
