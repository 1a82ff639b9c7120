package org.cbo4j.internal.scalar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds are five standard errors, or the Kolmogorov–Smirnov limit at the 0.1% level. */
class ScalarNoiseTest {
  private static final int SIZE = 1000;
  private static final double[][] ROWS =
      LongStream.range(0, 4000).mapToObj(key -> gaussian(key, SIZE)).toArray(double[][]::new);
  private static final double COUNT = (double) ROWS.length * SIZE;
  private static final NormalDistribution NORMAL = new NormalDistribution();

  @ParameterizedTest
  @CsvSource({"1, 0, 1", "2, 1, 2", "3, 0, 15", "4, 3, 96"})
  void gaussianHasNormalMoments(int power, double moment, double variance) {
    assertThat(all().map(x -> Math.pow(x, power)).sum() / COUNT)
        .isCloseTo(moment, within(5 * Math.sqrt(variance / COUNT)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3, 4})
  void gaussianHasNormalTails(double bound) {
    double expected = COUNT * NORMAL.cumulativeProbability(-bound);
    assertThat((double) all().filter(x -> x > bound).count())
        .isCloseTo(expected, within(5 * Math.sqrt(expected)));
    assertThat((double) all().filter(x -> x < -bound).count())
        .isCloseTo(expected, within(5 * Math.sqrt(expected)));
  }

  @Test
  void gaussianPassesKolmogorovSmirnov() {
    assertNormal(all().limit(500_000));
  }

  @Test
  void uniformPassesKolmogorovSmirnovInsideItsOpenInterval() {
    double[] row = new double[200_000];
    ScalarNoise.uniform(7, row);
    assertThat(Arrays.stream(row).map(Math::abs).max().orElseThrow()).isLessThan(0.5);
    assertNormal(Arrays.stream(row).map(u -> NORMAL.inverseCumulativeProbability(u + 0.5)));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0, 2", "0, 16", "0, 32", "1, 0", "1, 1", "1, 16", "2, 0", "256, 0"})
  void neighboursAndTheirSquaresAreUncorrelated(int keyLag, int indexLag) {
    double products = 0;
    double squares = 0;
    for (int key = keyLag; key < ROWS.length; key++) {
      for (int j = indexLag; j < SIZE; j++) {
        double a = ROWS[key][j];
        double b = ROWS[key - keyLag][j - indexLag];
        products += a * b;
        squares += (a * a - 1) * (b * b - 1) / 2;
      }
    }
    assertThat(products).isCloseTo(0, within(5 * Math.sqrt(COUNT)));
    assertThat(squares).isCloseTo(0, within(5 * Math.sqrt(COUNT)));
  }

  @Test
  void everyBitOfTheKeyGivesAnotherRow() {
    for (int bit = 0; bit < Long.SIZE; bit++) {
      double[] row = gaussian(1L << bit, SIZE);
      assertThat(IntStream.range(0, SIZE).mapToDouble(j -> row[j] * ROWS[0][j]).sum())
          .isCloseTo(0, within(5 * Math.sqrt(SIZE)));
      assertThat(DoubleStream.concat(Arrays.stream(row), Arrays.stream(ROWS[0])).distinct().count())
          .isGreaterThan(2 * SIZE - 5);
    }
  }

  @Property(seed = "1")
  void aShortRowIsTheStartOfALongOne(@ForAll long key, @ForAll @IntRange(max = 100) int n) {
    assertThat(gaussian(key, n)).isEqualTo(Arrays.copyOf(gaussian(key, 128), n));
  }

  private static void assertNormal(DoubleStream numbers) {
    double[] sample = numbers.toArray();
    assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(NORMAL, sample))
        .isLessThan(1.95 / Math.sqrt(sample.length));
  }

  private static DoubleStream all() {
    return Arrays.stream(ROWS).flatMapToDouble(Arrays::stream);
  }

  private static double[] gaussian(long key, int n) {
    double[] row = new double[n];
    ScalarNoise.gaussian(key, row);
    return row;
  }
}
