package org.cbo4j.objectives.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cbo4j.Objective;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;
import org.cbo4j.internal.Messages;
import org.cbo4j.internal.squares.Jacobian;
import org.cbo4j.internal.squares.Sample;
import org.cbo4j.internal.squares.Squares;
import org.cbo4j.internal.squares.Triangle;
import org.cbo4j.spi.Kernels;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** The standard errors of a fit, from the diagonal of s²(JᵀJ)⁻¹, and why some have none. */
public final class Uncertainty {
  /** With columns of length 1, differences cannot tell a lesser singular value from zero. */
  private static final double SINGULAR = 1e-8;

  /** A parameter with a greater share in a singular direction is not determined. */
  private static final double INVOLVED = 1e-4;

  private final SearchSpace space;
  private final double[] errors;
  private final boolean[] undetermined;
  private final List<String> warnings = new ArrayList<>();
  private final int freedom;

  /** Judges the parameters {@code x}. Those on a bound count as given. */
  public Uncertainty(Objective objective, SearchSpace space, double[] x) {
    this.space = space;
    int rows = objective.residualCount();
    errors = new double[x.length];
    undetermined = new boolean[x.length];
    Arrays.fill(errors, Double.NaN);
    double[] lower = variables().mapToDouble(j -> space.variable(j).lower()).toArray();
    double[] upper = variables().mapToDouble(j -> space.variable(j).upper()).toArray();
    int[] inside = variables().filter(j -> x[j] > lower[j] && x[j] < upper[j]).toArray();
    try (Objective.Worker worker = objective.newWorker(Kernels.create())) {
      Squares squares = new Squares(rows, lower, upper, worker::residuals);
      Sample fit = squares.at(x);
      boolean usable = inside.length > 0 && Double.isFinite(fit.value());
      freedom = rows - (usable ? setUnitErrors(Jacobian.columns(squares, fit), inside) : 0);
      Triangle.scale(errors, freedom > 0 ? Math.sqrt(fit.value() / freedom) : Double.NaN);
    }
    long free = variables().filter(j -> !isFixed(space.variable(j))).count();
    if (free >= rows) {
      warnings.add(
          "the parameters ("
              + free
              + (free > rows ? ") outnumber the rows (" : ") are as many as the rows (")
              + rows
              + "), so even a perfect fit proves nothing; add rows or fix parameters");
    }
    warn(
        j -> undetermined[j],
        "not identifiable: ",
        ". Other values fit as well; fix or remove a parameter, or try another start");
    warn(
        j -> !isFixed(space.variable(j)) && (x[j] == lower[j] || x[j] == upper[j]),
        "on a bound: ",
        ". The other standard errors take that as given; a wider range may fit better");
  }

  /** Sets the errors for residuals of variance 1, and returns the Jacobian's rank. */
  private int setUnitErrors(double[][] jacobian, int[] inside) {
    double[][] columns = Arrays.stream(inside).mapToObj(j -> jacobian[j]).toArray(double[][]::new);
    double[] lengths = Arrays.stream(columns).mapToDouble(Triangle::norm).toArray();
    for (int k = 0; k < columns.length; k++) {
      Triangle.scale(columns[k], lengths[k] > 0 ? 1 / lengths[k] : 0);
    }
    SingularValueDecomposition svd =
        new SingularValueDecomposition(new Array2DRowRealMatrix(Triangle.of(columns, 1e-14)));
    double[] singular = svd.getSingularValues();
    int rank = (int) Arrays.stream(singular).filter(value -> value > SINGULAR).count();
    for (int k = 0; k < inside.length; k++) {
      double[] shares = svd.getV().getRow(k);
      double variance = 0;
      for (int i = 0; i < rank; i++) {
        variance += (shares[i] / singular[i]) * (shares[i] / singular[i]);
      }
      int j = inside[k];
      undetermined[j] = Triangle.norm(Arrays.copyOfRange(shares, rank, shares.length)) > INVOLVED;
      errors[j] = undetermined[j] ? Double.NaN : Math.sqrt(variance) / lengths[k];
    }
    return rank;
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

  private static boolean isFixed(Variable variable) {
    return variable.lower() == variable.upper();
  }

  /** Returns each parameter's standard error, or NaN if it has none. */
  public double[] errors() {
    return errors.clone();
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
