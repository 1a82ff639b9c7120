package org.cbo4j.cli.internal.reproduce.trial;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import org.cbo4j.internal.shared.Numbers;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;

/** What a cell measures, and how its runs are summed up. */
public enum Quantity {
  /** Each run gives 1 or 0. The interval is Clopper and Pearson's. */
  RATE {
    @Override
    public double[] interval(double[] values) {
      double hits = Arrays.stream(values).sum();
      double misses = values.length - hits;
      return new double[] {
        hits == 0 ? 0 : new BetaDistribution(hits, misses + 1).inverseCumulativeProbability(TAIL),
        misses == 0
            ? 1
            : new BetaDistribution(hits + 1, misses).inverseCumulativeProbability(1 - TAIL)
      };
    }

    @Override
    public String format(double value) {
      return Math.round(100 * value) + "%";
    }
  },

  /** The interval is Student's, and a single run has none. */
  MEAN {
    @Override
    public double[] interval(double[] values) {
      int runs = values.length;
      if (runs < 2) {
        return new double[0];
      }
      double mean = mean(values);
      double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
      double margin =
          new TDistribution(runs - 1).inverseCumulativeProbability(1 - TAIL)
              * Math.sqrt(squares / (runs - 1) / runs);
      return new double[] {mean - margin, mean + margin};
    }
  },

  /**
   * For runs of which a few may be far off. The interval lies between two of the runs, whatever
   * their distribution, and fewer than six have none.
   */
  MEDIAN {
    @Override
    public double summary(double[] values) {
      return values.length == 0 ? Double.NaN : Quantiles.median().compute(values);
    }

    @Override
    public double[] interval(double[] values) {
      int runs = values.length;
      int rank = new BinomialDistribution(runs, 0.5).inverseCumulativeProbability(TAIL);
      double[] sorted = Arrays.stream(values).sorted().toArray();
      return rank == 0 ? new double[0] : new double[] {sorted[rank - 1], sorted[runs - rank]};
    }
  };

  private static final double TAIL = 0.025;

  /** Returns the one figure that stands for the runs, or NaN if there are none. */
  public double summary(double[] values) {
    return mean(values);
  }

  /** Returns the ends of the 95% confidence interval of the summary, or nothing. */
  public abstract double[] interval(double[] values);

  public String format(double value) {
    return Numbers.format(value, 3);
  }

  public static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }
}
