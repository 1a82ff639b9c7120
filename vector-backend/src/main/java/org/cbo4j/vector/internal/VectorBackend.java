package org.cbo4j.vector.internal;

import java.util.Optional;
import org.cbo4j.backend.Backend;
import org.cbo4j.backend.BackendKernels;
import org.cbo4j.internal.VmOptions;
import org.cbo4j.internal.scalar.Fma;

/** The SIMD backend. It names no type of the Vector API, so it loads where that is missing. */
final class VectorBackend implements Backend {
  static final String NAME = "vector";

  private static final String MODULE = "jdk.incubator.vector";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return hasModule() ? Species.bits() + "-bit vectors" : "vectors";
  }

  @Override
  public Optional<String> obstacle() {
    if (!hasModule()) {
      return Optional.of(
          "the Vector API is not loaded. Start java with --add-modules " + MODULE + ".");
    }
    if (!Fma.FUSED) {
      return Optional.of(
          "this processor has no fused multiply-add, or -XX:-UseFMA is set. Use the scalar backend.");
    }
    if (Species.bits() < 128) {
      return Optional.of("this JVM has no vectors of 128 bits or more. Use the scalar backend.");
    }
    return Optional.empty();
  }

  @Override
  public int priority() {
    // Only the last tier of the compiler turns vectors into instructions. Some IDEs turn it off.
    return VmOptions.get("TieredStopAtLevel").orElse("4").equals("4") ? 100 : -1;
  }

  @Override
  public BackendKernels newKernels() {
    return new VectorKernels();
  }

  private static boolean hasModule() {
    return ModuleLayer.boot().findModule(MODULE).isPresent();
  }
}
