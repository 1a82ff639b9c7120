package org.cbo4j.objectives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.RunFailedException;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.StopReason;
import org.cbo4j.Variable;
import org.cbo4j.internal.shared.CompleteRows;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.objectives.internal.fit.Equation;
import org.cbo4j.objectives.internal.fit.FormulaCurve;
import org.cbo4j.objectives.internal.fit.LambdaCurve;
import org.cbo4j.objectives.internal.fit.Outliers;
import org.cbo4j.objectives.internal.fit.Scout;
import org.cbo4j.objectives.internal.fit.SumOfSquares;
import org.jspecify.annotations.Nullable;

/**
 * Fits a model's parameters to data by least squares, and gives their standard errors. The model is
 * a lambda or a formula. Immutable and thread-safe, as far as a lambda in it is.
 *
 * <pre>{@code
 * import org.cbo4j.objectives.FittedModel;
 * import org.cbo4j.objectives.ModelFit;
 *
 * public class Cooling {
 *   public static void main(String[] args) {
 *     double[] minutes = {0, 2, 5, 10, 15, 20, 30, 45};
 *     double[] degrees = {90.1, 80.7, 69.5, 54.3, 44.6, 37.2, 29.1, 23.7};
 *     FittedModel fitted =
 *         ModelFit.fit((x, p) -> p[0] + p[1] * Math.exp(-p[2] * x), minutes, degrees, 20, 50, 0.1);
 *     System.out.println(fitted);
 *     System.out.println(fitted.standardErrors().get("p2"));
 *   }
 * }
 * }</pre>
 *
 * <p>A builder takes names, bounds and known standard deviations, and a {@link Solver} takes
 * limits:
 *
 * <pre>{@code
 * ModelFit fit = ModelFit.builder((x, p) -> p[0] * (1 - Math.exp(-p[1] * x)), xs, ys)
 *     .parameter("a", Variable.near(500)).parameter("b", Variable.between(0, 1))
 *     .build();
 * FittedModel fitted = fit.run(fit.solver().maxEvaluations(200).build());
 * }</pre>
 *
 * <p>A formula, as in {@code ModelFit.builder("y = a*(1 - exp(-b*x))")}, is cheap to evaluate, and
 * always gets a global search. It can also be saved.
 *
 * <h2>How a lambda is called</h2>
 *
 * <p>An <em>evaluation</em> is one pass over the data: one call for each row, or one call of a
 * simulator. The fit descends from the start by the Levenberg–Marquardt method, which for three
 * parameters takes about 70 evaluations. Only if that ends on a plateau or leaves residuals that do
 * not look like noise, a brief global search of a thousand or a few follows, and a fit that still
 * looks poor has a {@linkplain FittedModel#warnings warning}. A local minimum whose residuals look
 * like noise goes unnoticed. For the full search, of 40,000 evaluations per parameter or more, use
 * {@code fit.solver().optimizer("least-squares")}.
 *
 * <p>{@link Solver.Builder#maxEvaluations} bounds the search, and one that follows a poor fit goes
 * on to that limit. The standard errors then take about 6 more evaluations per parameter, and never
 * more than 200 per parameter. The search for {@linkplain Builder#robust wild rows} comes before
 * the run, and no limit applies to it.
 *
 * <p>A <em>rough</em> lambda, one that rounds, looks up a table or is noisy, is fitted by longer
 * differences, in several hundred evaluations. If the roughness may move the fit by a third of a
 * standard error, the errors are withheld. An error that changes smoothly with the parameters, as
 * much of a coarse solver's does, is taken for part of the model.
 *
 * <p>The lambda is called from the caller's thread alone, unless the solver is given threads. It
 * may keep or overwrite its arguments. Where it is undefined it may return NaN, and the search
 * keeps away. If it throws during the search, the fit ends in a {@link RunFailedException} with
 * that cause, unless the solver {@linkplain Solver.Builder#skipFailures skips failures}.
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
   * Fits a model of one input to the points (x[i], y[i]). A row with NaN is {@linkplain
   * FittedModel#skippedRows left out}. The same call gives the same fit every time.
   *
   * @param start a first guess for each parameter. They are named p0, p1 and so on
   * @throws InvalidInputException if the lengths differ, or a number is infinite
   * @throws RunFailedException if the model throws, or is nowhere finite
   */
  public static FittedModel fit(CurveFunction model, double[] x, double[] y, double... start) {
    return builder(model, x, y).startingAt(start).build().run();
  }

  /**
   * Like {@link #fit(CurveFunction, double[], double[], double...)}, for a model of several inputs,
   * such as {@code (x, p) -> p[0] * Math.pow(x[0], p[1]) / x[1]}.
   *
   * @param x a row of inputs for each value of y
   */
  public static FittedModel fit(
      ToDoubleBiFunction<double[], double[]> model, double[][] x, double[] y, double... start) {
    return builder(model, x, y).startingAt(start).build().run();
  }

  /**
   * Like {@link #fit(CurveFunction, double[], double[], double...)}, for a simulator that takes the
   * parameters and returns a prediction for each value of y, as a solver of differential equations
   * does. The one input of the {@linkplain FittedModel#model fitted model} is the index of a row.
   */
  public static FittedModel fit(
      Function<double[], double[]> simulator, double[] y, double... start) {
    return builder(simulator, y).startingAt(start).build().run();
  }

  /**
   * Begins the fit of a model of one input, which is named x. The model gets the {@linkplain
   * Builder#parameter parameters} in the order of their declaration, fixed ones included.
   */
  public static Builder builder(CurveFunction model, double[] x, double[] y) {
    return new Builder(
        LambdaCurve.ofOneInput(Objects.requireNonNull(model, "model")), Map.of("x", x.clone()), y);
  }

  /**
   * Begins the fit of a model of several inputs, which are named x0, x1 and so on.
   *
   * @param x a row of inputs for each value of y
   */
  public static Builder builder(
      ToDoubleBiFunction<double[], double[]> model, double[][] x, double[] y) {
    if (x.length != y.length || x.length == 0 || x[0].length == 0) {
      throw new InvalidInputException(
          "x needs a row of inputs for each of the "
              + y.length
              + " values of y, but has "
              + x.length
              + " rows"
              + (x.length == 0 ? "" : " of " + x[0].length));
    }
    LambdaCurve curve = LambdaCurve.ofInputs(x[0].length, Objects.requireNonNull(model, "model"));
    return new Builder(curve, curve.columns(x), y);
  }

  /** Begins the fit of a simulator that returns a prediction for each value of y. */
  public static Builder builder(Function<double[], double[]> simulator, double[] y) {
    LambdaCurve curve =
        LambdaCurve.ofSimulator(y.length, Objects.requireNonNull(simulator, "simulator"));
    double[] indices = IntStream.range(0, y.length).asDoubleStream().toArray();
    return new Builder(curve, Map.of(curve.inputs().get(0), indices), y);
  }

  /**
   * Begins the fit of a formula. The model's left side is a {@link Formula} of columns, and its
   * right side one of columns and parameters.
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
   * Returns a solver's builder, set to the optimizer that suits the model. For a lambda it descends
   * first, and results call it {@code custom}. For a formula it is {@code least-squares}, and with
   * more than 10,000 rows this may take seconds: it fits fixed samples of them, and lets the solver
   * start from those fits.
   */
  public Solver.Builder solver() {
    return configure(Solver.builder());
  }

  /** Like {@link #solver}, but sets and returns a builder from elsewhere, as from Guice. */
  public Solver.Builder configure(Solver.Builder solver) {
    if (squares.isLambda()) {
      return squares.descendFirst(solver);
    }
    solver.optimizer(OPTIMIZER);
    double[][] starts = Scout.starts(squares);
    return starts.length == 0 ? solver : solver.startFrom(starts);
  }

  /** Fits with the default {@link #solver} and the seed 0, and so the same way every time. */
  public FittedModel run() {
    return run(solver().seed(0).build());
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
        squares.uncertainty(result.space(), result.x(), isGlobal(result)));
  }

  private static boolean isGlobal(Result result) {
    return result.optimizer().name().equals(OPTIMIZER)
        && (result.stop() == StopReason.COMPLETE || result.stop() == StopReason.CONVERGED);
  }

  @Override
  public String toString() {
    return "fit of "
        + Messages.quote(table.equation())
        + " to "
        + rows.count()
        + " rows, with "
        + table.space().orElseThrow();
  }

  /** Collects columns and parameters. A wrong one is an {@link InvalidInputException}. */
  public static final class Builder {
    // The model is one of these two.
    private final @Nullable Equation equation;
    private final @Nullable LambdaCurve lambda;

    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private final Map<String, Variable> parameters = new LinkedHashMap<>();
    private IntFunction<String> places = row -> "row " + (row + 1);

    private double @Nullable [] sigma;
    private boolean robust;

    private Builder(Equation equation) {
      this.equation = equation;
      lambda = null;
    }

    private Builder(LambdaCurve lambda, Map<String, double[]> inputs, double[] y) {
      equation = null;
      this.lambda = lambda;
      columns.putAll(inputs);
      columns.put("y", y.clone());
    }

    private Builder startingAt(double[] start) {
      if (start.length == 0) {
        throw new InvalidInputException(
            "the fit needs a first guess for each parameter, after the data");
      }
      for (int j = 0; j < start.length; j++) {
        parameter("p" + j, Variable.near(start[j]));
      }
      return this;
    }

    /**
     * Adds a copy of a column for a formula. One that the model does not name is ignored. NaN is a
     * missing value, whose row is {@linkplain FittedModel#skippedRows left out}.
     */
    public Builder column(String name, double[] values) {
      if (lambda != null) {
        throw new InvalidInputException(
            "only a formula has named columns; a lambda's data are the arrays given with it");
      }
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
     * all. {@link #build} then seeks them, which takes as long as a few fits of a formula, and
     * about ten thousand evaluations of a lambda.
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
      return lambda != null ? build(lambda) : build(Objects.requireNonNull(equation));
    }

    private ModelFit build(LambdaCurve curve) {
      columns.forEach(this::checkLength);
      if (sigma != null) {
        checkLength("sigma", sigma);
      }
      Map<String, double[]> inputs = new LinkedHashMap<>(columns);
      Map<String, double[]> responses = new LinkedHashMap<>(Map.of("y", inputs.remove("y")));
      SearchSpace space = space();
      CompleteRows rows = keepCompleteRows(responses, inputs);
      double[] observed = Objects.requireNonNull(responses.get("y"));
      return new ModelFit(
          new SumOfSquares(curve, space, inputs, observed, deviations(rows)), rows, robust);
    }

    private ModelFit build(Equation equation) {
      List<String> right = Equation.names(equation.right());
      Map<String, double[]> responses = columnsOf(Equation.names(equation.left()), "left");
      Map<String, double[]> inputs = columnsOf(right, "right");
      for (String name : parameters.keySet()) {
        if (!right.contains(name)) {
          throw new InvalidInputException(
              "the model's right side does not use the parameter " + Messages.quote(name));
        }
      }
      SearchSpace space = space();
      CompleteRows rows = keepCompleteRows(responses, inputs);
      double[] observed =
          FormulaCurve.parse(equation.left(), List.of(), List.copyOf(responses.keySet()))
              .values(new double[0], responses, rows.count());
      check("the left side " + Messages.quote(equation.left()), observed, rows);
      SumOfSquares table = new SumOfSquares(equation, space, inputs, observed, deviations(rows));
      return new ModelFit(table, rows, robust);
    }

    private void checkLength(String name, double[] values) {
      int rows = Objects.requireNonNull(columns.get("y")).length;
      if (values.length != rows) {
        throw new InvalidInputException(
            name
                + " has "
                + values.length
                + (values.length == 1 ? " value" : " values")
                + " and y has "
                + rows
                + ", but they must have equally many");
      }
    }

    private SearchSpace space() {
      if (parameters.isEmpty()) {
        throw new InvalidInputException("the model has no parameter to fit");
      }
      SearchSpace.Builder space = SearchSpace.builder();
      parameters.forEach(space::add);
      return space.build();
    }

    /** Takes the rows with a missing value out of both sides' columns, and checks the others. */
    private CompleteRows keepCompleteRows(
        Map<String, double[]> responses, Map<String, double[]> inputs) {
      Map<String, double[]> known = sigma == null ? Map.of() : Map.of("sigma", sigma);
      CompleteRows rows = completeRows(List.of(responses, inputs, known));
      for (Map<String, double[]> side : List.of(responses, inputs)) {
        side.replaceAll((name, values) -> rows.select(values));
        side.forEach((name, values) -> check("the column " + Messages.quote(name), values, rows));
      }
      return rows;
    }

    @Override
    public String toString() {
      return "builder of a fit of "
          + Messages.quote(lambda != null ? "y = " + lambda : String.valueOf(equation))
          + " with the columns ["
          + Messages.list(List.copyOf(columns.keySet()))
          + "] and the parameters ["
          + Messages.list(List.copyOf(parameters.keySet()))
          + "]";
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
      // A lambda reads its inputs by position, so their names clash with none.
      if (lambda == null ? isDeclared(name) : parameters.containsKey(name)) {
        throw new InvalidInputException(Messages.quote(name) + " is declared twice");
      }
    }
  }
}
