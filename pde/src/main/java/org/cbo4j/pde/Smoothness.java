package org.cbo4j.pde;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cbo4j.spi.Rng;

/**
 * Finds what gives a solution a kink. The equation does not hold there point by point, so a smooth
 * function could meet it at every sampled point and still be wrong.
 */
final class Smoothness {
  private static final int CHORDS = 4096;
  private static final int HALVINGS = 20;

  /** A change by this share of A within a millionth of a chord is a jump. */
  private static final double JUMP = 2e-4;

  private Smoothness() {}

  /** Returns why the solution may have a kink, if it may. */
  static Optional<String> obstacle(Terms terms) {
    if (!terms.planes().isEmpty()) {
      return Optional.of("a plane source gives the solution a kink");
    }
    var distinct = terms.coefficients().stream().distinct().toList();
    int d = terms.box().dimension();
    Rng random = new Rng(0);
    for (CheckedFunction a : distinct) {
      for (int chord = 0; chord < CHORDS / distinct.size(); chord++) {
        double[] from = Box.randomPoint(d, random);
        if (a.nonNegativeAt(from) == 0) {
          return Optional.of(a.name() + " is 0 in a part of the box");
        }
        if (jumps(a, from, Box.randomPoint(d, random))) {
          return Optional.of(a.name() + " jumps, which gives the solution a kink");
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Follows the half of a chord over which A changes more, until the change has vanished or stays.
   */
  private static boolean jumps(CheckedFunction a, double[] from, double[] to) {
    double[][] ends = {from, to};
    double[] values = {a.nonNegativeAt(from), a.nonNegativeAt(to)};
    double size = Math.max(values[0], values[1]);
    for (int i = 0; i < HALVINGS && Math.abs(values[1] - values[0]) > JUMP * size; i++) {
      double[] middle =
          IntStream.range(0, from.length).mapToDouble(j -> (ends[0][j] + ends[1][j]) / 2).toArray();
      double value = a.nonNegativeAt(middle);
      int dropped = Math.abs(value - values[0]) > Math.abs(value - values[1]) ? 1 : 0;
      ends[dropped] = middle;
      values[dropped] = value;
      size = Math.max(size, value);
    }
    return Math.abs(values[1] - values[0]) > JUMP * size;
  }
}
