package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cbo4j.Constraint;
import org.cbo4j.Result;
import org.cbo4j.Run;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.Variable;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Provider;
import org.cbo4j.catalog.Spec;
import org.cbo4j.spi.OptimizerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every optimizer opens what the release of its sample wrote. A sample is never written again: if
 * one fails, the optimizer needs a migration. See CONTRIBUTING.md.
 */
class FrozenCheckpointsIT {
  private static final Path SAMPLES =
      Launch.ROOT.resolve("it-tests/src/test/resources/checkpoints");
  private static final Catalog CATALOG =
      Catalog.standard().withPlugins(Launch.ROOT.resolve("plugins/variants/target/plugin"));

  /** What makes a run store other entries, or makes {@code auto} take other stages. */
  enum Problem {
    PLAIN,
    NOISY,
    NOISY_WITH_START,
    FEW_EVALUATIONS,
    WIDE_BOUNDS,
    DESIGN
  }

  /** A run of {@link Dish} whose objective threw at a call. */
  record Sample(String name, String optimizer, Problem problem, int failingCall) {
    Sample(String name, String optimizer, int failingCall) {
      this(name, optimizer, Problem.PLAIN, failingCall);
    }

    /**
     * Returns each coordinate of the best point on the simplex or the sphere, for their methods.
     */
    Optional<Double> confinedTo() {
      return Optional.ofNullable(
          Map.of("mirror-cbo", 0.25, "sphere-cbo", 0.5).get(Spec.parse(optimizer).name()));
    }

    SearchSpace space() {
      return switch (problem) {
        case NOISY_WITH_START -> SearchSpace.near(2, 2, 2, 2);
        case WIDE_BOUNDS -> SearchSpace.box(4, -1e7, 1e7);
        case DESIGN ->
            SearchSpace.builder()
                .add("free", -5, 5)
                .add("whole", Variable.integer(-9, 9))
                .add("word", Variable.choice("a", "b", "c"))
                .add("step", Variable.between(-5, 5).withStep(0.25))
                .build();
        default -> confinedTo().isPresent() ? SearchSpace.box(4, -1, 2) : Dish.SPACE;
      };
    }

    double least() {
      if (problem == Problem.DESIGN) {
        return new Dish(0).value(new double[] {2, 1, 1, 1});
      }
      return confinedTo().map(x -> new Dish(0).value(new double[] {x, x, x, x})).orElse(Dish.LEAST);
    }

    Solver.Builder solver() {
      Solver.Builder solver = Solver.builder().catalog(CATALOG).optimizer(optimizer);
      return switch (problem) {
        case NOISY, NOISY_WITH_START -> solver.noisy(true);
        case DESIGN -> solver.constraint("floor", Constraint.atLeast(x -> x[0], 2));
        default -> solver;
      };
    }

    long budget() {
      return problem == Problem.FEW_EVALUATIONS ? 300 : 20_000;
    }
  }

