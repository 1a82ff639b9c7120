package org.cbo4j.catalog;

import java.util.ServiceLoader;
import org.cbo4j.spi.Evaluator;

/** The {@link ServiceLoader} service that declares an evaluator. */
public abstract class EvaluatorProvider extends Provider<Evaluator> {
  /** Declares the name, a one-line summary, and the parameters in the order in which they print. */
  protected EvaluatorProvider(String name, String summary, Parameter<?>... parameters) {
    super(Evaluator.class, name, summary, parameters);
  }
}
