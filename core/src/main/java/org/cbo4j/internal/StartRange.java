package org.cbo4j.internal;

import java.util.Arrays;
import java.util.Optional;
import org.cbo4j.spi.Rng;

/** Where a search starts, in an optimizer's coordinates. No one writes to its arrays. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record StartRange(double[] lower, double[] upper, Optional<double[]> guess) {
  /** Returns a new array: the guess for particle 0 if there is one, or else a uniform point. */
  public double[] point(long seed, int particle) {
    if (particle == 0 && guess.isPresent()) {
      return guess.get().clone();
    }
    Rng random = new Rng(Rng.key(Rng.key(seed, -2), particle));
    double[] point = new double[lower.length];
    Arrays.setAll(point, j -> lower[j] + (upper[j] - lower[j]) * random.nextDouble());
    return point;
  }
}
