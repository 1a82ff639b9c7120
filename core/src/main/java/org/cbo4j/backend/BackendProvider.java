package org.cbo4j.backend;

import java.util.ServiceLoader;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.catalog.Provider;

/** The {@link ServiceLoader} service that declares a backend (experimental). */
public abstract class BackendProvider extends Provider<Backend> {
  /** Declares the name, a one-line summary, and the parameters in the order in which they print. */
  protected BackendProvider(String name, String summary, Parameter<?>... parameters) {
    super(Backend.class, name, summary, parameters);
  }
}
