package org.cbo4j.internal.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cbo4j.spi.Rng;

/** The rows of one ask and their ranks. NaN marks a row that has no value yet. */
final class Step {
  final Candidate best;
  double[][] rows = {};
  double[] values = {};
  long sample;

  Step(int dimension) {
    best = new Candidate(dimension);
  }

  void begin(double[][] asked, long sampleKey, double toBeat) {
    rows = asked;
    sample = sampleKey;
    if (values.length != rows.length) {
      values = new double[rows.length];
    }
    Arrays.fill(values, Double.NaN);
    best.reset(toBeat);
  }

  /** Returns the rows below {@code end} that have no value. */
  int[] missing(int end) {
    return IntStream.range(0, end).filter(i -> Double.isNaN(values[i])).toArray();
  }

  /** Returns a hash of every bit of the rows. */
  long fingerprint() {
    long hash = rows.length;
    for (double[] row : rows) {
      for (double coordinate : row) {
        hash = Rng.key(hash, Double.doubleToLongBits(coordinate));
      }
    }
    return hash;
  }

  int evaluated() {
    int count = 0;
    for (double value : values) {
      count += Double.isNaN(value) ? 0 : 1;
    }
    return count;
  }
}
