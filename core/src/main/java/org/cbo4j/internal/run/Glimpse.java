package org.cbo4j.internal.run;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What an {@link Onlooker} is shown of the open step. It only reads the step. */
final class Glimpse {
  private final Plan plan;
  private final Onlooker onlooker;
  private long number;
  private int[] rows = {};
  private double[][] points = {};

  Glimpse(Plan plan, Onlooker onlooker) {
    this.plan = plan;
    this.onlooker = onlooker;
    onlooker.onStart(plan);
  }

  /** Copies evenly spread rows, which may move as soon as they have their values. */
  void take(Step step, long stepNumber) {
    int count = Math.min(onlooker.wants(stepNumber), step.rows.length);
    if (count > 0) {
      number = stepNumber;
      rows = new int[count];
      points = new double[count][];
      Arrays.setAll(rows, k -> (int) ((long) k * step.rows.length / count));
      Arrays.setAll(points, k -> plan.coordinates().decode(step.rows[rows[k]]));
    }
  }

  /** Hands over the copies with their values. */
  void show(Step step) {
    if (rows.length == 0) {
      return;
    }
    int[] known =
        IntStream.range(0, rows.length).filter(k -> !Double.isNaN(step.values[rows[k]])).toArray();
    if (known.length > 0) {
      onlooker.onPoints(
          number,
          Arrays.stream(known).mapToObj(k -> points[k]).toArray(double[][]::new),
          Arrays.stream(known).mapToDouble(k -> plan.signed(step.values[rows[k]])).toArray());
    }
    rows = new int[0];
  }
}
