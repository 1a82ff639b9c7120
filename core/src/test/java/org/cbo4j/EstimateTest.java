package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateTest {
  private static final SearchSpace SPACE = SearchSpace.box(3, -50, 70);
  private static final Objective BOWL =
      x -> Arrays.stream(x).map(value -> Math.abs(value - 1)).sum();

  @Test
  void aSwarmsEstimateIsTheMeanOfItsPoints() {
    try (Run run =
        Solver.builder().optimizer("adam-cbo(particles=8)").seed(1).build().start(SPACE)) {
      run.tell(Arrays.stream(run.ask()).mapToDouble(BOWL::value).toArray());
      double[] estimate = run.estimate();
      double[][] points = run.ask();
      assertThat(estimate)
          .containsExactly(
              IntStream.range(0, 3)
                  .mapToDouble(j -> Arrays.stream(points).mapToDouble(x -> x[j]).sum() / 8)
                  .toArray(),
              within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto",
        "adam-cbo",
        "cbo",
        "cma-es",
        "bfgs",
        "axis-scan",
        "chain(stages=[cbo, cma-es])"
      })
  void askingInEveryStepChangesNoBit(String optimizer) {
    Solver.Builder solver = Solver.builder().optimizer(optimizer).maxEvaluations(3000).seed(1);
    Result alone = solver.build().minimize(BOWL, SPACE);
    AtomicReference<Run> current = new AtomicReference<>();
    solver.listener(progress -> assertThat(current.get().estimate()).hasSize(3));
    try (Run run = solver.build().start(BOWL, SPACE)) {
      current.set(run);
      Result watched = run.finish();
      assertThat(watched.x()).isEqualTo(alone.x());
      assertThat(watched.estimate()).isEqualTo(alone.estimate()).isEqualTo(run.estimate());
    }
  }
}
