package org.cbo4j.internal.noise;

import org.cbo4j.Noise;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.NoiseProvider;

/** Standard normal increments. */
public final class GaussianProvider extends NoiseProvider {
  /** Declares it. */
  public GaussianProvider() {
    super("gaussian", "standard normal increments");
  }

  @Override
  protected Noise create(Arguments arguments) {
    return new Centred(1, (draw, row) -> draw.kernels().gaussian(draw.key(0), row));
  }
}
