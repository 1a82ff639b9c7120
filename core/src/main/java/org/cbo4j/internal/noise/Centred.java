package org.cbo4j.internal.noise;

import java.util.Optional;
import org.cbo4j.Noise;
import org.cbo4j.spi.Draw;

/** A process without memory, whose increments have mean 0 and one variance at every step. */
record Centred(double variance, Noise process) implements Noise {
  @Override
  public void fill(Draw draw, double[] row) {
    process.fill(draw, row);
  }

  @Override
  public Optional<Moments> moments(long step, long horizon) {
    return Optional.of(new Moments(0, variance));
  }
}
