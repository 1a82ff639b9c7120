package org.cbo4j.objectives.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cbo4j.SearchSpace;
import org.cbo4j.internal.optimizer.squares.TriangularFactor;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.FDistribution;

/**
 * Tells from its residuals whether a minimum may be a poor local one. A slight sign is reason to
 * search on. Only a clear one is worth a warning.
 */
final class FitQuality {
  /** A sum below this share of the data's variation is the rounding of the table's numbers. */
  private static final double EXACT = 1e-10;

  // Correlations of neighbouring residuals, in standard deviations of that of noise.
  private static final double SLIGHT = 2.3;
  private static final double CLEAR = 3.5;

  /**
   * Residuals with such a correlation coefficient to their neighbours draw a curve of their own.
   */
  private static final double SMOOTH = 0.5;

  // Shares of the data's variation that a fit leaves.
  private static final double TRACE = 1e-3;
  private static final double SOME = 0.1;
  private static final double MOST = 0.5;

  private static final double UNLIKELY = 1e-4;

  /** A window of neighbours fits so many times into the rows. */
  private static final int WINDOWS = 16;

  private final SumOfSquares squares;
  private final double variation;
  private final int parameters;
  private final int freedom;

  /** The rows in the order of each input. */
  private final List<int[]> orders = new ArrayList<>();

  FitQuality(SumOfSquares squares) {
    this.squares = squares;
    variation = squares.variation();
    SearchSpace space = squares.space().orElseThrow();
    parameters =
        (int)
            IntStream.range(0, space.dimension())
                .filter(j -> space.variable(j).lower() < space.variable(j).upper())
                .count();
    freedom = squares.residualCount() - parameters;
    squares.inputs().values().forEach(input -> orders.add(order(input)));
  }

  /** Returns the indices of some values, from the least to the greatest. */
  static int[] order(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  /** Returns whether a search for a better minimum is worth its cost. */
  boolean looksPoor(double[] residuals) {
    if (residuals.length != squares.residualCount()) {
      return true; // The solver is being used for another table.
    }
    double sum = TriangularFactor.dot(residuals, residuals);
    return !isExact(sum)
        && (freedom < 1
            || (variation > 0 && !beatsConstant(sum))
            || exceedsSigma(sum)
            || correlation(residuals) > SLIGHT);
  }

  /** Returns what clearly shows that the fit is poor, if anything does. */
  Optional<String> fault(double[] residuals) {
    double sum = TriangularFactor.dot(residuals, residuals);
    if (isExact(sum) || freedom < 1 || !Double.isFinite(sum)) {
      return Optional.empty();
    }
    // Constant data, such as zeros for a simulator that returns residuals, have nothing to explain.
    double share = variation > 0 ? sum / variation : 0;
    if (correlation(residuals) > (share > SOME ? SLIGHT : CLEAR)) {
      return Optional.of("the residuals follow a pattern");
    }
    if (share > MOST && !beatsConstant(sum)) {
      return Optional.of("the curve fits hardly better than a constant");
    }
    return exceedsSigma(sum)
        ? Optional.of("the curve misses the rows by more than their standard deviations")
        : Optional.empty();
  }

  private boolean isExact(double sum) {
    return sum <= EXACT * (variation > 0 ? variation : squares.size() * squares.size());
  }

  /** The F test, which with a row or two to spare would doubt even a nearly exact fit. */
  private boolean beatsConstant(double sum) {
    if (sum < TRACE * variation) {
      return true;
    }
    int terms = Math.max(1, parameters - 1);
    double ratio = (variation - sum) / terms / (sum / freedom);
    return ratio > 0
        && new FDistribution(terms, freedom).cumulativeProbability(ratio) > 1 - UNLIKELY;
  }

  private boolean exceedsSigma(double sum) {
    return squares.hasSigma()
        && new ChiSquaredDistribution(freedom).cumulativeProbability(sum) > 1 - UNLIKELY;
  }

  /** Returns the greatest correlation along any input, and over windows of any width. */
  private double correlation(double[] residuals) {
    double length = TriangularFactor.norm(residuals);
    double greatest = 0;
    for (int[] order : orders) {
      double[] sorted = Arrays.stream(order).mapToDouble(i -> residuals[i] / length).toArray();
      // A bump over a few rows has too few signs to stand out below, so it counts by its size.
      double next = 0;
      for (int i = 1; i < sorted.length; i++) {
        next += sorted[i - 1] * sorted[i];
      }
      greatest = Math.max(greatest, next > SMOOTH ? next * Math.sqrt(sorted.length) : 0);
      for (int width = 1; width <= Math.max(1, sorted.length / WINDOWS); width *= 4) {
        greatest = Math.max(greatest, correlation(sorted, width));
      }
    }
    return greatest;
  }

  /**
   * Returns the sum of each residual's products with those in the window before it, over the
   * standard deviation that random signs would give that sum. So the noise may have any size in any
   * row.
   */
  private static double correlation(double[] residuals, int width) {
    double window = 0;
    double windowSquares = 0;
    double products = 0;
    double variance = 0;
    for (int i = 0; i < residuals.length; i++) {
      double r = residuals[i];
      products += r * window;
      variance += r * r * windowSquares;
      double leaving = i >= width ? residuals[i - width] : 0;
      window += r - leaving;
      windowSquares += r * r - leaving * leaving;
    }
    return variance > 0 ? products / Math.sqrt(variance) : 0;
  }
}
