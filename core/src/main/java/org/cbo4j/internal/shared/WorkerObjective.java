package org.cbo4j.internal.shared;

import java.util.concurrent.atomic.AtomicReference;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.spi.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * An objective that computes only in workers, so that both ways give the same bits. It is
 * thread-safe unless it says otherwise.
 */
public abstract class WorkerObjective implements Objective {
  private final AtomicReference<@Nullable Worker> spare = new AtomicReference<>();

  /** Creates the objective without a worker. */
  protected WorkerObjective() {}

  @Override
  public abstract Worker newWorker(Kernels kernels);

  @Override
  public final double value(double[] x) {
    Worker worker = spare.getAndSet(null);
    if (worker == null) {
      worker = newWorker(Kernels.create());
    }
    double value = worker.value(x);
    spare.set(worker);
    return value;
  }

  @Override
  public boolean isThreadSafe() {
    return true;
  }

  /** Refuses a point of another dimension. */
  public static void checkLength(double[] x, int dimension) {
    if (x.length != dimension) {
      throw new InvalidInputException(
          "the objective has " + dimension + " variables, but the point has " + x.length);
    }
  }
}
