package org.cbo4j.catalog;

import java.util.ServiceLoader;
import org.cbo4j.spi.OptimizerFactory;

/** The {@link ServiceLoader} service that declares an optimizer. */
public abstract class OptimizerProvider extends Provider<OptimizerFactory> {
  /** Declares the name, a one-line summary, and the parameters in the order in which they print. */
  protected OptimizerProvider(String name, String summary, Parameter<?>... parameters) {
    super(OptimizerFactory.class, name, summary, parameters);
  }
}
