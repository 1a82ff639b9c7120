package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.Problems.bowl;
import static org.cbo4j.Problems.solver;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescentTest {
  /** Σ (x − 1)², times a sign. */
  private record Bowl(double sign, AtomicInteger calls) implements Sloped {
    Bowl(double sign) {
      this(sign, new AtomicInteger());
    }

    @Override
    public double value(double[] x) {
      calls.incrementAndGet();
      return sign * bowl(1).value(x);
    }

    @Override
    public double slope(double[] x, int j) {
      return sign * 2 * (x[j] - 1);
    }
  }

  @Test
  void sgdIsTheHeavyBall() {
    // From 3, with scale 1: m = 4, x = 2.6; m = 0.5·4 + 3.2, x = 2.08.
    Result result =
        solver("sgd(rate=0.1, momentum=0.5)")
            .maxSteps(2)
            .build()
            .minimize(new Bowl(1), SearchSpace.near(3));
    assertThat(result.estimate()[0]).isCloseTo(2.08, within(1e-12));
  }

  @Test
  void adamHasBothBiasCorrections() {
    double m = (0.9 * 0.1 * 4 + 0.1 * 3.8) / (1 - 0.81);
    double v = (0.999 * 0.001 * 16 + 0.001 * 3.8 * 3.8) / (1 - 0.999 * 0.999);
    Result result =
        solver("adam(rate=0.1)").maxSteps(2).build().minimize(new Bowl(1), SearchSpace.near(3));
    assertThat(result.estimate()[0]).isCloseTo(2.9 - 0.1 * m / Math.sqrt(v), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"adam, 1", "adam, -1", "sgd, 1", "sgd, -1"})
  void gradientsPassThroughScalesLogarithmsFixedVariablesAndTheGoal(String optimizer, double sign) {
    SearchSpace space =
        SearchSpace.builder()
            .add("fixed", 5, 5)
            .add("log", Variable.between(0.1, 4).logarithmic())
            .add("cut", 2, 9)
            .add("plain", -9, 9)
            .build();
    Result result = solver(optimizer).maximize(sign < 0).build().minimize(new Bowl(sign), space);
    assertThat(result.x()).containsExactly(new double[] {5, 1, 2, 1}, within(1e-4));
  }

  @Test
  void gradientsCountAgainstTheBudget() {
    Bowl f = new Bowl(1);
    assertThat(
            solver("adam").maxEvaluations(7).build().minimize(f, SearchSpace.near(3)).evaluations())
        .isEqualTo(f.calls().get())
        .isEqualTo(7);
  }

  @Test
  void anObjectiveWithNoGradientIsRefused() {
    assertThatThrownBy(() -> solver("sgd").build().minimize(bowl(1), SearchSpace.near(3)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("sgd needs a gradient");
  }
}
