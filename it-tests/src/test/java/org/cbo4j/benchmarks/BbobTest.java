package org.cbo4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BbobTest {
  @ParameterizedTest
  @EnumSource
  void theOptimumHasTheValueZeroAndNoOtherPointLess(Bbob function) {
    for (int dimension : new int[] {2, 7}) {
      BbobInstance instance = new BbobInstance(dimension, 1);
      ToDoubleFunction<double[]> f = function.on(instance);
      assertThat(f.applyAsDouble(instance.optimum)).isCloseTo(0, within(1e-10));
      for (int i = 0; i < 200; i++) {
        assertThat(f.applyAsDouble(instance.random.doubles(dimension, -5, 5).toArray()))
            .isPositive();
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyContestantMakesProgressAndKeepsItsBudget(Contestant contestant) {
    Trial trial =
        contestant.attempt(
            new Trial(
                Bbob.SPHERE.on(new BbobInstance(2, 1)),
                2,
                5,
                1,
                -1,
                OptionalLong.of(3000),
                Duration.ofDays(1)));
    assertThat(trial.evaluations()).isEqualTo(3000);
    assertThat(trial.best()).isLessThan(0.1);
  }
}
