package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cbo4j.Problems.bowl;
import static org.cbo4j.Problems.solver;

import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.spi.Evaluator;
import org.junit.jupiter.api.Test;

/** Who is blamed when a run fails in an evaluator. */
class EvaluatorFailureTest {
  private final RuntimeException fault = new IllegalStateException("no connection");

  @Test
  void anEvaluatorsOwnFaultIsNotLaidOnTheObjective() {
    Evaluator broken =
        context ->
            (points, sample) -> {
              throw fault;
            };
    assertThatThrownBy(
            () -> solver("cbo").evaluator(broken).build().minimize(bowl(1), SearchSpace.near(3)))
        .isInstanceOf(RunFailedException.class)
        .hasMessage("the evaluation failed: java.lang.IllegalStateException: no connection")
        .hasCause(fault);
  }

  @Test
  void anEvaluatorThatWrapsTheThreadsNamesTheObjectivesPoint() {
    Evaluator threads = Catalog.standard().create(Evaluator.class, Spec.of("threads"));
    Evaluator wrapper = context -> threads.open(context);
    Objective failing =
        x -> {
          throw fault;
        };
    assertThatThrownBy(
            () -> solver("bfgs").evaluator(wrapper).build().minimize(failing, SearchSpace.near(3)))
        .hasMessageStartingWith("the objective failed at x1=3: ")
        .hasCause(fault)
        .isInstanceOfSatisfying(
            RunFailedException.class, e -> assertThat(e.point().orElseThrow()).containsExactly(3));
  }
}
