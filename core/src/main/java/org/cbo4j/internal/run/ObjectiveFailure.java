package org.cbo4j.internal.run;

import org.jspecify.annotations.Nullable;

/** Carries what an objective threw, and where, from a worker to the run. */
final class ObjectiveFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final double @Nullable [] point;

  ObjectiveFailure(Throwable cause, double @Nullable [] point) {
    super(cause);
    this.point = point;
  }
}
