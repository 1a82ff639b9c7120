package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      exponential(start=2, rate=0.5, every=10); 30; 0.25
      linear(start=1, end=3); 50; 2
      linear(start=1, end=3); 500; 3
      linear(start=0, end=1, steps=5); 1; 0.25
      geometric(start=1, end=0.01); 50; 0.1
      cosine(start=1, end=0); 25; 0.8535533905932737
      piecewise(at=[30, 80], values=[5, 20, 100]); 29; 5
      piecewise(at=[30, 80], values=[5, 20, 100]); 30; 20
      piecewise(at=[30, 80], values=[5, 20, 100]); 80; 100
      piecewise(at=0.3, values=[1, 2]); 30; 2
      piecewise(at=90, values=[1, linear(start=1, end=0)]); 95; 0.5
      """)
  void aScheduleHasItsFormulasValueOverAHorizonOf101(String spec, long step, double expected) {
    assertThat(Schedule.of(spec).at(step, 101)).isCloseTo(expected, within(1e-12));
  }

  @Test
  void aScheduleThatLeavesItsParametersRangeNamesTheStepAndKeepsTheBest() {
    RunFailedException failure =
        catchThrowableOfType(
            RunFailedException.class,
            () ->
                Problems.solver("adam-cbo(lambda=piecewise(at=4, values=[1, -1]))")
                    .build()
                    .minimize(Problems.bowl(1), Problems.paperSpace(2)));
    assertThat(failure)
        .hasMessageContaining("lambda must be a number of at least 0")
        .hasMessageContaining("at step 4");
    assertThat(failure.best()).isPresent();
  }

  @Test
  void aBuiltInSchedulePrintsAsItsSpecAndALambdaAsCustom() {
    assertThat(AdamCbo.builder().sigma(Schedule.linear(1, 0)).lambda((step, horizon) -> 1).build())
        .hasToString("adam-cbo(sigma=linear(start=1, end=0), lambda=custom)");
  }
}
