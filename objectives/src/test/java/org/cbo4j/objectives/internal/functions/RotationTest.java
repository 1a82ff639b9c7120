package org.cbo4j.objectives.internal.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RotationTest {
  private static double[] column(Rotation rotation, int d, int j) {
    double[] z = new double[d];
    z[j] = 1;
    rotation.apply(z, new double[d]);
    return z;
  }

  @Property(seed = "1")
  void columnsAreOrthonormal(@ForAll @IntRange(min = 1, max = 70) int d, @ForAll long seed) {
    Rotation rotation = new Rotation(d, seed);
    double[][] q =
        IntStream.range(0, d).mapToObj(j -> column(rotation, d, j)).toArray(double[][]::new);
    double worst = 0;
    for (int i = 0; i < d; i++) {
      for (int j = 0; j <= i; j++) {
        double dot = 0;
        for (int k = 0; k < d; k++) {
          dot += q[i][k] * q[j][k];
        }
        worst = Math.max(worst, Math.abs(dot - (i == j ? 1 : 0)));
      }
    }
    assertThat(worst).isLessThan(1e-14);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 10, 31, 32, 33, 200, 1000, 1023})
  void entriesHaveTheFourthMomentOfAHaarRotation(int d) {
    int seeds = Math.max(1, 40_000 / (d * d));
    double moment = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      Rotation rotation = new Rotation(d, seed);
      for (int j = 0; j < d; j++) {
        moment += Arrays.stream(column(rotation, d, j)).map(q -> q * q * q * q).sum();
      }
    }
    assertThat(moment / seeds / d / d).isCloseTo(3.0 / d / (d + 2), withinPercentage(4));
  }
}
