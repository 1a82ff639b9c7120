package org.cbo4j;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run could not go on. If the objective threw, its exception is the cause. */
public final class RunFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final double @Nullable [] point;
  private final transient @Nullable Result best;

  /** Creates the exception; each part but the message may be absent. */
  public RunFailedException(
      String message, @Nullable Throwable cause, double @Nullable [] point, @Nullable Result best) {
    super(message, cause);
    this.point = point == null ? null : point.clone();
    this.best = best;
  }

  /** Returns the point at which the objective failed, if it did and the point is known. */
  public Optional<double[]> point() {
    return Optional.ofNullable(point).map(double[]::clone);
  }

  /** Returns the best so far, if any value was finite. */
  public Optional<Result> best() {
    return Optional.ofNullable(best);
  }
}
