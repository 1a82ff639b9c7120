package org.cbo4j.internal.run;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.cbo4j.Objective;
import org.cbo4j.internal.Prefetch;

/** One thread's way to the objective: its worker, and the rows into which it decodes. */
final class Lane {
  final Objective.Worker worker;
  final Candidate best;
  final Prefetch prefetch = new Prefetch();
  private final Plan plan;
  private final Coordinates coordinates;
  private final double[][] decoded;
  private final double[] values;
  private boolean sampled;
  private long sample;

  Lane(Plan plan, Objective objective) {
    this.plan = plan;
    coordinates = plan.coordinates();
    worker = objective.newWorker(plan.newKernels());
    best = new Candidate(coordinates.dimension());
    values = new double[Math.max(1, worker.rowsAtOnce())];
    decoded = new double[values.length][];
    if (!coordinates.isIdentity()) {
      Arrays.setAll(decoded, i -> coordinates.newPoint());
    }
  }

  /**
   * Evaluates the rows of a range that have no value, and returns false if it was told to stop
   * first.
   */
  boolean evaluate(Step step, int from, int to, BooleanSupplier stop) {
    int row = from;
    while (row < to) {
      if (stop.getAsBoolean()) {
        return false;
      }
      int end = row;
      while (end < to && end - row < values.length && Double.isNaN(step.values[end])) {
        end++;
      }
      if (end > row) {
        evaluateAtOnce(step, row, end);
      }
      row = Math.max(end, row + 1);
    }
    return true;
  }

  private void evaluateAtOnce(Step step, int from, int to) {
    try {
      if (!sampled || sample != step.sample) {
        sampled = true;
        sample = step.sample;
        worker.resample(sample);
      }
      if (to - from == 1) {
        step.values[from] = plan.rank(worker.value(view(step.rows[from], 0)));
        return;
      }
      for (int i = from; i < to; i++) {
        decoded[i - from] = view(step.rows[i], i - from);
      }
      worker.values(decoded, 0, to - from, values);
      for (int i = from; i < to; i++) {
        step.values[i] = plan.rank(values[i - from]);
      }
    } catch (Throwable e) {
      throw new ObjectiveFailure(e, to - from == 1 ? coordinates.decode(step.rows[from]) : null);
    }
  }

  private double[] view(double[] row, int slot) {
    if (coordinates.isIdentity()) {
      return row;
    }
    coordinates.decode(row, decoded[slot]);
    return decoded[slot];
  }
}
