package org.cbo4j.pde;

import java.util.ArrayList;
import java.util.List;

/** One hidden unit, amplitude·sin(frequency·x + phase), for x in the cube [−1, 1]^d. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Wave(double[] frequency, double phase, double amplitude) {
  /** Returns the wave that is a·sin(frequency·x) + b·cos(frequency·x). */
  static Wave of(double[] frequency, double a, double b) {
    return new Wave(frequency, StrictMath.atan2(b, a), StrictMath.hypot(a, b));
  }

  /** Returns the number of parameters of a network with one layer of so many units. */
  static int parameterCount(int dimension, int units) {
    return units * (dimension + 2) + 1;
  }

  /** Returns the parameters of a network of so many units. Those beyond the waves are all zero. */
  static double[] toWeights(List<Wave> waves, int dimension, int units) {
    double[] weights = new double[parameterCount(dimension, units)];
    for (int k = 0; k < waves.size(); k++) {
      Wave wave = waves.get(k);
      System.arraycopy(wave.frequency, 0, weights, k * dimension, dimension);
      weights[units * dimension + k] = wave.phase;
      weights[units * (dimension + 1) + k] = wave.amplitude;
    }
    return weights;
  }

  /** Returns the units that add to a network's output. A bias is a wave of frequency zero. */
  static List<Wave> fromWeights(double[] weights, int dimension) {
    int units = (weights.length - 1) / (dimension + 2);
    List<Wave> waves = new ArrayList<>();
    for (int k = 0; k < units; k++) {
      double[] frequency = new double[dimension];
      System.arraycopy(weights, k * dimension, frequency, 0, dimension);
      waves.add(
          new Wave(
              frequency, weights[units * dimension + k], weights[units * (dimension + 1) + k]));
    }
    waves.add(of(new double[dimension], 0, weights[weights.length - 1]));
    waves.removeIf(wave -> wave.amplitude == 0);
    return waves;
  }
}
