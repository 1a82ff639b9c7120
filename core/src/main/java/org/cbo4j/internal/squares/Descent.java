package org.cbo4j.internal.squares;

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
final class Descent extends AbstractOptimizationProblem<Evaluation> implements LeastSquaresProblem {
  /** A gain below this share of the value is rounding. */
  static final double ROUNDING = 1e-14;

  /** Stands for ‖r‖ where it is undefined: above any other, and with a finite square. */
  private static final double WORST = 1.3e154;

  private static final int TRIALS_PER_ITERATION = 10;

  private final Squares squares;
  private final Sample start;
  private final DoublePredicate enough;
  private Sample best;

  private Descent(Squares squares, Sample start, int iterations, DoublePredicate enough) {
    super(
        TRIALS_PER_ITERATION * (iterations + 5),
        iterations,
        (iteration, before, now) -> enough.test(now.getCost() * now.getCost()));
    this.squares = squares;
    this.start = start;
    this.enough = enough;
    best = start;
  }

  /**
   * Returns the best point that the iterations reach.
   *
   * @param tolerance ends them at a gain below this share of the value
   * @param enough ends them at a value that it accepts
   */
  static Sample from(
      Squares squares, Sample start, int iterations, double tolerance, DoublePredicate enough) {
    return new Descent(squares, start, iterations, enough).run(tolerance);
  }

  private Sample run(double tolerance) {
    if (!start.isFinite() || start.value() == 0 || enough.test(start.value())) {
      return start;
    }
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
    return new ArrayRealVector(start.point());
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
    Sample sample = Arrays.equals(point, start.point()) ? start : squares.at(point);
    if (sample.value() < best.value()) {
      best = sample;
    }
    return new AbstractEvaluation(getObservationSize()) {
      @Override
      public RealVector getPoint() {
        return new ArrayRealVector(sample.point());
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
        return rotatedJacobian(sample);
      }
    };
  }

  private RealMatrix rotatedJacobian(Sample at) {
    int n = squares.dimension();
    double[][] columns = new double[n + 1][];
    columns[0] = at.residuals().clone();
    System.arraycopy(Jacobian.columns(squares, at), 0, columns, 1, n);
    for (int j = 0; j < n; j++) {
      double x = at.point()[j];
      if (x == squares.lower[j] || x == squares.upper[j]) {
        // A coordinate that presses against its bound sits out this iteration.
        double slope = Triangle.dot(columns[0], columns[j + 1]);
        if (x == squares.lower[j] ? slope > 0 : slope < 0) {
          Arrays.fill(columns[j + 1], 0);
        }
      }
    }
    return new Array2DRowRealMatrix(Triangle.of(columns, ROUNDING), false).getSubMatrix(0, n, 1, n);
  }
}
