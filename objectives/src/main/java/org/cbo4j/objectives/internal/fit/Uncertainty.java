package org.cbo4j.objectives.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.SearchSpace;
import org.cbo4j.internal.optimizer.squares.DescentFirst;
import org.cbo4j.internal.optimizer.squares.Jacobian;
import org.cbo4j.internal.optimizer.squares.LongDifferences;
import org.cbo4j.internal.optimizer.squares.ResidualFunction;
import org.cbo4j.internal.optimizer.squares.ResidualPoint;
import org.cbo4j.internal.optimizer.squares.TriangularFactor;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.spi.Kernels;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The covariance s²(JᵀJ)⁻¹ of a fit, and why some parameters have none. It needs only residuals,
 * whatever computes them.
 */
public final class Uncertainty {
  /** A fit that a step would improve by more variances than this is not at its minimum. */
  private static final double UNFINISHED = 1;

  /** Rounding errors above this share of the residuals spoil the scatter. */
  private static final double ROUNDED = 0.1;

  /** Roughness may move a fit by so many standard errors. */
  private static final double SHIFTED = 0.3;

  /** {@link #UNFINISHED} for a rough model. */
  private static final double UNSETTLED = 0.15;

  /** Roughness does not explain a gain of more variances. */
  private static final double FAR = 25;

  /** Residuals below this share of the data make a fit exact. */
  private static final double EXACT = 1e-9;

  private static final double EXTREME = 1e290;
  private static final double UNLIKELY = 1e-3;

  /** Every pair of them is tried, so among more parameters a lambda would be called too often. */
  private static final int MOST_COMBINED = 6;

  /**
   * What the residuals do not tell.
   *
   * @param knownSigma whether they are in units of known standard deviations
   * @param size the length of the data, in the residuals' unit
   * @param offset the input that lies farthest from zero, if one lies far
   * @param lambda whether they come from a user's code, which may be costly, rough or noisy
   * @param fault tells from the residuals why the minimum may be a poor local one
   */
  record Data(
      boolean knownSigma,
      double size,
      Optional<InputOffset> offset,
      boolean lambda,
      Function<double[], Optional<String>> fault) {
    Optional<String> offsetAdvice() {
      return offset.map(InputOffset::advice);
    }
  }

  private final SearchSpace space;
  private final double[] x;
  private final Data data;
  private final Linearization linear;
  private final List<String> warnings = new ArrayList<>();
  private final int freedom;

  /** The first exception of a lambda at a point near the fit. */
  private @Nullable RuntimeException thrown;

  /** The standard deviation of a residual, or NaN if no standard error would be true. */
  private final double scatter;

  /** Judges the parameters {@code x}. Those on a bound count as given. */
  Uncertainty(Objective objective, SearchSpace space, double[] x, Data data) {
    this.space = space;
    this.x = x.clone();
    this.data = data;
    int rows = objective.residualCount();
    long free = variables().filter(j -> !isFixed(j)).count();
    if (free >= rows) {
      warnings.add(
          "the parameters ("
              + free
              + (free > rows ? ") outnumber the rows (" : ") are as many as the rows (")
              + rows
              + "), so even a perfect fit proves nothing; add rows or fix parameters");
    }
    try (Objective.Worker worker = objective.newWorker(Kernels.create())) {
      ResidualFunction squares =
          new ResidualFunction(
              rows, lower(), upper(), (point, out) -> residuals(worker, point, out));
      ResidualPoint fit = squares.at(x);
      boolean finite = Double.isFinite(fit.value());
      int[] inside = select(j -> finite && isInside(j));
      double unit = data.knownSigma() ? 1 : Math.sqrt(fit.value() / Math.max(1, rows - free));
      linear =
          data.lambda()
              ? Linearization.ofLambda(new Roughness(squares, fit, data.size(), unit), inside)
              : Linearization.of(squares, fit, inside);
      freedom = rows - linear.rank();
      double variance = data.knownSigma() ? 1 : freedom > 0 ? fit.value() / freedom : Double.NaN;
      scatter = finite && diagnose(squares, fit) ? Math.sqrt(variance) : Double.NaN;
      if (data.knownSigma() && !Double.isNaN(scatter)) {
        testChiSquared(fit.value());
      }
      if (data.lambda()) {
        diagnoseLambda(squares, fit, free);
      }
    }
    warn(
        j -> !isFixed(j) && !isInside(j),
        "on a bound: ",
        ". The other standard errors take that as given; a wider range may fit better");
  }

  /** The search is over, so a lambda that throws must not take its answer with it. */
  private double residuals(Objective.Worker worker, double[] point, double[] out) {
    try {
      return worker.residuals(point, out);
    } catch (RuntimeException e) {
      if (!data.lambda() || e instanceof InvalidInputException) {
        throw e;
      }
      thrown = thrown == null ? e : thrown;
      Arrays.fill(out, Double.NaN);
      return Double.NaN;
    }
  }

