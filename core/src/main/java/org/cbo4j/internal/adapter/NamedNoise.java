package org.cbo4j.internal.adapter;

import java.util.Optional;
import org.cbo4j.Noise;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.spi.Draw;

/** A noise process that prints as its spec. */
public record NamedNoise(Noise inner, Spec spec) implements Noise, Named {
  /** Makes it from the standard catalog. */
  public static Noise of(Spec spec) {
    return new NamedNoise(Catalog.standard().create(Noise.class, spec), spec);
  }

  @Override
  public void fill(Draw draw, double[] row) {
    inner.fill(draw, row);
  }

  @Override
  public boolean hasMemory() {
    return inner.hasMemory();
  }

  @Override
  public Optional<Moments> moments(long step, long horizon) {
    return inner.moments(step, horizon);
  }

  @Override
  public String toString() {
    return Messages.cut(spec.toString());
  }
}
