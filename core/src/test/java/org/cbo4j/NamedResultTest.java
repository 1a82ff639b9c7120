package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class NamedResultTest {
  private static final SearchSpace SPACE =
      SearchSpace.builder()
          .add("width", Variable.integer(1, 5))
          .add("material", Variable.choice("steel", "oak", "glass"))
          .build();

  private final Result result =
      Cbo.maximize(x -> 7 - Math.abs(x[0] - 4) - Math.abs(x[1] - 1), SPACE);

  @Test
  void theGreatestValueKeepsItsSign() {
    assertThat(result.value()).isEqualTo(7);
  }

  @Test
  void anObjectiveWithItsOwnVariablesIsMaximizedToo() {
    Objective hill =
        new Objective() {
          @Override
          public double value(double[] x) {
            return 3 - (x[0] - 2) * (x[0] - 2);
          }

          @Override
          public Optional<SearchSpace> space() {
            return Optional.of(SearchSpace.box(1, -5, 5));
          }
        };
    assertThat(Cbo.maximize(hill).x("x1")).isCloseTo(2, within(1e-5));
  }

  @Test
  void valuesAndWordsAreReadByName() {
    assertThat(result.x("width")).isEqualTo(4);
    assertThat(result.word("material")).isEqualTo("oak");
    assertThat(result.variables()).containsExactly(entry("width", 4.0), entry("material", 1.0));
    assertThat(result.toString()).startsWith("7 at width=4, material=oak");
  }

  @Test
  void aWrongNameIsRefusedWithTheNearest() {
    assertThatThrownBy(() -> result.x("materiel"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("unknown variable 'materiel'; did you mean material?");
    assertThatThrownBy(() -> result.word("width"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("width is a number");
  }
}
