package org.cbo4j.objectives.internal.fit;

import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cbo4j.Model;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.Variable;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.optimizer.squares.DescentFirst;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.ScoutedObjective;
import org.cbo4j.internal.shared.WorkerObjective;
import org.cbo4j.objectives.Formula;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Rng;
import org.jspecify.annotations.Nullable;

/** The residual sum of squares of a curve on a table, as a function of its parameters. */
public final class SumOfSquares extends WorkerObjective implements Serializable, ScoutedObjective {
  private static final long serialVersionUID = 1L;

  /** The text of the curve, unless that is a lambda. */
  private final transient @Nullable Equation equation;

  private final transient Curve curve;
  private final transient SearchSpace parameters;
  private final transient Map<String, double[]> inputs;
  private final double[] observed;

  /** The standard deviation of each row, or none. */
  private final double[] sigma;

  /** Where a {@link Scout} has found the best fit, once it has. It always finds the same. */
  private transient volatile List<Double> scouted = List.of();

  /** What a cluster gets. Its copy has unbounded parameters: the bounds stay with the run. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record SerialForm(
      String left,
      String right,
      List<String> names,
      Map<String, double[]> inputs,
      double[] observed,
      double[] sigma)
      implements Serializable {
    private Object readResolve() {
      SearchSpace.Builder space = SearchSpace.builder();
      names.forEach(name -> space.add(name, Variable.near(1)));
      return new SumOfSquares(new Equation(left, right), space.build(), inputs, observed, sigma);
    }
  }

  /** Keeps the arrays, which no one may write to. {@code sigma} is empty if it is unknown. */
  public SumOfSquares(
      Equation equation,
      SearchSpace parameters,
      Map<String, double[]> inputs,
      double[] observed,
      double[] sigma) {
    this(
        equation,
        FormulaCurve.parse(equation.right(), parameters.names(), List.copyOf(inputs.keySet())),
        parameters,
        inputs,
        observed,
        sigma);
  }

  /** Likewise for a lambda. */
  public SumOfSquares(
      LambdaCurve curve,
      SearchSpace parameters,
      Map<String, double[]> inputs,
      double[] observed,
      double[] sigma) {
    this(null, curve, parameters, inputs, observed, sigma);
  }

  private SumOfSquares(
      @Nullable Equation equation,
      Curve curve,
      SearchSpace parameters,
      Map<String, double[]> inputs,
      double[] observed,
      double[] sigma) {
    this.equation = equation;
    this.curve = curve;
    this.parameters = parameters;
    this.inputs = inputs;
    this.observed = observed;
    this.sigma = sigma;
  }

  private Object writeReplace() throws NotSerializableException {
    if (equation == null) {
      throw new NotSerializableException(
          "the fit of a lambda runs in this JVM only; to use a cluster, fit a formula");
    }
    return new SerialForm(
        equation.left(),
        equation.right(),
        List.copyOf(parameters.names()),
        new LinkedHashMap<>(inputs),
        observed,
        sigma);
  }

  /** Returns the same sum over one row from each of so many stretches, always the same rows. */
  SumOfSquares thinned(int count) {
    return select(spreadRows(count));
  }

  /** Returns the rows of {@link #thinned}. */
  int[] spreadRows(int count) {
    // Evenly spaced rows could alias a period.
    Rng random = new Rng(count);
    double stretch = (double) observed.length / count;
    return IntStream.range(0, count)
        .map(k -> (int) (k * stretch) + random.nextInt((int) stretch))
        .toArray();
  }

  /** Returns the same sum over some rows, given in order. */
  public SumOfSquares select(int[] rows) {
    if (rows.length == observed.length) {
      return this;
    }
    UnaryOperator<double[]> pick = all -> Arrays.stream(rows).mapToDouble(i -> all[i]).toArray();
    Map<String, double[]> fewer = new LinkedHashMap<>();
    inputs.forEach((name, column) -> fewer.put(name, pick.apply(column)));
    return new SumOfSquares(
        equation,
        curve,
        parameters,
        fewer,
        pick.apply(observed),
        hasSigma() ? pick.apply(sigma) : sigma);
  }

  /** Returns a sum whose residuals are the curve's negative at other values of the inputs. */
  public SumOfSquares curveAt(double[][] points) {
    return new SumOfSquares(
        equation,
        curve,
        parameters,
        curve.columns(points),
        new double[points.length],
        new double[0]);
  }

