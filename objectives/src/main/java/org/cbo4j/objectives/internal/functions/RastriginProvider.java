package org.cbo4j.objectives.internal.functions;

import org.cbo4j.backend.BackendKernels;
import org.cbo4j.spi.Kernels;

/** (1/d) Σ z² − 10 cos 2πz + 10. */
public final class RastriginProvider extends TestFunctionProvider {
  /** Declares {@code rastrigin}. */
  public RastriginProvider() {
    super("rastrigin", "a bowl with a local minimum near every whole step, divided by dim", 1);
  }

  @Override
  Shape shape(Kernels kernels, int d) {
    BackendKernels fused = BackendKernels.of(kernels);
    return (x, shift) -> fused.rastrigin(x, shift) / d;
  }
}
