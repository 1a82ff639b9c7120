package org.cbo4j.variants.internal;

import org.cbo4j.Schedule;
import org.cbo4j.catalog.Parameter;

/** The parameters of X ← X − λ(X − x*) + σ(X − x*)·z. Each variant gives them its own defaults. */
final class Drift {
  static final Parameter<Schedule> LAMBDA =
      Parameter.schedule("lambda", "share of the way to the consensus in one step").atLeast(0);
  static final Parameter<Schedule> SIGMA =
      Parameter.schedule("sigma", "strength of the noise, relative to that way").atLeast(0);

  private Drift() {}
}
