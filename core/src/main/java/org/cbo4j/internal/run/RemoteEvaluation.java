package org.cbo4j.internal.run;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalLong;
import org.cbo4j.Objective;
import org.cbo4j.RunFailedException;
import org.cbo4j.spi.Evaluator;
import org.cbo4j.spi.Kernels;

/** Hands decoded rows to an evaluator other than the run's own threads. */
final class RemoteEvaluation implements Evaluation {
  private final Plan plan;
  private final Evaluator.Session session;

  private record Context(Plan plan, Objective objective) implements Evaluator.Context {
    @Override
    public int threads() {
      return plan.threads();
    }

    @Override
    public Kernels newKernels() {
      return plan.newKernels();
    }
  }

  RemoteEvaluation(Plan plan, Objective objective) {
    this.plan = plan;
    session = plan.settings().evaluator().open(new Context(plan, objective));
  }

  @Override
  public void evaluate(Step step, int end) {
    int[] missing = step.missing(end);
    Coordinates coordinates = plan.coordinates();
    double[][] points =
        Arrays.stream(missing)
            .mapToObj(
                i -> coordinates.isIdentity() ? step.rows[i] : coordinates.decode(step.rows[i]))
            .toArray(double[][]::new);
    double[] values = call(points, OptionalLong.of(step.sample));
    for (int k = 0; k < missing.length; k++) {
      step.values[missing[k]] = plan.rank(values[k]);
    }
  }

  @Override
  public double reference(double[] x) {
    return call(new double[][] {x}, OptionalLong.empty())[0];
  }

  private double[] call(double[][] points, OptionalLong sample) {
    double[] values;
    try {
      values = points.length == 0 ? new double[0] : session.evaluate(points, sample);
    } catch (RunFailedException e) {
      throw new ObjectiveFailure(
          Objects.requireNonNullElse(e.getCause(), e), e.point().orElse(null));
    } catch (Throwable e) {
      throw ObjectiveFailure.ofEvaluation(e);
    }
    if (values.length != points.length) {
      throw new IllegalStateException(
          "the evaluator returned " + values.length + " values for " + points.length + " points");
    }
    return values;
  }

  @Override
  public void cancel() {
    session.cancel();
  }

  @Override
  public void close() {
    session.close();
  }
}
