package org.cbo4j.internal.optimizer.auto;

import java.util.stream.IntStream;
import org.cbo4j.spi.State;

/**
 * Where the best minimum lies, and whether a second search has ended there. An equal value does not
 * show that: all the neighbours of a symmetric function's minimum have the same one.
 */
final class BestMinimum {
  /** Points within so many scales in every coordinate are one minimum. */
  private static final double NEAR = 1e-3;

  private final double[] point;
  private boolean revisited;

  BestMinimum(int dimension) {
    point = new double[dimension];
  }

  void replace(double[] better) {
    System.arraycopy(better, 0, point, 0, point.length);
    revisited = false;
  }

  /** Notes where a search from a start of its own has ended. */
  void compare(double[] end) {
    revisited |= IntStream.range(0, point.length).allMatch(j -> Math.abs(end[j] - point[j]) < NEAR);
  }

  boolean isRevisited() {
    return revisited;
  }

  void exchange(State state) {
    if (state.has("revisited")) {
      revisited = state.exchange("revisited", revisited);
      state.exchange("best minimum", point);
    }
  }
}
