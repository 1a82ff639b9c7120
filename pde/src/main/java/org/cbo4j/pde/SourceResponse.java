package org.cbo4j.pde;

/**
 * Estimates the mean square of the solution that a source drives, for g = 0 and a constant A, from
 * the first terms of its sine series. The rest of the source counts as if it were of the next
 * frequency.
 */
final class SourceResponse {
  private static final int MOST_MODES = 256;
  private static final int MOST_WAVES = 16;

  private final double[] stiffness;
  private final int points;
  private final int waves;
  private final double[] series;
  private double power;

  /**
   * Takes A along each axis of the cube, and the number of points at which the source is sampled.
   */
  SourceResponse(double[] stiffness, int points) {
    this.stiffness = stiffness;
    this.points = points;
    int most = MOST_WAVES;
    while (StrictMath.pow(most, stiffness.length) > MOST_MODES) {
      most--;
    }
    waves = most;
    series = new double[(int) StrictMath.pow(waves, stiffness.length)];
  }

  void add(double f, double[] point) {
    power += f * f / points;
    double[] terms = new double[series.length];
    terms[0] = f / points;
    int filled = 1;
    for (double x : point) {
      for (int wave = waves - 1; wave >= 0; wave--) {
        double sine = Math.sqrt(2) * StrictMath.sin((wave + 1) * Math.PI / 2 * (x + 1));
        for (int i = 0; i < filled; i++) {
          terms[wave * filled + i] = terms[i] * sine;
        }
      }
      filled *= waves;
    }
    for (int mode = 0; mode < series.length; mode++) {
      series[mode] += terms[mode];
    }
  }

  double meanSquare() {
    int d = stiffness.length;
    double sum = 0;
    double rest = power;
    for (int mode = 0; mode < series.length; mode++) {
      double eigenvalue = 0;
      for (int j = 0, digits = mode; j < d; j++, digits /= waves) {
        double frequency = (digits % waves + 1) * Math.PI / 2;
        eigenvalue += stiffness[j] * frequency * frequency;
      }
      sum += series[mode] / eigenvalue * (series[mode] / eigenvalue);
      rest -= series[mode] * series[mode];
    }
    double next = Scales.mean(stiffness) * (d + waves * (waves + 2)) * Math.PI * Math.PI / 4;
    return sum + Math.max(0, rest) / next / next;
  }
}
