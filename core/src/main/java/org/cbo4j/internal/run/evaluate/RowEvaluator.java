package org.cbo4j.internal.run.evaluate;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.cbo4j.Objective;
import org.cbo4j.backend.BackendKernels;
import org.cbo4j.internal.run.batch.BestRow;
import org.cbo4j.internal.run.batch.PointBatch;
import org.cbo4j.internal.run.plan.Plan;
import org.cbo4j.internal.run.space.Coordinates;
import org.cbo4j.internal.shared.Prefetch;

/** One thread's way to the objective: its worker, and the rows into which it decodes. */
final class RowEvaluator {
  final Objective.Worker worker;
  final BestRow best;
  final Prefetch prefetch = new Prefetch();
  private final Plan plan;
  private final Coordinates coordinates;
  private final BackendKernels kernels;
  private final double[][] decoded;
  private final double[] values;
  private final double[] outputs;
  private final OutcomeWriter writer;
  private final boolean tracks;
  private double[] slope = {};
  private boolean sampled;
  private long sample;

  RowEvaluator(Plan plan, Objective objective, FailurePolicy policy) {
    tracks = plan.tracksEvaluations();
    this.plan = plan;
    coordinates = plan.coordinates();
    kernels = BackendKernels.of(plan.newKernels());
    worker = objective.newWorker(kernels);
    best = new BestRow(coordinates.dimension());
    writer = new OutcomeWriter(plan, policy);
    outputs = new double[plan.constraints().outputs().size()];
    values = new double[outputs.length > 0 || tracks ? 1 : Math.max(1, worker.rowsAtOnce())];
    decoded = new double[values.length][];
    if (!coordinates.isIdentity()) {
      Arrays.setAll(decoded, i -> coordinates.newPoint());
    }
  }

  /**
   * Evaluates the rows of a range that have no value, and returns false if it was told to stop
   * first.
   */
  boolean evaluate(PointBatch batch, int from, int to, BooleanSupplier stop) {
    int row = from;
    while (row < to) {
      if (stop.getAsBoolean()) {
        return false;
      }
      int end = row;
      while (end < to && end - row < values.length && Double.isNaN(batch.costs[end])) {
        end++;
      }
      if (end > row) {
        evaluateAtOnce(batch, row, end);
      }
      row = Math.max(end, row + 1);
    }
    return true;
  }

  private void evaluateAtOnce(PointBatch batch, int from, int to) {
    try {
      if (batch.request != PointBatch.Request.REFERENCE && (!sampled || sample != batch.sample)) {
        sampled = true;
        sample = batch.sample;
        worker.resample(sample);
      }
      if (to - from == 1) {
        double[] x = view(batch.rows[from], 0);
        if (tracks) {
          track(batch, from, x);
        } else {
          writer.write(batch, from, x, value(batch, x), outputs);
        }
        return;
      }
      for (int i = from; i < to; i++) {
        decoded[i - from] = view(batch.rows[i], i - from);
      }
      worker.values(decoded, 0, to - from, values);
      for (int i = from; i < to; i++) {
        writer.write(batch, i, decoded[i - from], values[i - from], outputs);
      }
    } catch (ObjectiveFailure e) {
      throw e;
    } catch (Throwable e) {
      throw new ObjectiveFailure(e, to - from == 1 ? coordinates.decode(batch.rows[from]) : null);
    }
  }

  private void track(PointBatch batch, int row, double[] x) {
    long start = System.nanoTime();
    double value;
    try {
      value = value(batch, x);
    } catch (Exception e) {
      writer.fail(batch, row, x, e, (double) (System.nanoTime() - start) / 1e9);
      return;
    }
    writer.succeed(batch, row, x, value, outputs, (double) (System.nanoTime() - start) / 1e9);
  }

  private double value(PointBatch batch, double[] x) {
    if (outputs.length > 0) {
      return worker.outputs(x, outputs);
    }
    return switch (batch.request) {
      case VALUES -> worker.value(x);
      case REFERENCE -> worker.referenceValue(x.clone());
      case RESIDUALS -> worker.residuals(x, batch.extra);
      case GRADIENT -> {
        slope = slope.length == x.length ? slope : new double[x.length];
        double value = worker.gradient(x, slope);
        coordinates.pullBack(x, slope, plan.signed(1), batch.extra);
        yield value;
      }
    };
  }

  private double[] view(double[] row, int slot) {
    if (coordinates.isIdentity()) {
      return row;
    }
    coordinates.decode(row, decoded[slot], kernels);
    return decoded[slot];
  }

  void close() {
    worker.close();
    writer.close();
  }
}
