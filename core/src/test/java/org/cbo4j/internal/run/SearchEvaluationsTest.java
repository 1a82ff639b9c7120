package org.cbo4j.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cbo4j.Objective;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.run.plan.Plan;
import org.cbo4j.spi.OptimizerFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchEvaluationsTest {
  @ParameterizedTest
  @CsvSource({"auto, 30", "bfgs, 29"})
  void whetherOneIsKeptForTheEstimateDependsOnTheOptimizerAndNotOnItsName(
      String name, long expected) {
    OptimizerFactory nameless = Catalog.standard().create(OptimizerFactory.class, Spec.parse(name));

    assertThat(ofThirty(Solver.builder().optimizer(name))).isEqualTo(expected);
    assertThat(ofThirty(Solver.builder().optimizer(nameless))).isEqualTo(expected);
  }

  private static long ofThirty(Solver.Builder solver) {
    Plan plan =
        Plans.of(
            solver.maxEvaluations(30).journal(point -> {}),
            Objective.withOutputs(List.of("cost"), x -> new double[] {x[0]}),
            SearchSpace.box(2, 0, 1));
    return plan.searchEvaluations(plan.limits()).orElseThrow();
  }
}
