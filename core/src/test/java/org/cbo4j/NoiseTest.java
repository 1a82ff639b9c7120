package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.cbo4j.spi.Draw;
import org.cbo4j.spi.Kernels;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.CauchyDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseTest {
  private static final int SIZE = 40_000;

  private static double[] row(String spec, long seed, long step, int particle) {
    Draw draw = new Draw(Kernels.create(), seed, 100);
    draw.moveTo(step, particle);
    double[] row = new double[SIZE];
    Noise.of(spec).fill(draw, row);
    return row;
  }

  private static void assertFollows(double[] sample, RealDistribution law) {
    // The 0.1% point of Kolmogorov's statistic.
    assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(law, sample))
        .isLessThan(1.95 / Math.sqrt(sample.length));
  }

  @Test
  void continuousProcessesFollowTheirLaws() {
    assertFollows(row("gaussian", 1, 0, 0), new NormalDistribution());
    assertFollows(row("uniform(width=3)", 1, 0, 0), new UniformRealDistribution(-1.5, 1.5));
    assertFollows(row("levy(stability=1, scale=2)", 1, 0, 0), new CauchyDistribution(0, 2));
    assertFollows(
        row("levy(stability=2, scale=1)", 1, 0, 0), new NormalDistribution(0, Math.sqrt(2)));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1", "1.5, 0.3", "1.5, 2", "1.8, 1"})
  void levyHasTheStableCharacteristicFunction(double stability, double t) {
    double[] sample = row("levy(scale=1, stability=" + stability + ")", 1, 0, 0);
    assertThat(Arrays.stream(sample).map(x -> Math.cos(t * x)).average().orElseThrow())
        .isCloseTo(Math.exp(-Math.pow(t, stability)), within(0.015));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 30})
  void poissonIsACompensatedCount(double rate) {
    double[] sample = row("poisson(rate=" + rate + ")", 1, 0, 0);
    for (int k = 0; k < 50; k++) {
      double jump = (k - rate) / Math.sqrt(rate);
      assertThat(
              (double) Arrays.stream(sample).filter(x -> Math.abs(x - jump) < 1e-9).count() / SIZE)
          .isCloseTo(new PoissonDistribution(rate).probability(k), within(0.008));
    }
  }

  @Test
  void wienerHasTheVarianceOfItsShareOfTheHorizon() {
    Noise wiener = Noise.of("wiener");
    Draw draw = new Draw(Kernels.create(), 1, 100);
    double[] path = new double[SIZE];
    for (int step = 0; step < 25; step++) {
      draw.moveTo(step, 0);
      wiener.fill(draw, path);
    }
    assertFollows(path, new NormalDistribution(0, 0.5));
  }

  @ParameterizedTest
  @CsvSource({"2, 5, 7", "1, 6, 7", "1, 5, 8", "1, 7, 5", "5, 1, 7"})
  void neighbouringSeedsStepsAndParticlesAreUncorrelated(long seed, long step, int particle) {
    assertThat(
            new PearsonsCorrelation()
                .correlation(row("gaussian", 1, 5, 7), row("gaussian", seed, step, particle)))
        .isCloseTo(0, within(4 / Math.sqrt(SIZE)));
  }
}
