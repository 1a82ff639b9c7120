package org.cbo4j.internal.scalar;

import java.util.Optional;
import org.cbo4j.backend.Backend;
import org.cbo4j.backend.BackendKernels;

/** The backend that every JVM can run. */
final class ScalarBackend implements Backend {
  static final String NAME = "scalar";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return Fma.FUSED ? "plain loops" : "plain loops without fused multiply-add";
  }

  @Override
  public Optional<String> obstacle() {
    return Optional.empty();
  }

  @Override
  public int priority() {
    return 0;
  }

  @Override
  public BackendKernels newKernels() {
    return new ScalarKernels();
  }
}
