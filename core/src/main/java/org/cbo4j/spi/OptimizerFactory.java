package org.cbo4j.spi;

import java.util.Optional;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;

/** An optimizer's settings. Immutable, and so shared by any number of runs. */
@FunctionalInterface
public interface OptimizerFactory {
  /** Returns the optimizer of one run. */
  Optimizer start(Setup setup);

  /**
   * Returns the bytes that {@link #start} will hold. A run that cannot fit is refused before it
   * starts.
   */
  default long memory(Setup setup) {
    return 0;
  }

  /** Returns the resolved spec of an optimizer that a {@link Catalog} made. */
  default Optional<Spec> spec() {
    return Optional.empty();
  }
}
