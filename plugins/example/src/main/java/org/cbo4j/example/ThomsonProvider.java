package org.cbo4j.example;

import org.cbo4j.Objective;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.ObjectiveProvider;
import org.cbo4j.catalog.Parameter;

/** Declares the objective {@code thomson(points=12)}. */
public final class ThomsonProvider extends ObjectiveProvider {
  private static final Parameter<Integer> POINTS =
      Parameter.integer("points", "number of charges").atLeast(2).atMost(10_000).byDefault("12");

  /** Called by the service loader. */
  public ThomsonProvider() {
    super("thomson", "the energy of equal charges on a sphere, three variables each", POINTS);
  }

  @Override
  protected Objective create(Arguments arguments) {
    return new Thomson(arguments.get(POINTS));
  }
}
