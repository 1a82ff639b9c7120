package org.cbo4j.internal.run.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cbo4j.EvaluatedPoint;
import org.cbo4j.EvaluatedPoint.Status;
import org.cbo4j.Objective;
import org.cbo4j.internal.run.batch.Failure;
import org.cbo4j.internal.run.batch.PointBatch;
import org.cbo4j.internal.run.plan.Constraints;
import org.cbo4j.internal.run.plan.Constraints.Side;
import org.cbo4j.internal.run.plan.Plan;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Completes the outcome of a point from what the objective gave: it computes the constraints, and
 * writes cost and details into the batch and to the journal. For one thread at a time.
 */
public final class OutcomeWriter implements AutoCloseable {
  private final Plan plan;
  private final FailurePolicy policy;
  private final Constraints constraints;
  private final List<Side> sides;
  private final Objective.@Nullable Worker[] workers;

  /** Calls nothing yet. */
  public OutcomeWriter(Plan plan, FailurePolicy policy) {
    this.policy = policy;
    this.plan = plan;
    constraints = plan.constraints();
    sides = constraints.sides();
    workers = new Objective.Worker[sides.size()];
  }

  /**
   * Writes the outcome of a row whose point is x. The cost comes last: it marks the row as done.
   */
  public void write(PointBatch batch, int row, double[] x, double value, double[] outputs) {
    if (batch.details.length > 0) {
      batch.details[row] = details(x, outputs);
    }
    batch.costs[row] = plan.cost(value);
  }

  /** Takes what an evaluation gave. It goes to the journal first, so that nothing can lose it. */
  public void succeed(
      PointBatch batch, int row, double[] x, double value, double[] outputs, double seconds) {
    RuntimeException unwritten = journal(x, value, outputs, Status.OK, seconds);
    write(batch, row, x, value, outputs);
    if (unwritten != null) {
      throw unwritten;
    }
  }

  /** Takes what an evaluation threw, and either skips the row or ends the run. */
  public void fail(PointBatch batch, int row, double[] x, Throwable cause, double seconds) {
    if (batch.request == PointBatch.Request.GRADIENT || !policy.blamesPoint(cause)) {
      throw new ObjectiveFailure(cause, x.clone());
    }
    Failure failure = Failure.of(cause);
    double[] none = new double[constraints.width()];
    Arrays.fill(none, Double.NaN);
    RuntimeException unwritten =
        journal(
            x,
            Double.NaN,
            Arrays.copyOf(none, constraints.outputs().size()),
            failure.status(),
            seconds);
    if (!policy.skips() || unwritten != null) {
      throw unwritten == null ? new ObjectiveFailure(cause, x.clone()) : unwritten;
    }
    if (batch.request == PointBatch.Request.RESIDUALS) {
      Arrays.fill(batch.extra, Double.NaN);
    }
    synchronized (policy) {
      batch.failures[row] = failure;
      if (none.length > 0) {
        batch.details[row] = none;
      }
      batch.costs[row] = Double.POSITIVE_INFINITY;
      policy.checkBroken(batch, cause, x);
    }
  }

  private @Nullable ObjectiveFailure journal(
      double[] x, double value, double[] outputs, Status status, double seconds) {
    if (plan.settings().journal().isEmpty()) {
      return null;
    }
    synchronized (policy) {
      try {
        plan.settings()
            .journal()
            .get()
            .accept(new Entry(x.clone(), value, outputs.clone(), status, seconds));
        return null;
      } catch (RuntimeException e) {
        return new ObjectiveFailure("the journal", e, null);
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Entry(double[] x, double value, double[] outputs, Status status, double seconds)
      implements EvaluatedPoint {
    @Override
    public String toString() {
      return Numbers.format(value, 8) + " at " + Messages.point(x) + " (" + status.key() + ")";
    }
  }

  /** Returns the outputs, followed by the sides of the constraints. */
  public double[] details(double[] x, double[] outputs) {
    double[] details = Arrays.copyOf(outputs, constraints.width());
    double[] both = x;
    if (outputs.length > 0) {
      both = Arrays.copyOf(x, x.length + outputs.length);
      System.arraycopy(outputs, 0, both, x.length, outputs.length);
    }
    for (int k = 0; k < sides.size(); k++) {
      Side side = sides.get(k);
      double value = Double.NaN;
      if (side instanceof Side.Constant constant) {
        value = constant.value();
      } else if (side instanceof Side.Output output) {
        value = outputs[constraints.outputs().indexOf(output.name())];
      } else if (side instanceof Side.Function function) {
        try {
          value = call(k, function.function(), function.seesOutputs() ? both : x);
        } catch (Throwable e) {
          String name = Messages.quote(constraints.all().get(k / 2).text());
          throw new ObjectiveFailure("the constraint " + name, e, x.clone());
        }
      }
      details[outputs.length + k] = value;
    }
    return details;
  }

  /** Returns a point's largest excess, if there are constraints and formulas alone give it. */
  public Optional<ToDoubleFunction<double[]>> violationByFormulas() {
    boolean harmless =
        constraints.count() > 0
            && constraints.outputs().isEmpty()
            && constraints.sides().stream()
                .allMatch(
                    side ->
                        !(side instanceof Side.Function own)
                            || own.function()
                                .spec()
                                .filter(spec -> spec.name().equals("formula"))
                                .isPresent());
    OutcomeWriter writer = new OutcomeWriter(plan, policy);
    return harmless
        ? Optional.of(x -> constraints.violation(writer.details(x, new double[0])))
        : Optional.empty();
  }

  private double call(int side, Objective function, double[] argument) {
    Objective.Worker worker = workers[side];
    if (worker == null) {
      worker = function.newWorker(plan.newKernels());
      workers[side] = worker;
    }
    if (function.isThreadSafe()
        || plan.settings().threads().isPresent()
        || plan.settings().parallel().isPresent()) {
      return worker.value(argument);
    }
    synchronized (constraints) {
      return worker.value(argument);
    }
  }

  @Override
  public void close() {
    for (Objective.Worker worker : workers) {
      if (worker != null) {
        worker.close();
      }
    }
    Arrays.fill(workers, null);
  }
}