  static List<Sample> samples() {
    return List.of(
        new Sample("adam-1", "adam", 10),
        new Sample("adam-cbo-1", "adam-cbo", 200),
        new Sample(
            "adam-cbo-wiener-1",
            "adam-cbo(particles=20, sigma=geometric(start=0.1, end=1e-5), noise=wiener)",
            50),
        new Sample("auto-glance-1", "auto", 45),
        new Sample("auto-bfgs-1", "auto", 165),
        new Sample("auto-cma-es-1", "auto", 1500),
        new Sample("auto-swarm-1", "auto", 3500),
        new Sample("auto-axis-scan-1", "auto", 7600),
        new Sample("auto-noisy-swarm-1", "auto", Problem.NOISY, 300),
        new Sample("auto-noisy-cma-es-1", "auto", Problem.NOISY, 5500),
        new Sample("axis-scan-1", "axis-scan", 70),
        new Sample("bfgs-1", "bfgs", 12),
        new Sample("cbo-1", "cbo", 200),
        new Sample("cbs-1", "cbs(particles=40)", 100),
        new Sample("chain-first-1", "chain", 200),
        new Sample("chain-last-1", "chain(stages=[cbo, bfgs], shares=[1, 99])", 190),
        new Sample("cma-es-1", "cma-es", 40),
        new Sample("cma-es-diagonal-1", "cma-es(diagonal=true)", 40),
        new Sample("least-squares-1", "least-squares", 60),
        new Sample("levenberg-marquardt-1", "levenberg-marquardt(iterations=1)", 20),
        new Sample("memory-cbo-1", "memory-cbo", 200),
        new Sample("mirror-cbo-1", "mirror-cbo(particles=40)", 100),
        new Sample("polar-cbo-1", "polar-cbo(particles=40, batch=20)", 100),
        new Sample("pso-1", "pso", 200),
        new Sample("sgd-1", "sgd", 10),
        new Sample("sphere-cbo-1", "sphere-cbo(particles=40)", 100),
        new Sample("truncated-cbo-1", "truncated-cbo", 200),
        new Sample("trust-region-1", "trust-region", 14),
        // Written by release 0.2.0.
        new Sample("auto-scale-check-2", "auto", 210),
        new Sample("auto-cma-es-2", "auto", 1500),
        new Sample("auto-graduated-es-2", "auto", 3500),
        new Sample("auto-few-trust-region-2", "auto", Problem.FEW_EVALUATIONS, 20),
        new Sample("auto-few-cma-es-2", "auto", Problem.FEW_EVALUATIONS, 100),
        new Sample("auto-rescaled-2", "auto", Problem.WIDE_BOUNDS, 500),
        new Sample("auto-start-comparison-2", "auto", Problem.NOISY_WITH_START, 5950),
        new Sample("auto-design-local-2", "auto", Problem.DESIGN, 40),
        new Sample("auto-design-evolution-2", "auto", Problem.DESIGN, 500),
        new Sample("auto-design-cma-es-2", "auto", Problem.DESIGN, 900),
        new Sample("auto-design-swarm-2", "auto", Problem.DESIGN, 3500),
        new Sample("cma-es-design-2", "cma-es(population=40)", Problem.DESIGN, 100),
        new Sample("least-squares-2", "least-squares", 60));
  }

  @Test
  void everyOptimizerHasASampleAndEverySampleIsOpened() {
    assertThat(samples().stream().map(sample -> Spec.parse(sample.optimizer()).name()))
        .containsAll(
            CATALOG.providers(OptimizerFactory.class).stream().map(Provider::name).toList());
    assertThat(samples().stream().map(sample -> sample.name() + ".ckpt"))
        .contains(SAMPLES.toFile().list());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSampleGoesOnToTheMinimum(Sample sample, @TempDir Path folder) throws IOException {
    Path frozen = SAMPLES.resolve(sample.name() + ".ckpt");
    if (!Files.exists(frozen)) {
      fail("If this sample is new, keep it:\n  cp %s %s", write(sample), frozen);
    }
    Path file = Files.copy(frozen, folder.resolve("run.ckpt"));
    Dish dish = new Dish(0);

    Result result;
    try (Run run = sample.solver().build().resume(file, dish, sample.space())) {
      result = run.finish();
    }

    assertThat(result.seed()).isEqualTo(1);
    assertThat(result.isFeasible()).isTrue();
    assertThat(dish.calls()).isPositive();
    assertThat(result.evaluations() - dish.calls())
        .as("the evaluations taken over")
        .isBetween(1L, sample.failingCall() - 1L);
    assertThat(result.value()).isEqualTo(dish.value(result.x())).isLessThan(sample.least() + 0.01);
  }

  private static Path write(Sample sample) throws IOException {
    Path file =
        Files.createDirectories(Launch.ROOT.resolve("it-tests/target/checkpoints"))
            .resolve(sample.name() + ".ckpt");
    Solver solver =
        sample.solver().seed(1).maxEvaluations(sample.budget()).checkpoint(file).build();
    assertThatThrownBy(() -> solver.minimize(new Dish(sample.failingCall()), sample.space()))
        .hasMessageContaining("power cut");
    return file;
  }
}
