package org.cbo4j.cli.internal.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.reproduce.trial.Quantity;
import org.cbo4j.cli.internal.reproduce.trial.RastriginTrial;
import org.cbo4j.cli.internal.reproduce.trial.Spectrum;
import org.cbo4j.cli.internal.reproduce.trial.TargetFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  private static double[] hits(int hits, int runs) {
    return IntStream.range(0, runs).mapToDouble(k -> k < hits ? 1 : 0).toArray();
  }

  @Test
  void aRatesIntervalIsClopperAndPearsons() {
    assertThat(Quantity.RATE.interval(hits(5, 10)))
        .containsExactly(new double[] {0.1871, 0.8129}, within(1e-4));
    assertThat(Quantity.RATE.interval(hits(0, 10)))
        .containsExactly(new double[] {0, 1 - Math.pow(0.025, 0.1)}, within(1e-6));
  }

  @Test
  void aMeansIntervalIsStudents() {
    double margin = 4.3027 / Math.sqrt(3);
    assertThat(Quantity.MEAN.interval(new double[] {1, 2, 3}))
        .containsExactly(new double[] {2 - margin, 2 + margin}, within(1e-4));
    assertThat(Quantity.MEAN.interval(new double[] {1})).isEmpty();
  }

  @Test
  void aMedianIgnoresARunThatIsFarOff() {
    assertThat(Quantity.MEDIAN.summary(new double[] {900, 1, 2})).isEqualTo(2);
    assertThat(Quantity.MEDIAN.summary(new double[] {900, 1, 2, 4})).isEqualTo(3);
    assertThat(Quantity.MEDIAN.summary(new double[0])).isNaN();
  }

  /** The ranks are those of the tables of the sign test. */
  @ParameterizedTest
  @CsvSource({"6, 1, 6", "8, 1, 8", "9, 2, 8", "20, 6, 15", "100, 40, 61"})
  void aMediansIntervalLiesBetweenTwoRuns(int runs, double lower, double upper) {
    double[] ranks = IntStream.range(0, runs).mapToDouble(k -> runs - k).toArray();
    assertThat(Quantity.MEDIAN.interval(ranks)).containsExactly(lower, upper);
  }

  @Test
  void fiveRunsAreTooFewForAMediansInterval() {
    assertThat(Quantity.MEDIAN.interval(new double[] {1, 2, 3, 4, 5})).isEmpty();
  }

  @Property(tries = 30, seed = "1")
  void aWaveHasAllItsNormInOneMode(
      @ForAll @IntRange(min = 1, max = Spectrum.MODES - 1) int k,
      @ForAll @IntRange(max = 6) int phase) {
    double[] expected = new double[Spectrum.MODES];
    expected[0] = 2 * Math.sqrt(2);
    expected[k] = 3;
    assertThat(
            Spectrum.of(
                Arrays.stream(TargetFunction.grid())
                    .map(x -> 2 + 3 * Math.sin(k * Math.PI * x + phase))
                    .toArray()))
        .containsExactly(expected, within(1e-9));
  }

  @Property(tries = 50, seed = "1")
  void anyTenSeedsPutAMinimizerInEachThirdOfTheRange(@ForAll int first) {
    assertThat(
            LongStream.range(first, first + 10L)
                .mapToObj(seed -> new RastriginTrial(1, Spec.of("cbo"), 1, seed, false).shift()))
        .allMatch(shift -> Math.abs(shift) <= 3)
        .anyMatch(shift -> shift < -1)
        .anyMatch(shift -> Math.abs(shift) < 1)
        .anyMatch(shift -> shift > 1);
  }
}
