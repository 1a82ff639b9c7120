package org.cbo4j.internal.adapter;

import org.cbo4j.Schedule;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.shared.Messages;

/** A schedule that prints as its spec. */
public record NamedSchedule(Schedule inner, Spec spec) implements Schedule, Named {
  /** Makes it from the standard catalog. */
  public static Schedule of(Spec spec) {
    return new NamedSchedule(Catalog.standard().create(Schedule.class, spec), spec);
  }

  @Override
  public double at(long step, long horizon) {
    return inner.at(step, horizon);
  }

  @Override
  public String toString() {
    return Messages.cut(spec.toString());
  }
}
