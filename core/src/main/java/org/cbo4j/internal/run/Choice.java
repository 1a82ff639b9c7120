package org.cbo4j.internal.run;

import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Component;
import org.cbo4j.catalog.Spec;

/** A component given by its spec, or as an object. */
@FunctionalInterface
public interface Choice<T> {
  /** Returns the component for a problem of this size. */
  Component<T> resolve(Catalog catalog, int dimension, int givenPoints);

  /** Chooses by spec. */
  static <T> Choice<T> named(Class<T> kind, Spec spec) {
    return (catalog, dimension, givenPoints) -> catalog.resolve(kind, spec, dimension, givenPoints);
  }

  /** Chooses an object. */
  static <T> Choice<T> given(T instance) {
    return (catalog, dimension, givenPoints) -> new Component<>(instance, Spec.of("custom"));
  }
}
