package org.cbo4j.objectives.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cbo4j.internal.optimizer.squares.Jacobian;
import org.cbo4j.internal.optimizer.squares.LongDifferences;
import org.cbo4j.internal.optimizer.squares.ResidualFunction;
import org.cbo4j.internal.optimizer.squares.ResidualPoint;
import org.cbo4j.internal.optimizer.squares.Rounding;
import org.cbo4j.internal.optimizer.squares.TriangularFactor;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The directions in which the data determine a fit, from the singular values of its Jacobian with
 * columns of length 1. A singular value counts if it stands clear of the measured error of those
 * columns, so a badly conditioned fit keeps its standard errors for as long as they are true.
 */
final class Linearization {
  /** A singular value must be so many times its own error. */
  private static final double CLEAR = 20;

  /** A parameter with a greater share in an open direction is not determined. */
  private static final double INVOLVED = 1e-4;

  /** Below this singular value, a direction may be a valley with no end. */
  private static final double WEAK = 1e-3;

  /** The gain, in variances, by which such a valley shows that it still falls. */
  private static final double FALLING = 1e-4;

  private static final int LONG_TABLE = 10_000;

  /** The relative error of a Jacobian that is tried first for a long table or a costly model. */
  private static final double QUICK = 1e-8;

  /** A column with a greater relative error may be spoilt by rounding. */
  private static final double SMOOTH = 1e-6;

  /**
   * {@link #CLEAR} for long differences. Their error is mostly noise, which counts by its square.
   */
  private static final double CLEAR_IF_ROUGH = 5;

  private final boolean rough;
  private final double[] steps;
  private final boolean[] idle;
  private final boolean[] undetermined;
  private final List<double[]> axes = new ArrayList<>();
  private final double rounding;
  private double gain;
  private double worstError;
  private boolean endless;
  private boolean blurred;
  private boolean piecewise;
  private double shift;

