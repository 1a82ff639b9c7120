package org.cbo4j.catalog;

import java.util.ServiceLoader;
import org.cbo4j.Noise;

/** The {@link ServiceLoader} service that declares a noise process. */
public abstract class NoiseProvider extends Provider<Noise> {
  /** Declares the name, a one-line summary, and the parameters in the order in which they print. */
  protected NoiseProvider(String name, String summary, Parameter<?>... parameters) {
    super(Noise.class, name, summary, parameters);
  }
}
