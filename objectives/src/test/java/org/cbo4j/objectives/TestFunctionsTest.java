package org.cbo4j.objectives;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.Variable;
import org.cbo4j.spi.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TestFunctionsTest {
  static Stream<String> names() {
    return Stream.of("rastrigin", "sphere", "ellipsoid", "rosenbrock", "ackley", "griewank");
  }

  private static double textbook(String name, double[] z) {
    int d = z.length;
    double squares = 0;
    double cosines = 0;
    double weighted = 0;
    double valley = 0;
    double product = 1;
    for (int j = 0; j < d; j++) {
      squares += z[j] * z[j];
      cosines += Math.cos(2 * PI * z[j]);
      weighted += Math.pow(1e6, j / (d - 1.0)) * z[j] * z[j];
      product *= Math.cos(z[j] / Math.sqrt(j + 1));
      if (j + 1 < d) {
        valley += 100 * Math.pow(z[j + 1] + 1 - Math.pow(z[j] + 1, 2), 2) + z[j] * z[j];
      }
    }
    return switch (name) {
      case "rastrigin" -> (squares - 10 * cosines) / d + 10;
      case "sphere" -> squares;
      case "ellipsoid" -> weighted;
      case "rosenbrock" -> valley;
      case "ackley" ->
          20 + Math.E - 20 * Math.exp(-0.2 * Math.sqrt(squares / d)) - Math.exp(cosines / d);
      default -> squares / 4000 + 1 - product;
    };
  }

  @ParameterizedTest
  @MethodSource("names")
  void valuesFollowTheTextbookDefinition(String name) {
    for (int d : new int[] {2, 3, 17, 1000}) {
      double[] z = new Random(d).doubles(d, -4, 4).toArray();
      double[] x = Arrays.stream(z).map(v -> v - 0.7).toArray();
      assertThat(TestFunctions.of(name + "(dim=" + d + ", shift=-0.7, offset=2)").value(x))
          .isCloseTo(textbook(name, z) + 2, withinPercentage(1e-10));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void theOffsetIsReachedAtTheShiftRotatedOrNot(String name) {
    for (int rotation : new int[] {0, 5}) {
      Objective f =
          TestFunctions.of(name + "(dim=7, shift=2.5, offset=-3, rotation=" + rotation + ")");
      assertThat(f.minimizer().orElseThrow()).hasSize(7).containsOnly(2.5);
      assertThat(f.value(f.minimizer().orElseThrow())).isEqualTo(-3);
    }
  }

  @Test
  void valuesNearTheMinimumMatchTheLeadingTaylorTerm() {
    double h = 1e-20;
    Map.of(
            "rastrigin",
            (1 + 20 * PI * PI) * h * h,
            "sphere",
            2 * h * h,
            "ellipsoid",
            1_000_001 * h * h,
            "rosenbrock",
            101 * h * h,
            "ackley",
            4 * h,
            "griewank",
            (2 / 4000.0 + 0.75) * h * h)
        .forEach(
            (name, term) ->
                assertThat(TestFunctions.of(name + "(dim=2, shift=0)").value(new double[] {h, h}))
                    .as(name)
                    .isCloseTo(term, withinPercentage(1e-11)));
  }

  @ParameterizedTest
  @MethodSource("names")
  void workersAndThreadsGiveTheSameBitsAndLeaveThePointAlone(String name) {
    Objective f = TestFunctions.of(name + "(dim=33, rotation=2)");
    double[] x = new Random(1).doubles(33).toArray();
    double value = f.newWorker(Kernels.create()).value(x);
    assertThat(IntStream.range(0, 500).parallel().mapToDouble(i -> f.value(x)).toArray())
        .containsOnly(value);
    assertThat(x).isEqualTo(new Random(1).doubles(33).toArray());
  }

  @Test
  void theSpecShowsEveryDefaultAndTheSearchStartsAsInThePaper() {
    Objective f = Rastrigin.of(1000, 2);
    assertThat(f.spec().orElseThrow())
        .hasToString("rastrigin(dim=1000, shift=2, offset=0, rotation=0)");
    Variable last = f.space().orElseThrow().variable(999);
    assertThat(new double[] {last.lower(), last.startLower(), last.startUpper()})
        .containsExactly(Double.NEGATIVE_INFINITY, -3, 3);
  }

  @Test
  void aPointOfAnotherDimensionIsRefused() {
    assertThatThrownBy(() -> Rastrigin.of(3, 0).value(new double[4]))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("3 variables");
  }
}
