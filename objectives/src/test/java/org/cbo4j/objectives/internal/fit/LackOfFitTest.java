package org.cbo4j.objectives.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LackOfFitTest {
  private static final int ROWS = 100_000;
  private final Random random = new Random(1);
  private final double[] sorted = column(i -> i);
  private final double[] skewed = column(i -> Math.exp(5 * random.nextGaussian()));
  private final double[] levels = column(i -> random.nextInt(4));

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, ROWS).mapToDouble(value).toArray();
  }

  private LackOfFit noisePlus(IntToDoubleFunction misfit) {
    return of(i -> random.nextGaussian() + misfit.applyAsDouble(i));
  }

  private LackOfFit of(IntToDoubleFunction residual) {
    int[] sample = IntStream.range(0, 2000).map(k -> 50 * k + 7).toArray();
    return new LackOfFit(column(residual), List.of(sorted, skewed, levels), sample);
  }

  @Test
  void noiseIsNone() {
    assertThat(noisePlus(i -> 0).isFound()).isFalse();
    assertThat(of(i -> random.nextGaussian() * (1 + (double) i / ROWS)).isFound()).isFalse();
  }

  @Test
  void findsWhatIsFarBelowTheNoiseOfOneRow() {
    assertThat(noisePlus(i -> 0.05 * Math.log(skewed[i]) / 5).isFound()).isTrue();
    assertThat(noisePlus(i -> 0.2 * Math.sin(i / 100.0)).isFound()).isTrue();
  }

  @Test
  void findsARippleFromRowToRow() {
    assertThat(noisePlus(i -> i % 2 - 0.5).isFound()).isTrue();
  }

  @Test
  void findsWhatNoSingleInputShows() {
    assertThat(noisePlus(i -> (i < ROWS / 2) == (skewed[i] < 1) ? 0.1 : -0.1).isFound()).isTrue();
  }

  @Test
  void theWorstRowsAreThoseOfANarrowFeature() {
    int[] worst = noisePlus(i -> i >= 61_000 && i < 61_040 ? 3 : 0).worstRows(100);

    assertThat(Arrays.stream(worst).filter(i -> i >= 61_000 && i < 61_040)).hasSizeGreaterThan(20);
  }
}
