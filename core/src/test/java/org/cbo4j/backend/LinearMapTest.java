package org.cbo4j.backend;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearMapTest {
  /** The ends' values are off the line, as rounding may leave them. */
  @ParameterizedTest
  @CsvSource({
    "-Infinity, -2.5",
    "-7, -2.5",
    "-1, -2.5",
    "-0.75, -1.5",
    "-0.0, 0.5",
    "0, 0.5",
    "4, 0.5",
    "Infinity, 0.5",
    "NaN, -2.5"
  })
  void anEndAndAllBeyondItGiveItsValue(double u, double expected) {
    assertThat(new LinearMap(2, -1, -2.5, 0, 0.5).at(u)).isEqualTo(expected);
  }
}
