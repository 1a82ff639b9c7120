package org.cbo4j.internal.noise;

import org.cbo4j.Noise;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.NoiseProvider;
import org.cbo4j.catalog.Parameter;

/** Uniform increments. The default width is that of the paper's authors; the paper prints 2. */
public final class UniformProvider extends NoiseProvider {
  private static final Parameter<Double> WIDTH =
      Parameter.number("width", "length of the interval").above(0).byDefault("1");

  /** Declares it. */
  public UniformProvider() {
    super("uniform", "increments that are uniform from -width/2 to width/2", WIDTH);
  }

  @Override
  protected Noise create(Arguments arguments) {
    double width = arguments.get(WIDTH);
    return new Centred(
        width * width / 12,
        (draw, row) -> {
          draw.kernels().uniform(draw.key(0), row);
          if (width != 1) {
            draw.kernels().affine(width, row, 0, row, row.length);
          }
        });
  }
}