  /** Returns whether the curve is a user's code, which may be costly and may throw. */
  public boolean isLambda() {
    return curve instanceof LambdaCurve;
  }

  /** Sets the optimizer for a lambda: a descent, and a brief search if its fit looks poor. */
  public Solver.Builder descendFirst(Solver.Builder solver) {
    return solver.optimizer(new DescentFirst(new FitQuality(this)::looksPoor, size()).optimizer());
  }

  @Override
  public boolean isThreadSafe() {
    return !isLambda();
  }

  void vouchFor(double[] x) {
    scouted = Arrays.stream(x).boxed().toList();
  }

  @Override
  public boolean isInBestBasin(double[] x) {
    return scouted.equals(Arrays.stream(x).boxed().toList());
  }

  /** Returns whether the residuals are divided by known standard deviations. */
  public boolean hasSigma() {
    return sigma.length > 0;
  }

  /** Returns the length of the left side, in the residuals' unit. */
  double size() {
    double sum = 0;
    for (int i = 0; i < observed.length; i++) {
      double y = hasSigma() ? observed[i] / sigma[i] : observed[i];
      sum += y * y;
    }
    return Math.sqrt(sum);
  }

  /** Returns the least sum of squares that a constant leaves. */
  double variation() {
    double weights = 0;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < observed.length; i++) {
      double weight = hasSigma() ? 1 / (sigma[i] * sigma[i]) : 1;
      double y = observed[i] - observed[0];
      weights += weight;
      sum += weight * y;
      squares += weight * y * y;
    }
    return squares - sum * sum / weights;
  }

  /** Returns the residuals whose squares are summed. */
  double[] residuals(double[] x) {
    double[] residuals = new double[observed.length];
    try (Worker worker = newWorker(Kernels.create())) {
      worker.residuals(x, residuals);
    }
    return residuals;
  }

  /** Judges the parameters of a fit. */
  Uncertainty uncertainty(double[] x) {
    return uncertainty(parameters, x, true);
  }

  /**
   * Judges the parameters of a fit that was sought in a given space.
   *
   * @param searched whether a global search has ended there, so that a poor fit is the model's
   *     fault
   */
  public Uncertainty uncertainty(SearchSpace space, double[] x, boolean searched) {
    boolean numbered = curve instanceof LambdaCurve lambda && lambda.isSimulator();
    return new Uncertainty(
        this,
        space,
        x,
        new Uncertainty.Data(
            hasSigma(),
            size(),
            numbered ? Optional.empty() : InputOffset.among(inputs),
            isLambda(),
            isLambda() && !searched ? new FitQuality(this)::fault : residuals -> Optional.empty()));
  }

  /** Returns the curve with the given parameters. */
  public Model model(double[] x) {
    return curve.model(equation == null ? "y" : equation.response(), x);
  }

  /** Returns the right side in each row. */
  public double[] predictions(double[] x) {
    return curve.values(x, inputs, observed.length);
  }

  /** Returns the left side in each row. */
  public double[] observed() {
    return observed.clone();
  }

  /** Returns the columns of the right side. They are lent. */
  public Map<String, double[]> inputs() {
    return inputs;
  }

  @Override
  public int residualCount() {
    return observed.length;
  }

  @Override
  public Optional<SearchSpace> space() {
    return Optional.of(parameters);
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.ofNullable(equation)
        .map(text -> Spec.of("model").with("text", text.toString()));
  }

  /** Returns the model as an equation. */
  public String equation() {
    return equation == null ? "y = " + curve : equation.toString();
  }

  @Override
  public String toString() {
    return "the sum of squares of "
        + Messages.quote(equation())
        + " over "
        + observed.length
        + " rows";
  }

  @Override
  public Worker newWorker(Kernels kernels) {
    Formula.Columns right = curve.over(inputs, kernels);
    return new Worker() {
      private double[] scratch = {};

      @Override
      public double value(double[] x) {
        if (scratch.length == 0) {
          scratch = new double[observed.length];
        }
        return residuals(x, scratch);
      }

      @Override
      public double residuals(double[] x, double[] out) {
        right.evaluate(x, out);
        boolean weighted = hasSigma();
        double sum = 0;
        for (int i = 0; i < out.length; i++) {
          out[i] = weighted ? (observed[i] - out[i]) / sigma[i] : observed[i] - out[i];
          sum += out[i] * out[i];
        }
        return sum;
      }
    };
  }
}
