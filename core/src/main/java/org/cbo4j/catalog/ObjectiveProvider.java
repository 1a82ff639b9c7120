package org.cbo4j.catalog;

import java.util.ServiceLoader;
import org.cbo4j.Objective;

/** The {@link ServiceLoader} service that declares an objective. */
public abstract class ObjectiveProvider extends Provider<Objective> {
  /** Declares the name, a one-line summary, and the parameters in the order in which they print. */
  protected ObjectiveProvider(String name, String summary, Parameter<?>... parameters) {
    super(Objective.class, name, summary, parameters);
  }
}
