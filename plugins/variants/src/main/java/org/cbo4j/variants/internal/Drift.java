package org.cbo4j.variants.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cbo4j.Schedule;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.spi.SwarmSettings;

/** The parameters of X ← X − λ(X − x*) + σ(X − x*)·z. Each variant gives them its own defaults. */
final class Drift {
  static final Parameter<Schedule> LAMBDA =
      Parameter.schedule("lambda", "share of the way to the consensus in one step").atLeast(0);
  static final Parameter<Schedule> SIGMA =
      Parameter.schedule("sigma", "strength of the noise, relative to that way").atLeast(0);

  private Drift() {}

  /**
   * Returns those of a variant's step among those of every swarm, in the order in which they print.
   */
  static Parameter<?>[] parameters(Parameter<?>... ofStep) {
    return parameters(List.of(), ofStep);
  }

  /** Returns the same after some that come first. */
  static Parameter<?>[] parameters(List<Parameter<?>> first, Parameter<?>... ofStep) {
    List<Parameter<?>> all = new ArrayList<>(first);
    Collections.addAll(all, SwarmSettings.PARTICLES, SwarmSettings.LARGE_BATCH);
    Collections.addAll(all, ofStep);
    Collections.addAll(all, SwarmSettings.ALPHA, SwarmSettings.NOISE);
    return all.toArray(Parameter<?>[]::new);
  }
}
