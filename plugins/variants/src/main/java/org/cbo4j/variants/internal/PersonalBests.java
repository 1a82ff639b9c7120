package org.cbo4j.variants.internal;

import java.util.Arrays;
import org.cbo4j.spi.Batch;
import org.cbo4j.spi.State;

/** The best point that each particle has seen. */
final class PersonalBests {
  private final double[][] points;
  private final double[] values;

  PersonalBests(double[][] positions) {
    points = Arrays.stream(positions).map(double[]::clone).toArray(double[][]::new);
    values = new double[points.length];
    Arrays.fill(values, Double.POSITIVE_INFINITY);
  }

  /** Takes in a batch's values, and returns the consensus of its personal bests. */
  double[] update(Batch batch) {
    for (int k = 0; k < batch.size(); k++) {
      int i = batch.particle(k);
      if (batch.value(k) <= values[i]) {
        values[i] = batch.value(k);
        System.arraycopy(batch.position(k), 0, points[i], 0, points[i].length);
      }
    }
    return batch.consensus(points, values);
  }

  double[] of(int particle) {
    return points[particle];
  }

  void exchange(State state) {
    state.exchange("personal bests", points);
    state.exchange("personal best values", values);
  }
}
