package org.cbo4j.internal.scalar;

import org.cbo4j.backend.Backend;
import org.cbo4j.backend.BackendProvider;
import org.cbo4j.catalog.Arguments;

/** Declares the {@code scalar} backend. */
public final class ScalarBackendProvider extends BackendProvider {
  public ScalarBackendProvider() {
    super(ScalarBackend.NAME, "Plain Java loops, which run on any JVM");
  }

  @Override
  protected Backend create(Arguments arguments) {
    return new ScalarBackend();
  }
}
