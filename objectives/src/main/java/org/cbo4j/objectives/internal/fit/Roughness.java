package org.cbo4j.objectives.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.cbo4j.internal.optimizer.squares.Jacobian.Column;
import org.cbo4j.internal.optimizer.squares.ResidualFunction;
import org.cbo4j.internal.optimizer.squares.ResidualPoint;
import org.cbo4j.internal.optimizer.squares.TriangularFactor;

/**
 * Probes a user's model around its fit for stairs, jumps and noise, which derivatives at one point
 * need not show.
 *
 * @param size the length of the data, in the residuals' unit
 * @param scatter the standard deviation of a residual
 */
record Roughness(ResidualFunction squares, ResidualPoint fit, double size, double scatter) {
  /** An error above this share of the data is more than the rounding of doubles. */
  private static final double NOISY = 1e-10;

  /** A departure from a cubic by less than this share of the scatter is harmless. */
  private static final double UNEVEN = 1e-3;

  /** One by more than this share is a ripple, however smooth it is up close. */
  private static final double RIPPLED = 0.2;

  /** A probe changes no parameter by a greater share, so that a smooth model bends little. */
  private static final double SHORT = 0.05;

  /** Where an axis is probed, in standard errors. */
  private static final double[] PLACES = {-1.1, -0.6, 0.5, 1};

  private static final int HALVINGS = 12;

  /** Returns whether the error of a column is too large for the rounding of doubles. */
  boolean shows(Column column) {
    return column.noise() > floor();
  }

  private double floor() {
    return NOISY * Math.max(size, Math.sqrt(fit.value()));
  }

  /**
   * Returns whether the first effect of a parameter that has no derivative comes at a jump. At the
   * edge of a smooth plateau it fades in.
   */
  boolean jumps(int j) {
    double x = Math.abs(fit.point()[j]);
    double reach = Math.max(1, x);
    for (double step : new double[] {1e-4 * x, 0.01 * x, -0.1 * x, 0.5 * x, -0.6 * reach, reach}) {
      double change = change(j, step);
      if (change > floor()) {
        double still = 0;
        double moved = step;
        for (int k = 0; k < HALVINGS; k++) {
          double middle = (still + moved) / 2;
          double there = change(j, middle);
          if (there > floor()) {
            moved = middle;
            change = there;
          } else {
            still = middle;
          }
        }
        // Past a kink the change would go on growing as fast.
        return change > 100 * floor() && change(j, moved + 8 * (moved - still)) < 4 * change;
      }
    }
    return false;
  }

  private double change(int j, double step) {
    double[] point = fit.point().clone();
    point[j] += step;
    double[] change = squares.at(point).residuals();
    Arrays.setAll(change, i -> change[i] - fit.residuals()[i]);
    return TriangularFactor.norm(change);
  }

  /**
   * Returns whether, within about a standard error, the residuals leave every cubic that has the
   * Jacobian's slope. It takes three evaluations, and three more if it seems so.
   */
  boolean isUneven(Column[] jacobian, List<double[]> axes) {
    double[] move = new double[jacobian.length];
    for (double[] axis : axes) {
      Arrays.setAll(move, j -> move[j] + scatter * axis[j] / Math.sqrt(axes.size()));
    }
    for (int j = 0; j < move.length; j++) {
      double longest = SHORT * Math.abs(fit.point()[j]);
      move[j] = Math.max(-longest, Math.min(longest, move[j]));
    }
    fitIntoBox(move);
    double rest = beyondCubic(jacobian, move);
    if (!(rest > Math.max(floor(), UNEVEN * scatter))) {
      return false;
    }
    if (rest > RIPPLED * scatter) {
      return true;
    }
    // Over a third of the move a term of fourth order shrinks 81-fold, and one of fifth 243-fold.
    // A jump stays or vanishes.
    TriangularFactor.scale(move, 1.0 / 3);
    double shrinkage = rest / beyondCubic(jacobian, move);
    return shrinkage < 20 || shrinkage > 500;
  }

  private double beyondCubic(Column[] jacobian, double[] move) {
    double[] back = departure(jacobian, move, -1);
    double[] half = departure(jacobian, move, 0.5);
    double[] whole = departure(jacobian, move, 1);
    double[] rest = new double[half.length];
    Arrays.setAll(rest, i -> half[i] - (3 * whole[i] + back[i]) / 16);
    return TriangularFactor.norm(rest);
  }

  /**
   * Returns how far the roughness moves the fit, in standard errors: the part of the residuals'
   * departure from a parabola that a change of the parameters could mimic. It is NaN if the model
   * is undefined so near the fit. It takes four evaluations for each axis.
   */
  double shift(Column[] jacobian, List<double[]> axes) {
    List<double[]> basis = axes.stream().map(axis -> image(jacobian, axis)).toList();
    double fourth = Arrays.stream(PLACES).map(t -> t * t * t * t).sum();
    double[] sums = new double[axes.size()];
    // Stairs wider than the probes show in the error of every long difference.
    double noise =
        Arrays.stream(jacobian).mapToDouble(Column::noise).filter(e -> e > 0).min().orElse(0);
    double worst = noise / scatter * (noise / scatter) / fit.residuals().length;
    for (double[] axis : axes) {
      double[] move = axis.clone();
      TriangularFactor.scale(move, scatter);
      fitIntoBox(move);
      double[][] departures =
          Arrays.stream(PLACES)
              .mapToObj(t -> departure(jacobian, move, t))
              .toArray(double[][]::new);
      for (int a = 0; a < sums.length; a++) {
        double square = 0;
        double bend = 0;
        for (int k = 0; k < PLACES.length; k++) {
          double part = TriangularFactor.dot(basis.get(a), departures[k]) / scatter;
          square += part * part;
          bend += part * PLACES[k] * PLACES[k];
        }
        sums[a] += square - bend * bend / fourth;
      }
    }
    for (double sum : sums) {
      worst = Math.max(worst, sum / (axes.size() * (PLACES.length - 1)));
    }
    return Math.sqrt(worst);
  }

  /** Shortens a move until the probes to both sides lie within the bounds. */
  private void fitIntoBox(double[] move) {
    double share = 1;
    for (int j = 0; j < move.length; j++) {
      double room = squares.room(j, fit.point()[j]) / -PLACES[0];
      share = Math.abs(move[j]) * share > room ? room / Math.abs(move[j]) : share;
    }
    TriangularFactor.scale(move, share);
  }

  /** Returns what the Jacobian does not predict of the residuals after a multiple of a move. */
  private double[] departure(Column[] jacobian, double[] move, double multiple) {
    double[] point = new double[move.length];
    Arrays.setAll(point, j -> fit.point()[j] + multiple * move[j]);
    double[] departure = squares.at(point).residuals();
    double[] predicted = image(jacobian, move);
    Arrays.setAll(departure, i -> departure[i] - fit.residuals()[i] - multiple * predicted[i]);
    return departure;
  }

  private double[] image(Column[] jacobian, double[] move) {
    double[] image = new double[fit.residuals().length];
    for (int j = 0; j < move.length; j++) {
      for (int i = 0; i < image.length; i++) {
        image[i] += jacobian[j].slope()[i] * move[j];
      }
    }
    return image;
  }
}
