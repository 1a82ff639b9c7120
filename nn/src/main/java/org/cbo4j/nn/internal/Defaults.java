package org.cbo4j.nn.internal;

import java.util.Map;
import java.util.TreeMap;
import org.cbo4j.catalog.Spec;

/** Lets a training job choose what a user's spec leaves open. */
public final class Defaults {
  private Defaults() {}

  /** Returns the spec with each of these arguments that it lacks. */
  public static Spec fill(Spec spec, Map<String, Object> defaults) {
    Spec filled = spec;
    for (Map.Entry<String, Object> entry : new TreeMap<>(defaults).entrySet()) {
      if (spec.argument(entry.getKey()).isEmpty()) {
        filled = filled.with(entry.getKey(), entry.getValue());
      }
    }
    return filled;
  }
}
