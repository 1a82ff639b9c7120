package org.cbo4j.internal.noise;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.cbo4j.Noise;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.NoiseProvider;
import org.cbo4j.catalog.Parameter;

/** Compensated jumps (K − rate)/√rate for a Poisson count K: mean 0 and variance 1. */
public final class PoissonProvider extends NoiseProvider {
  private static final Parameter<Double> RATE =
      Parameter.number("rate", "expected jumps for each coordinate and step")
          .atLeast(1e-4)
          .atMost(100)
          .byDefault("1");

  private static final int CELLS = 1024;

  /** Declares it. */
  public PoissonProvider() {
    super("poisson", "compensated Poisson jumps with mean 0 and variance 1", RATE);
  }

  @Override
  protected Noise create(Arguments arguments) {
    double rate = arguments.get(RATE);
    double[] thresholds = thresholds(rate);
    int[] least = leastCounts(thresholds);
    double jump = 1 / Math.sqrt(rate);
    return new Centred(
        1,
        (draw, row) -> {
          draw.kernels().uniform(draw.key(0), row);
          for (int j = 0; j < row.length; j++) {
            int count = least[(int) ((row[j] + 0.5) * CELLS)];
            while (row[j] > thresholds[count]) {
              count++;
            }
            row[j] = (count - rate) * jump;
          }
        });
  }

  /** Returns P(K ≤ k) − ½ for each k, since the uniform numbers are centred on zero. */
  private static double[] thresholds(double rate) {
    DoubleArrayList thresholds = new DoubleArrayList();
    double probability = StrictMath.exp(-rate);
    for (double total = probability; total < 1 - 1e-12; total += probability) {
      thresholds.add(total - 0.5);
      probability *= rate / thresholds.size();
    }
    thresholds.add(Double.POSITIVE_INFINITY);
    return thresholds.toDoubleArray();
  }

  /**
   * Returns the count at the start of each equal part of the range. A search from there is short.
   */
  private static int[] leastCounts(double[] thresholds) {
    int[] least = new int[CELLS + 1];
    for (int cell = 1; cell <= CELLS; cell++) {
      least[cell] = least[cell - 1];
      while ((double) cell / CELLS - 0.5 > thresholds[least[cell]]) {
        least[cell]++;
      }
    }
    return least;
  }
}
