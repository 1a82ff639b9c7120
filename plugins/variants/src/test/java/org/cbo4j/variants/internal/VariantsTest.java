package org.cbo4j.variants.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cbo4j.Minimum;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.Run;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariantsTest {
  private static Solver.Builder solver(String optimizer, long seed) {
    return Solver.builder().optimizer(optimizer).seed(seed);
  }

  private static double ackley(double[] x, double shift) {
    double squares = Arrays.stream(x).map(v -> (v - shift) * (v - shift)).average().orElseThrow();
    double waves =
        Arrays.stream(x)
            .map(v -> StrictMath.cos(2 * Math.PI * (v - shift)))
            .average()
            .orElseThrow();
    return 20 + Math.E - 20 * StrictMath.exp(-0.2 * Math.sqrt(squares)) - StrictMath.exp(waves);
  }

  private static double himmelblau(double[] x) {
    double a = x[0] * x[0] + x[1] - 11;
    double b = x[0] + x[1] * x[1] - 7;
    return a * a + b * b;
  }

  @ParameterizedTest
  @ValueSource(strings = {"memory-cbo", "polar-cbo", "truncated-cbo", "cbs", "pso"})
  void eachFindsTheBasinOfShiftedAckley(String optimizer) {
    Result result =
        solver(optimizer, 1)
            .build()
            .minimize(x -> ackley(x, -1.7), SearchSpace.of(5, Variable.startingIn(-3, 3)));
    assertThat(result.x())
        .containsExactly(new double[] {-1.7, -1.7, -1.7, -1.7, -1.7}, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void polarCboReportsHimmelblausFourMinima(int sign) {
    Result result =
        solver("polar-cbo", 1)
            .maximize(sign < 0)
            .build()
            .minimize(x -> sign * (himmelblau(x) + 1), SearchSpace.box(2, -5, 5));
    List<double[]> found =
        result.minima().stream()
            .map(Minimum::x)
            .sorted(Comparator.comparingDouble(x -> x[0]))
            .toList();
    double[][] known = {
      {-3.779310, -3.283186}, {-2.805118, 3.131312}, {3, 2}, {3.584428, -1.848126}
    };
    assertThat(found).hasSize(4);
    for (int i = 0; i < known.length; i++) {
      assertThat(found.get(i)).containsExactly(known[i], within(1e-2));
    }
    assertThat(result.minima())
        .allSatisfy(
            minimum -> assertThat(minimum.value()).isEqualTo(sign * (himmelblau(minimum.x()) + 1)));
  }

  /** The inverse of [[2, 1.2], [1.2, 1]] is [[1, −1.2], [−1.2, 2]] / 0.56. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "1"})
  void cbsSamplesAGaussiansMeanAndCovariance(String alpha) {
    Objective energy =
        x ->
            ((x[0] - 4) * (x[0] - 4) - 2.4 * (x[0] - 4) * (x[1] + 1) + 2 * (x[1] + 1) * (x[1] + 1))
                / 0.56
                / 2;
    List<double[]> samples =
        solver("cbs(mode=sample, particles=2000, alpha=" + alpha + ")", 1)
            .maxSteps(25)
            .build()
            .minimize(energy, SearchSpace.near(1, 5))
            .samples();
    assertThat(samples).hasSize(2000);
    assertThat(new double[] {mean(samples, x -> x[0]), mean(samples, x -> x[1])})
        .containsExactly(new double[] {4, -1}, within(0.15));
    assertThat(
            new double[] {
              mean(samples, x -> (x[0] - 4) * (x[0] - 4)) / 2,
              mean(samples, x -> (x[0] - 4) * (x[1] + 1)) / 1.2,
              mean(samples, x -> (x[1] + 1) * (x[1] + 1))
            })
        .containsExactly(new double[] {1, 1, 1}, within(0.15));
  }

  private static double mean(List<double[]> samples, ToDoubleFunction<double[]> statistic) {
    return samples.stream().mapToDouble(statistic).average().orElseThrow();
  }

  /** With no drift and one batch, a far particle's step is σ·limit·z, whatever its distance. */
  @Test
  void truncatedNoiseDoesNotGrowWithTheDistance() {
    double[][] start = new double[2][400];
    Arrays.fill(start[1], 1000);
    Solver solver =
        solver("truncated-cbo(lambda=0, sigma=0.5, limit=4)", 1).startFrom(start).build();
    try (Run run = solver.start(SearchSpace.of(400, Variable.startingIn(-3, 3)))) {
      run.tell(Arrays.stream(run.ask()).mapToDouble(x -> x[0]).toArray());
      double[] far = Arrays.stream(run.ask()).filter(x -> x[0] > 500).findFirst().orElseThrow();
      assertThat(
              Math.sqrt(
                  Arrays.stream(far).map(v -> (v - 1000) * (v - 1000)).average().orElseThrow()))
          .isCloseTo(2, within(0.2));
    }
  }
}
