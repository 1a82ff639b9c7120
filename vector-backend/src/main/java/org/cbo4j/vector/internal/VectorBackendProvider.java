package org.cbo4j.vector.internal;

import org.cbo4j.backend.Backend;
import org.cbo4j.backend.BackendProvider;
import org.cbo4j.catalog.Arguments;

/** Declares the {@code vector} backend. */
public final class VectorBackendProvider extends BackendProvider {
  public VectorBackendProvider() {
    super(VectorBackend.NAME, "SIMD on the Vector API, with results identical to scalar");
  }

  @Override
  protected Backend create(Arguments arguments) {
    return new VectorBackend();
  }
}
