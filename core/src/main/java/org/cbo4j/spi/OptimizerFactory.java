package org.cbo4j.spi;

import java.util.Optional;
import org.cbo4j.InvalidInputException;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;

/** An optimizer's settings. Immutable, and so shared by any number of runs. */
@FunctionalInterface
public interface OptimizerFactory {
  /**
   * Refuses a problem that does not suit, such as one without a gradient. It is called before
   * {@link #start}, and for each stage of a chain before the first one runs, so it should be quick.
   *
   * @throws InvalidInputException with the reason, and what to use instead
   */
  default void check(Setup setup) {}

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
