package org.cbo4j.internal.optimizer.squares;

/**
 * The end of a descent, with what it takes to choose between two of them.
 *
 * <p>Lengths weigh each coordinate by its effect on the residuals. So they have no unit, and a
 * frequency counts for more than a phase, whether it is written as a rate or as a period.
 *
 * @param slack how much of the value rounding errors may have taken off
 * @param rank how many coordinates have an effect of their own
 * @param gain what a Gauss–Newton step promises to take off the value
 * @param distances from the preferred point, in each coordinate
 * @param size the distance from zero
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LocalFit(
    ResidualPoint sample, double slack, int rank, double gain, double[] distances, double size) {
  /** Values this near each other, relatively, are those of one fit. */
  static final double SAME = 1e-7;

  /** Noise explains a gain of so many variances, at the level of 95%. */
  private static final double CHI_SQUARED = 4;

  private static final double NEARER = 0.99;

  /** Decides between a width or a frequency and its negative. */
  private static final double NEGATIVE = 1.2;

  static LocalFit of(ResidualFunction squares, ResidualPoint sample, double[] preferred) {
    double slack = slack(squares, sample);
    int n = preferred.length;
    double[][] columns = new double[n + 1][];
    System.arraycopy(Jacobian.columns(squares, sample), 0, columns, 0, n);
    columns[n] = squares.copyOf(sample);
    double[] away = new double[n];
    double[] whole = new double[n];
    for (int j = 0; j < n; j++) {
      double x = sample.point()[j];
      double effect = TriangularFactor.norm(columns[j]);
      whole[j] = effect * x;
      away[j] = effect * Math.abs(x - preferred[j]) * (preferred[j] == 0 && x < 0 ? NEGATIVE : 1);
      if (x == squares.lower[j] || x == squares.upper[j]) {
        TriangularFactor.scale(columns[j], 0);
      }
    }
    double[][] r = TriangularFactor.of(columns, 1e-7);
    squares.recycle(columns);
    int rank = 0;
    double gain = 0;
    for (int j = 0; j < n; j++) {
      rank += r[j][j] > 0 ? 1 : 0;
      gain += r[j][n] * r[j][n];
    }

    return new LocalFit(sample, slack, rank, gain, away, TriangularFactor.norm(whole));
  }

  static double slack(ResidualFunction squares, ResidualPoint sample) {
    double error = 2 * Rounding.errorWithCancellation(squares, sample);
    return error * (2 * Math.sqrt(sample.value()) + error);
  }

  /** Returns the factor on a sum of squares that the noise in its residuals explains. */
  static double noiseFactor(ResidualFunction squares) {
    return 1 + Math.min(1, CHI_SQUARED / Math.max(1, freedom(squares)));
  }

  private static int freedom(ResidualFunction squares) {
    return squares.count - squares.dimension();
  }

  double value() {
    return sample.value();
  }

  /** Returns whether a further step promises no more than rounding errors could hide. */
  boolean isFinished() {
    // The error of the sum itself grows with the root of its length.
    return gain <= slack + Math.ulp(1.0) * Math.sqrt(sample.residuals().length) * value();
  }

  /** Returns whether this fit is the better one by more than rounding explains. */
  boolean isBelow(LocalFit other) {
    double rival = other.value() + (slack < other.slack / 4 ? other.slack / 2 : 0);
    return value() + slack < rival;
  }

  /** Returns whether the two differ by rounding alone. */
  boolean isLevelWith(LocalFit other) {
    return Math.abs(value() - other.value()) <= SAME * value() + Math.min(slack, other.slack);
  }

  /** Returns whether this fit is nearer the preferred point, with no term lost on the way. */
  boolean isNearerThan(LocalFit other) {
    // Coordinates in which the two agree are left out, since they could drown the others.
    double agreement = 1e-2 * Math.sqrt(value() / sample.residuals().length) + 1e-8 * size;
    double mine = 0;
    double theirs = 0;
    for (int j = 0; j < distances.length; j++) {
      if (Math.abs(distances[j] - other.distances[j]) > agreement + 1e-3 * distances[j]) {
        mine += distances[j] * distances[j];
        theirs += other.distances[j] * other.distances[j];
      }
    }
    return mine < NEARER * theirs && rank >= other.rank;
  }

  /**
   * Returns whether this is a minimum of its own, which the data cannot tell from a lower one.
   *
   * @param least the lowest value that counts
   */
  boolean isAsGoodAs(LocalFit lower, double least, ResidualFunction squares) {
    // A fit with k times the frequency is the luckiest of about k, which is worth 2 ln k variances.
    double luck =
        lower.size > size
            ? StrictMath.pow(lower.size / size, 2.0 / Math.max(4, freedom(squares)))
            : 1;
    boolean stationary = gain <= 10 * SAME * value() + slack;
    boolean sound = stationary && size > 0 && slack < value() / Math.max(1, freedom(squares));
    if (!sound || value() > least * noiseFactor(squares) * luck) {
      return false;
    }
    double[] between = sample.point().clone();
    for (int j = 0; j < between.length; j++) {
      // Not the middle, where a third alias may lie.
      between[j] += 0.382 * (lower.sample.point()[j] - between[j]);
    }
    return squares.valueAt(between) > value() + slack + lower.slack;
  }
}