  /**
   * A direction that the data leave open.
   *
   * @param error the length of the Jacobian's error along it
   * @param reach the distance along it at which its parameters change by their own size
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Open(double[] shares, double error, double reach) {
    /** Beside large terms that cancel, even a tiny share moves a parameter beyond its error. */
    boolean involves(int k, double unitError, double scatter, boolean rough) {
      double share = Math.abs(shares[k]);
      return share > (rough ? Math.min(0.1, Math.max(INVOLVED, 3 * error * unitError)) : INVOLVED)
          || (share > 3 * error * unitError && share * reach > scatter * unitError / 2);
    }
  }

  /** Looks at the given parameters, and takes the others as fixed. */
  static Linearization of(ResidualFunction squares, ResidualPoint fit, int[] free) {
    if (fit.residuals().length > LONG_TABLE) {
      // Every evaluation is slow here, and most fits need few digits.
      Linearization quick = precise(squares, fit, free, QUICK);
      if (quick.isAccurate()) {
        return quick;
      }
    }
    return precise(squares, fit, free, 0);
  }

  /** Like {@link #of}, for a user's code, which may be costly or rough. */
  static Linearization ofLambda(Roughness roughness, int[] free) {
    ResidualFunction squares = roughness.squares();
    ResidualPoint fit = roughness.fit();
    if (free.length == 0) {
      return precise(squares, fit, free, 0);
    }
    Jacobian.Column[] columns = Jacobian.precise(squares, fit, QUICK);
    // Columns that agree so well bound the rounding error, which saves measuring it.
    double rounding =
        Arrays.stream(free).allMatch(j -> columns[j].error() <= SMOOTH)
            ? Arrays.stream(free).mapToDouble(j -> columns[j].noise()).min().orElseThrow()
            : Rounding.error(squares, fit);
    Linearization quick = new Linearization(copy(columns), fit, free, rounding, false);
    boolean plain =
        Arrays.stream(free)
            .anyMatch(j -> quick.idle[j] ? roughness.jumps(j) : roughness.shows(columns[j]));
    if (plain || (quick.rank() > 0 && roughness.isUneven(columns, quick.axes))) {
      Jacobian.Column[] trend = LongDifferences.columns(squares, fit);
      Linearization rough = new Linearization(copy(trend), fit, free, rounding, true);
      rough.shift = rough.blurred ? Double.NaN : roughness.shift(trend, rough.axes);
      rough.piecewise = !plain;
      return rough;
    }
    return quick.isAccurate() ? quick : precise(squares, fit, free, 0);
  }

  private static Linearization precise(
      ResidualFunction squares, ResidualPoint fit, int[] free, double enough) {
    if (free.length == 0) {
      return new Linearization(new Jacobian.Column[0], fit, free, 0, false);
    }
    double rounding = Rounding.error(squares, fit);
    return new Linearization(Jacobian.precise(squares, fit, enough), fit, free, rounding, false);
  }

  private static Jacobian.Column[] copy(Jacobian.Column[] columns) {
    return Arrays.stream(columns)
        .map(column -> new Jacobian.Column(column.slope().clone(), column.step(), column.error()))
        .toArray(Jacobian.Column[]::new);
  }

  /** Overwrites the columns. */
  private Linearization(
      Jacobian.Column[] jacobian, ResidualPoint fit, int[] free, double rounding, boolean rough) {
    int dimension = fit.point().length;
    this.rough = rough;
    this.rounding = rounding;
    steps = new double[dimension];
    idle = new boolean[dimension];
    undetermined = new boolean[dimension];
    for (int j : free) {
      Jacobian.Column column = jacobian[j];
      boolean zero = TriangularFactor.norm(column.slope()) < Double.MIN_NORMAL;
      idle[j] = zero || !isClear(column.error());
      blurred |= rough && idle[j] && !zero;
      steps[j] = idle[j] ? 0 : column.step();
    }
    int[] active = Arrays.stream(free).filter(j -> !idle[j]).toArray();
    if (active.length > 0) {
      decompose(jacobian, active, fit);
    }
  }

  private boolean isClear(double error) {
    return (rough ? CLEAR_IF_ROUGH : CLEAR) * error < 1;
  }

  private boolean isAccurate() {
    return worstError < Math.sqrt(QUICK);
  }

  private void decompose(Jacobian.Column[] jacobian, int[] active, ResidualPoint fit) {
    int n = active.length;
    double[][] columns = new double[n + 1][];
    double[] lengths = new double[n];
    for (int k = 0; k < n; k++) {
      columns[k] = jacobian[active[k]].slope();
      lengths[k] = TriangularFactor.norm(columns[k]);
      TriangularFactor.scale(columns[k], 1 / lengths[k]);
    }
    columns[n] = fit.residuals().clone();
    double[][] r = TriangularFactor.of(columns, 1e-17);
    SingularValueDecomposition svd =
        new SingularValueDecomposition(
            new Array2DRowRealMatrix(r, false).getSubMatrix(0, n - 1, 0, n - 1));
    double[] rotated = IntStream.range(0, n).mapToDouble(k -> r[k][n]).toArray();
    double variance = fit.value() / Math.max(1, fit.residuals().length - n);
    List<Open> open = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      double singular = svd.getSingularValues()[i];
      double[] shares = svd.getV().getColumn(i);
      double[] axis = new double[steps.length];
      double[] errors = new double[n];
      for (int k = 0; k < n; k++) {
        axis[active[k]] = shares[k] / singular / lengths[k];
        errors[k] = shares[k] * jacobian[active[k]].error();
      }
      double error = TriangularFactor.norm(errors) / singular;
      worstError = Math.max(worstError, error);
      // The Gauss–Newton step is pull × axis, and gains pull².
      double pull = TriangularFactor.dot(svd.getU().getColumn(i), rotated);
      double doubt = 4 * (rounding + error * Math.sqrt(variance));
      double promised = Math.abs(pull) > doubt ? pull * pull : 0;
      boolean clear = isClear(error);
      boolean runsOff =
          clear
              && singular < WEAK
              && promised > FALLING * variance
              && Arrays.stream(active)
                  .anyMatch(j -> Math.abs(pull * axis[j]) > Math.abs(fit.point()[j]));
      endless |= runsOff;
      if (clear && !runsOff) {
        axes.add(axis);
        gain += rough ? pull * pull : promised;
      } else {
        double reach =
            IntStream.range(0, n)
                .mapToDouble(k -> Math.abs(fit.point()[active[k]] * lengths[k] * shares[k]))
                .max()
                .orElseThrow();
        open.add(new Open(shares, TriangularFactor.norm(errors), reach));
      }
    }
    for (int k = 0; k < n; k++) {
      double unitError = TriangularFactor.norm(factor(active[k])) * lengths[k];
      for (Open direction : open) {
        undetermined[active[k]] |= direction.involves(k, unitError, Math.sqrt(variance), rough);
      }
    }
  }

  /** Returns whether the model is rough, so that the derivatives are those of its trend. */
  boolean isRough() {
    return rough;
  }

  /**
   * Returns how far roughness moves the fit, in standard errors. It is NaN if the roughness hides a
   * parameter's trend.
   */
  double shift() {
    return shift;
  }

  /** Returns whether the model is smooth at the fit, but has a jump or a kink close by. */
  boolean isPiecewise() {
    return piecewise;
  }

  /** Returns the number of directions that are determined. */
  int rank() {
    return axes.size();
  }

  /** Returns a row of F, where FFᵀ is the covariance for residuals of variance 1. */
  double[] factor(int j) {
    return axes.stream().mapToDouble(axis -> axis[j]).toArray();
  }

  /** Returns the best step of a difference in a parameter, or 0 if it has none. */
  double step(int j) {
    return steps[j];
  }

  /** Returns whether a parameter has no derivative, or one of zero. */
  boolean isIdle(int j) {
    return idle[j];
  }

  /** Returns whether others can make up for a change in a parameter. */
  boolean isUndetermined(int j) {
    return undetermined[j];
  }

  /** Returns whether the sum keeps falling along a direction that hardly changes the curve. */
  boolean isEndless() {
    return endless;
  }

  /** Returns what a Gauss–Newton step in the determined directions would take off the sum. */
  double gain() {
    return gain;
  }

  /** Returns the length of the rounding error in the residuals. */
  double rounding() {
    return rounding;
  }
}
