package org.cbo4j.internal.noise;

import java.util.Optional;
import org.cbo4j.Noise;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.NoiseProvider;
import org.cbo4j.spi.Draw;

/**
 * The paper's "Wiener process": the path itself serves as the increment, so kicks add up in one
 * direction.
 */
public final class WienerProvider extends NoiseProvider {
  /** Declares it. */
  public WienerProvider() {
    super("wiener", "the position of a Brownian path whose variance reaches 1 at the horizon");
  }

  @Override
  protected Noise create(Arguments arguments) {
    return new Noise() {
      @Override
      public void fill(Draw draw, double[] row) {
        double[] z = draw.scratch(0, row.length);
        draw.kernels().gaussian(draw.key(0), z);
        draw.kernels().addScaled(1 / Math.sqrt((double) draw.horizon()), z, row, row, row.length);
      }

      @Override
      public boolean hasMemory() {
        return true;
      }

      @Override
      public Optional<Moments> moments(long step, long horizon) {
        return Optional.of(new Moments(0, (step + 1.0) / (double) horizon));
      }
    };
  }
}