  private void diagnoseLambda(ResidualFunction squares, ResidualPoint fit, long free) {
    if (!Double.isFinite(fit.value())) {
      warnings.add(
          "no standard errors: the model gave no finite value when it was called again at the fitted parameters"
              + (thrown == null ? "" : " (" + thrown + ")")
              + "; check that it depends on its arguments alone");
    } else if (thrown != null) {
      warnings.add(
          "the model threw beside the fitted parameters ("
              + thrown
              + "), so they may lie at the edge of where it works; give that edge as a bound");
    }
    Optional<String> fault = data.fault().apply(fit.residuals());
    if (fault.isPresent() && (linear.rank() < free || !DescentFirst.isLinear(squares, fit))) {
      warnings.add(
          fault.get()
              + ", so this may be a poor local minimum; try another start, or search globally with the optimizer least-squares. If that fits no better, the model or the noise is not as the standard errors assume"
              + roughAdvice());
    }
  }

  /** Warns of what is wrong, and returns whether the determined parameters' errors hold. */
  private boolean diagnose(ResidualFunction squares, ResidualPoint fit) {
    double length = Math.sqrt(fit.value());
    boolean exact = length <= EXACT * data.size();
    if (fit.value() < Double.MIN_NORMAL
        && data.size() == 0
        && TriangularFactor.norm(fit.residuals()) > 0) {
      warnings.add("no standard errors: the data are all 0, and the curve has shrunk to nothing");
      return false;
    }
    boolean rounded = !exact && linear.rounding() > ROUNDED * length;
    boolean unfinished = !exact && linear.gain() > UNFINISHED * fit.value() / Math.max(1, freedom);
    IntPredicate extreme = j -> isInside(j) && isAtEndOfRange(squares, fit, j);
    if (!exact && variables().anyMatch(extreme)) {
      warn(
          extreme,
          "no standard errors, and this may not be the best fit: double precision cannot hold ",
          ". " + data.offsetAdvice().orElse("Subtract an offset from the inputs, or rescale them"));
      return false;
    }
    int[] open = select(linear::isUndetermined);
    Optional<String> determined =
        open.length > 1 && !(data.lambda() && open.length > MOST_COMBINED)
            ? new ParameterCombinations(squares, fit, space).describe(open)
            : Optional.empty();
    boolean unexplained =
        determined.isEmpty()
            && freedom > 0
            && data.offset().filter(offset -> offset.canEntangle(open.length)).isPresent();
    if (data.offsetAdvice().isPresent() && (rounded || unexplained)) {
      warnings.add(
          "no standard errors, and this may not be the best fit: double precision cannot hold the"
              + " parameters apart. "
              + data.offsetAdvice().get()
              + (rounded ? "" : ". If that does not help, the model has a parameter too many"));
      return false;
    }
    if (linear.isRough()) {
      double gain = linear.gain() / (data.knownSigma() ? 1 : fit.value() / Math.max(1, freedom));
      unfinished = gain > UNSETTLED;
      // Roughness alone can open a direction, so only a combination that was found proves one.
      boolean unproven = open.length > 0 && determined.isEmpty();
      if (rounded || !(linear.shift() <= SHIFTED) || (unfinished && gain < FAR) || unproven) {
        if (!unproven) {
          warnOfCombinations(determined);
        }
        warnings.add(
            "no standard errors, and this may not be the best fit: the model is too rough"
                + (unproven ? " to tell whether the data determine every parameter" : "")
                + ". Its values jump or are noisy as the parameters change; tighten its tolerance,"
                + " round nothing in it, interpolate its tables or draw more samples");
        return false;
      }
      if (linear.isPiecewise()) {
        warnings.add(
            "the model is rough: it has a jump or a kink within a standard error of the fit. If that"
                + " comes from a solver or a table, their error may have moved the parameters by"
                + " more than their standard errors; refine them and compare the fits");
      }
    }
    warn(
        linear::isIdle,
        "not identifiable: ",
        ". A small change has no smooth effect on the curve here; try another start, or fix or"
            + " remove the parameter"
            + roughAdvice());
    warnOfCombinations(determined);
    if (rounded) {
      warnings.add(
          data.lambda()
              ? "no standard errors, and this may not be the best fit: the model's own noise or rounding is as large as the scatter; fix its seed, tighten its tolerance, or rewrite it so that no large terms cancel"
              : "no standard errors: rounding errors in the model are as large as the scatter; rewrite"
                  + " it so that no large terms cancel");
    } else if (unfinished) {
      warnings.add(
          "no standard errors: the search ended short of a minimum; let it run longer, or give a"
              + " better start"
              + roughAdvice()
              + data.offsetAdvice().map(advice -> ". " + advice).orElse(""));
    }
    return !rounded && !unfinished;
  }

  private void warnOfCombinations(Optional<String> determined) {
    warn(
        linear::isUndetermined,
        "not identifiable: ",
        ". The data determine only "
            + determined.orElse("combinations of them")
            + (linear.isEndless()
                ? ", and the fit keeps improving as they run to a limit; use a simpler model, or"
                    + " data over a wider range"
                : "; fix or remove a parameter, use data over a wider range, or try another"
                    + " start")
            + (linear.rounding() > EXACT * data.size() ? roughAdvice() : ""));
  }

