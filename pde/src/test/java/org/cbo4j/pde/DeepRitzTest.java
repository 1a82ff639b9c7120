package org.cbo4j.pde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cbo4j.InvalidInputException;
import org.cbo4j.catalog.Spec;
import org.cbo4j.nn.Accuracy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeepRitzTest {
  private static double[] train(DeepRitz job, String optimizer, int steps, int threads) {
    return job.solver(optimizer)
        .maxSteps(steps)
        .seed(1)
        .threads(threads)
        .build()
        .minimize(job.objective())
        .x();
  }

  @ParameterizedTest
  @CsvSource({
    "adam-cbo(particles=30), 1, 1",
    "adam-cbo(particles=30), 1e-6, 1e9",
    "adam, 1e4, 1e-12",
    "sgd, 1e4, 1e-12",
    "sgd, 1e-6, 1e9"
  })
  void solvesInAnyUnits(String optimizer, double length, double height) {
    Equation equation =
        Equation.on(1, length, 3 * length)
            .source(x -> -2 * height / length / length)
            .boundary(x -> height * (x[0] / length) * (x[0] / length))
            .build();
    DeepRitz job = DeepRitz.of(equation, "mlp(hidden=[6])");
    double[] weights = train(job, optimizer, 2000, 1);
    assertThat(job.model(weights).predict(2 * length) / height).isCloseTo(4, within(0.1));
    assertThat(job.accuracy(weights)).isEmpty();
  }

  @Test
  void threadsChangeNoBit() {
    DeepRitz job = DeepRitz.of(Equation.singular(2), "mlp(hidden=[3])");
    assertThat(train(job, "adam-cbo", 10, 3)).isEqualTo(train(job, "adam-cbo", 10, 1));
  }

  /** The model is the constant 1, and ∫x⁴ / ∫(1 + x²)² on [0, 1] is 3/28. */
  @Test
  void errorsAreRelativeL2AndLargest() {
    DeepRitz job =
        DeepRitz.of(Equation.on(1, 0, 1).boundary(x -> 1).exact(x -> 1 + x[0] * x[0]).build());
    Accuracy errors = job.accuracy(new double[job.network().parameterCount()]).orElseThrow();
    assertThat(errors.l2Error()).isCloseTo(Math.sqrt(3.0 / 28), within(3e-3));
    assertThat(errors.maxError()).isCloseTo(1, within(1e-3));
  }

  @Test
  void givenSettingsAreKept() {
    DeepRitz job = DeepRitz.of(Equation.singular(2), "mlp(activation=relu)");
    assertThat(job.network().spec().argument("activation")).contains("relu");
    assertThat(job.network().widths()).containsExactly(2, 20, 20, 1);
    assertThat(job.optimizer(Spec.parse("adam(rate=0.5)")).argument("rate")).contains("0.5");
    assertThat(job.optimizer(Spec.of("cbo"))).isEqualTo(Spec.of("cbo"));
  }

  @Test
  void faultsAreNamedBeforeTheRun() {
    refuses(() -> Equation.singular(0), "from 1 to 100 dimensions");
    refuses(() -> Equation.on(2, 1, 1), "axis 1");
    refuses(() -> Equation.on(2, 0, 1).planeSource(0, 1, x -> 1), "inside the box");
    refuses(() -> Equation.on(2, 0, 1).planeSource(2, 0.5, x -> 1), "from 0 to 1");
    refuses(() -> Equation.on(2, 0, 1).variables(List.of("a", "a")), "different names");
    refuses(() -> job(Equation.on(1, 0, 1).boundary(x -> 1 / x[0])), "boundary value is");
    refuses(() -> job(Equation.on(1, 0, 1).coefficient(x -> x[0] - 0.5)), "at least 0");
    refuses(() -> job(Equation.on(1, 0, 1).coefficient(x -> 0)), "0 throughout");
    refuses(() -> job(Equation.on(1, 0, 1).exact(x -> Double.NaN)), "exact solution");
    refuses(() -> job(Equation.on(1, 0, 1).source(x -> 1e200)), "other units");
    refuses(() -> job(Equation.on(1, 0, 1).source(x -> 1e-200)), "other units");
  }

  private static void job(Equation.Builder equation) {
    DeepRitz.of(equation.build());
  }

  private static void refuses(Runnable call, String words) {
    assertThatThrownBy(call::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }
}
