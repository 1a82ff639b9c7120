package org.cbo4j.internal.optimizer.squares;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.AbstractOptimizationProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.AbstractEvaluation;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem.Evaluation;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;

/**
 * Iterations of Hipparchus's Levenberg–Marquardt method, within a box.
 *
 * <p>Rotating the residuals changes no step. So Hipparchus sees them in the basis of the QR
 * factorization of [r J], where r is (‖r‖, 0, …) and J has one row more than columns, however many
 * residuals there are.
 */
public final class Descent extends AbstractOptimizationProblem<Evaluation>
    implements LeastSquaresProblem {
  /** A gain below this share of the value is rounding. */
  static final double ROUNDING = 1e-14;

  /** Stands for ‖r‖ where it is undefined: above any other, and with a finite square. */
  private static final double WORST = 1.3e154;

  private static final int TRIALS_PER_ITERATION = 10;

  private final ResidualFunction squares;
  private final ResidualPoint start;
  private final double[][] firstJacobian;

  /** Hipparchus's unit for each coordinate, a power of two. It squares the derivatives. */
  private final double[] units;

  private ResidualPoint best;

  private Descent(
      ResidualFunction squares, ResidualPoint start, int iterations, DoublePredicate enough) {
    super(
        TRIALS_PER_ITERATION * (iterations + 5),
        iterations,
        (iteration, before, now) -> enough.test(now.getCost() * now.getCost()));
    this.squares = squares;
    this.start = start;
    best = start;
    firstJacobian = rotatedJacobian(start);
    units = new double[squares.dimension()];
    for (int j = 0; j < units.length; j++) {
      int column = j;
      double length =
          TriangularFactor.norm(
              Arrays.stream(firstJacobian).mapToDouble(row -> row[column]).toArray());
      units[j] = length > 0 ? Math.scalb(1.0, -Math.getExponent(length)) : 1;
    }
  }

  /**
   * Returns the best point that the iterations reach.
   *
   * @param tolerance ends them at a gain below this share of the value
   * @param enough ends them at a value that it accepts
   */
  public static ResidualPoint from(
      ResidualFunction squares,
      ResidualPoint start,
      int iterations,
      double tolerance,
      DoublePredicate enough) {
    if (!start.isFinite() || start.value() == 0 || enough.test(start.value())) {
      return start;
    }
    return new Descent(squares, start, iterations, enough).run(tolerance);
  }

  private ResidualPoint run(double tolerance) {
    try {
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(tolerance)
          .withParameterRelativeTolerance(1e-15)
          .withOrthoTolerance(1e-13)
          .optimize(this);
      return best;
    } catch (MathIllegalStateException e) {
      return best; // Out of iterations, or of digits.
    }
  }

  @Override
  public RealVector getStart() {
    return inUnits(start);
  }

  private RealVector inUnits(ResidualPoint sample) {
    double[] point = new double[units.length];
    Arrays.setAll(point, j -> sample.point()[j] / units[j]);
    return new ArrayRealVector(point, false);
  }

  @Override
  public int getObservationSize() {
    return squares.dimension() + 1;
  }

  @Override
  public int getParameterSize() {
    return squares.dimension();
  }

  @Override
  public Evaluation evaluate(RealVector vector) {
    double[] point = vector.toArray();
    Arrays.setAll(point, j -> point[j] * units[j]);
    boolean atStart = Arrays.equals(point, start.point());
    ResidualPoint sample = atStart ? start : squares.at(point);
    if (sample.value() < best.value()) {
      best = sample;
    }
    return new AbstractEvaluation(getObservationSize()) {
      @Override
      public RealVector getPoint() {
        return inUnits(sample);
      }

      @Override
      public RealVector getResiduals() {
        // Hipparchus differentiates the model, and subtracts the model from the data.
        RealVector rotated = new ArrayRealVector(getObservationSize());
        rotated.setEntry(0, -Math.min(WORST, Math.sqrt(sample.value())));
        return rotated;
      }

      @Override
      public RealMatrix getJacobian() {
        RealMatrix jacobian =
            new Array2DRowRealMatrix(atStart ? firstJacobian : rotatedJacobian(sample));
        for (int j = 0; j < units.length; j++) {
          jacobian.setColumnVector(j, jacobian.getColumnVector(j).mapMultiply(units[j]));
        }
        return jacobian;
      }
    };
  }

  private double[][] rotatedJacobian(ResidualPoint at) {
    int n = squares.dimension();
    double[][] columns = new double[n + 1][];
    columns[0] = squares.copyOf(at);
    System.arraycopy(Jacobian.columns(squares, at), 0, columns, 1, n);
    for (int j = 0; j < n; j++) {
      double x = at.point()[j];
      if (x == squares.lower[j] || x == squares.upper[j]) {
        // A coordinate that presses against its bound sits out this iteration.
        double slope = TriangularFactor.dot(columns[0], columns[j + 1]);
        if (x == squares.lower[j] ? slope > 0 : slope < 0) {
          Arrays.fill(columns[j + 1], 0);
        }
      }
    }
    double[][] r = TriangularFactor.of(columns, ROUNDING);
    squares.recycle(columns);
    return Arrays.stream(r).map(row -> Arrays.copyOfRange(row, 1, n + 1)).toArray(double[][]::new);
  }
}