  private String roughAdvice() {
    return data.lambda()
        ? ". If the model is rough or noisy, tighten its tolerance or use the optimizer auto"
        : "";
  }

  /** Returns whether a parameter that matters has about the least or greatest size of a double. */
  private boolean isAtEndOfRange(ResidualFunction squares, ResidualPoint fit, int j) {
    if (x[j] == 0 || (Math.abs(x[j]) < EXTREME && Math.abs(x[j]) > 1 / EXTREME)) {
      return false;
    }
    double[] halved = x.clone();
    halved[j] /= 2;
    return squares.at(halved).value() != fit.value();
  }

  private void testChiSquared(double chiSquared) {
    if (freedom > 0
        && new ChiSquaredDistribution(freedom).cumulativeProbability(chiSquared) > 1 - UNLIKELY) {
      warnings.add(
          "the rows scatter "
              + Numbers.format(Math.sqrt(chiSquared / freedom), 3)
              + " times as much as their standard deviations allow, so the standard errors are too"
              + " small; check the model and the standard deviations");
    }
  }

  private void warn(IntPredicate concerns, String before, String after) {
    List<String> names = variables().filter(concerns).mapToObj(space::name).toList();
    if (!names.isEmpty()) {
      warnings.add(before + Messages.list(names) + after);
    }
  }

  private IntStream variables() {
    return IntStream.range(0, space.dimension());
  }

  private int[] select(IntPredicate test) {
    return variables().filter(test).toArray();
  }

  private double[] lower() {
    return variables().mapToDouble(j -> space.variable(j).lower()).toArray();
  }

  private double[] upper() {
    return variables().mapToDouble(j -> space.variable(j).upper()).toArray();
  }

  private boolean isFixed(int j) {
    return space.variable(j).lower() == space.variable(j).upper();
  }

  private boolean isInside(int j) {
    return x[j] > space.variable(j).lower() && x[j] < space.variable(j).upper();
  }

  /** Returns each parameter's standard error, or NaN if it has none. */
  public double[] errors() {
    return variables().mapToDouble(this::error).toArray();
  }

  private double error(int j) {
    return linear.step(j) > 0 && !linear.isUndetermined(j)
        ? scatter * TriangularFactor.norm(linear.factor(j))
        : Double.NaN;
  }

  /** Returns the covariances: NaN beside a missing error, and where no double holds one. */
  public double[][] covariance() {
    double[] errors = errors();
    double[][] units = variables().mapToObj(linear::factor).toArray(double[][]::new);
    Arrays.stream(units)
        .forEach(row -> TriangularFactor.scale(row, 1 / TriangularFactor.norm(row)));
    double[][] covariance = new double[x.length][x.length];
    for (int j = 0; j < x.length; j++) {
      for (int k = 0; k < x.length; k++) {
        double product = errors[j] * errors[k];
        boolean held = scatter == 0 || (product >= Double.MIN_NORMAL && Double.isFinite(product));
        covariance[j][k] = held ? product * TriangularFactor.dot(units[j], units[k]) : Double.NaN;
      }
    }
    return covariance;
  }

  /** Returns the standard error of each residual of another function of the same parameters. */
  public double[] propagate(Objective other) {
    int count = other.residualCount();
    double[] variances = new double[count];
    double[][] slopes = new double[x.length][];
    try (Objective.Worker worker = other.newWorker(Kernels.create())) {
      ResidualFunction squares =
          new ResidualFunction(
              count,
              lower(),
              upper(),
              (point, out) -> {
                // One undefined row must not take the derivatives of the others with it.
                residuals(worker, point, out);
                for (int i = 0; i < count; i++) {
                  if (!Double.isFinite(out[i])) {
                    out[i] = 0;
                    variances[i] = Double.NaN;
                  }
                }
                return 0;
              });
      ResidualPoint at = squares.at(x);
      for (int j : select(k -> linear.step(k) > 0)) {
        slopes[j] =
            linear.isRough()
                ? LongDifferences.column(squares, at, j, linear.step(j))
                : Jacobian.column(squares, at, j, linear.step(j));
      }
    }
    int[] active = select(j -> linear.step(j) > 0);
    double[][] factor = variables().mapToObj(linear::factor).toArray(double[][]::new);
    for (int i = 0; i < count; i++) {
      for (int axis = 0; axis < linear.rank(); axis++) {
        double change = 0;
        for (int j : active) {
          change += slopes[j][i] * factor[j][axis];
        }
        variances[i] += change * change;
      }
    }
    Arrays.setAll(variances, i -> scatter * Math.sqrt(variances[i]));
    return variances;
  }

  /** Returns how many standard errors either way hold the truth with a given probability. */
  public double quantile(double probability) {
    double upper = (1 + probability) / 2;
    if (data.knownSigma()) {
      return new NormalDistribution().inverseCumulativeProbability(upper);
    }
    return freedom > 0
        ? new TDistribution(freedom).inverseCumulativeProbability(upper)
        : Double.NaN;
  }

  /** Returns the rows less the rank of the Jacobian. */
  public int freedom() {
    return freedom;
  }

  /** Returns what a reader of the errors must know. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
