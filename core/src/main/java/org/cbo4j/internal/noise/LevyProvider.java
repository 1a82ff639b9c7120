package org.cbo4j.internal.noise;

import java.util.Optional;
import org.cbo4j.Noise;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.NoiseProvider;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.spi.Draw;
import org.cbo4j.spi.Kernels;

/** Symmetric stable increments, with the characteristic function exp(−|scale·t|^stability). */
public final class LevyProvider extends NoiseProvider {
  private static final Parameter<Double> STABILITY =
      Parameter.number("stability", "index of the tails: 1 is Cauchy's law, 2 is normal")
          .atLeast(0.5)
          .atMost(2)
          .byDefault("1.5");
  private static final Parameter<Double> SCALE =
      Parameter.number("scale", "width of the law; at stability 2 the variance is twice its square")
          .above(0)
          .byDefault("0.5");

  /** Declares it. */
  public LevyProvider() {
    super(
        "levy",
        "symmetric alpha-stable increments: mostly small, now and then a long flight",
        STABILITY,
        SCALE);
  }

  @Override
  protected Noise create(Arguments arguments) {
    return new Stable(arguments.get(STABILITY), arguments.get(SCALE));
  }

  /**
   * Chambers, Mallows and Stuck: for U uniform on (−π/2, π/2) and W exponential,
   *
   * <pre>X = sin(aU) · [(cos((1 − a)U) / W)^(1 − a) / cos U]^(1/a).</pre>
   */
  private record Stable(double a, double scale) implements Noise {
    @Override
    public void fill(Draw draw, double[] row) {
      Kernels kernels = draw.kernels();
      int n = row.length;
      double[] u = draw.scratch(0, n);
      double[] w = draw.scratch(1, n);
      kernels.uniform(draw.key(0), u);
      kernels.uniform(draw.key(1), w);
      kernels.affine(1, w, 0.5, w, n);
      kernels.log(w, w, n); // −W

      kernels.affine(Math.PI * (1 - a), u, 0, row, n);
      kernels.cos(row, row, n);
      kernels.divide(row, w, w, n);
      kernels.abs(w, w, n);
      kernels.log(w, w, n); // ln(cos((1 − a)U) / W)

      kernels.affine(Math.PI, u, 0, row, n);
      kernels.cos(row, row, n);
      kernels.log(row, row, n);
      kernels.addScaled(a - 1, w, row, w, n);
      kernels.affine(-1 / a, w, 0, w, n);
      kernels.exp(w, w, n); // the bracket to the power 1/a

      kernels.affine(Math.PI * a, u, 0, row, n);
      kernels.sin(row, row, n);
      kernels.multiply(row, w, row, n);
      kernels.affine(scale, row, 0, row, n);
    }

    @Override
    public Optional<Moments> moments(long step, long horizon) {
      return a == 2 ? Optional.of(new Moments(0, 2 * scale * scale)) : Optional.empty();
    }
  }
}
