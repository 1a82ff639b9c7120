package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.Problems.bits;
import static org.cbo4j.Problems.bowl;
import static org.cbo4j.Problems.paperSpace;
import static org.cbo4j.Problems.solver;
import static org.cbo4j.Problems.trajectory;
import static org.cbo4j.Problems.values;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cbo4j.catalog.Spec;
import org.cbo4j.spi.OptimizerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StagesTest {
  private static final Objective RUGGED =
      x ->
          Arrays.stream(PrecisionTest.turned(x))
              .map(z -> z * z + 10 - 10 * StrictMath.cos(2 * Math.PI * z))
              .sum();

  @Test
  void autoIsTheDefaultAndFindsARuggedFunctionsBasin() {
    Result result = Solver.builder().seed(1).build().minimize(RUGGED, paperSpace(24));
    assertThat(result.optimizer()).isEqualTo(Spec.of("auto"));
    assertThat(result.value()).isLessThan(1e-10);
    assertThat(result.stage()).contains("graduated-es, then cma-es");
    assertThat(result.stop()).isEqualTo(StopReason.COMPLETE);
  }

  @Test
  void autoEndsSoonIfEverySearchAgreesUnlessItHasABudget() {
    assertThat(solver("auto").build().minimize(bowl(1), paperSpace(5)).evaluations())
        .isLessThan(12_000);
    assertThat(
            solver("auto")
                .maxEvaluations(40_000)
                .build()
                .minimize(bowl(1), paperSpace(5))
                .evaluations())
        .isEqualTo(40_000);
  }

  @Test
  void autoDescendsFromAGuessThatNoRandomStartWouldFind() {
    Objective needle = x -> Math.min(1 + bowl(-2).value(x), 1e4 * bowl(1).value(x));
    SearchSpace space = SearchSpace.of(4, Variable.between(-5, 5).withStart(1.01));
    assertThat(solver("auto").maxEvaluations(200).build().minimize(needle, space).value())
        .isLessThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "chain(stages=[cbo, axis-scan, auto])"})
  void threadsAndAskAndTellGiveTheSameBits(String optimizer) {
    Solver.Builder solver = solver(optimizer).maxEvaluations(6000);
    Result alone = solver.build().minimize(RUGGED, paperSpace(3));
    assertThat(bits(solver.threads(3).build().minimize(RUGGED, paperSpace(3))))
        .isEqualTo(bits(alone));
    try (Run run = solver.build().start(paperSpace(3))) {
      while (!run.isDone()) {
        run.tell(values(RUGGED, run.ask()));
      }
      assertThat(bits(run.result())).isEqualTo(bits(alone));
    }
  }

  @Test
  void aChainSharesTheBudgetAndStartsEachStageAtTheBestPoint() {
    List<double[][]> asked =
        trajectory(
            solver("chain(stages=[adam-cbo(particles=20), cma-es(population=7)], shares=[3, 1])")
                .maxEvaluations(401),
            paperSpace(2),
            bowl(1));
    assertThat(asked.subList(0, 15)).allMatch(rows -> rows.length == 20);
    assertThat(asked.get(15)).hasNumberOfRows(1);
    assertThat(asked.get(16)).hasNumberOfRows(7);
    double least =
        asked.subList(0, 16).stream()
            .flatMap(Arrays::stream)
            .mapToDouble(bowl(1)::value)
            .min()
            .orElseThrow();
    assertThat(bowl(1).value(asked.get(16)[0])).isEqualTo(least);
  }

  @Test
  void aChainNamesTheStageThatFoundTheAnswer() {
    assertThat(
            solver("chain(stages=[adam-cbo, cma-es])")
                .maxEvaluations(4000)
                .build()
                .minimize(bowl(1), paperSpace(2))
                .stage())
        .contains("cma-es");
    assertThat(solver("cma-es").build().minimize(bowl(1), paperSpace(2)).stage()).isEmpty();
  }

  @Test
  void aChainThatCannotFinishIsRefusedBeforeItStarts() {
    assertThatThrownBy(
            () -> solver("chain(stages=[cbo, adam])").build().start(bowl(1), paperSpace(2)))
        .hasMessageContaining("needs a gradient");
    assertThatThrownBy(() -> solver("chain(shares=[1])").build().start(paperSpace(2)))
        .hasMessageContaining("2 stages and 1 shares");
  }

  @Test
  void aChainStartsNoStageBeforeItsTurn() {
    OptimizerFactory late =
        setup -> {
          throw new AssertionError("started");
        };
    Spec chain = Spec.of("chain").with("stages", List.of(Spec.of("cbo"), late));
    try (Run run = Solver.builder().optimizer(chain).build().start(paperSpace(2))) {
      assertThat(run.ask()).isNotEmpty();
    }
  }

  @Test
  void moreEvaluationsAverageOutMoreNoise() {
    Random random = new Random(1);
    Result result =
        solver("auto")
            .noisy(true)
            .maxEvaluations(30_000)
            .build()
            .minimize(x -> bowl(1).value(x) + 0.3 * random.nextGaussian(), paperSpace(2));
    // One value cannot tell points apart that are within 0.5 of the minimizer.
    assertThat(result.x()).containsExactly(new double[] {1, 1}, within(0.04));
  }
}
