package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.OptimizerProvider;
import org.cbo4j.catalog.Spec;
import org.cbo4j.spi.OptimizerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistypedNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cmaes                                       | did you mean cma-es?
          adam-cbo(particels=5)                       | did you mean particles?
          adam-cbo(noise=gausian)                     | did you mean gaussian?
          adam-cbo(sigma=linear(strat=1, end=0))      | did you mean start?
          chain(stages=[cbo, bgfs])                   | did you mean bfgs?
          chain(stages=chain(stages=[cbo(lamda=1)]))  | did you mean lambda?
          pso                                         | org.cbo4j:cbo4j-variants
          chain(stages=[polar-cbo, bfgs])             | org.cbo4j:cbo4j-variants
          """)
  void anOptimizerIsRefusedWhenTheSolverIsBuilt(String spec, String advice) {
    assertRefused(Solver.builder().optimizer(spec), advice);
  }

  @Test
  void soAreAnEvaluatorAndABackend() {
    assertRefused(Solver.builder().evaluator("thread"), "did you mean threads?");
    assertRefused(Solver.builder().evaluator("spark"), "org.cbo4j:cbo4j-spark");
    assertRefused(Solver.builder().backend("scaler"), "did you mean scalar?");
    assertRefused(Solver.builder().backend("vector"), "org.cbo4j:cbo4j-vector-backend");
  }

  @Test
  void theCatalogMayComeLastAndNoOptimizerIsMadeBeforeItsProblemIsKnown() {
    OptimizerProvider planar =
        new OptimizerProvider("planar", "needs two variables") {
          @Override
          protected OptimizerFactory create(Arguments arguments) {
            assertThat(arguments.dimension()).isEqualTo(2);
            return arguments.create(OptimizerFactory.class, Spec.parse("cbo(alpha=auto)"));
          }
        };
    Solver solver =
        Solver.builder()
            .optimizer("chain(stages=[planar, cbo(alpha=auto)])")
            .catalog(Catalog.standard().with(planar))
            .maxSteps(4)
            .build();
    assertThat(solver.minimize(x -> x[0] * x[1], SearchSpace.box(2, 0, 1)).steps()).isEqualTo(4);
  }

  private static void assertRefused(Solver.Builder builder, String advice) {
    assertThatThrownBy(builder::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(advice);
  }
}
