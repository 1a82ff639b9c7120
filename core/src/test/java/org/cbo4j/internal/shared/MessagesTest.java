package org.cbo4j.internal.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fti      | did you mean fit?
          FIT      | did you mean fit?
          minimise | did you mean minimize?
          min      | did you mean minimize?
          -seed    | did you mean --seed?
          lit      | did you mean fit or list?
          b        | known: a, fit, list, minimize, --seed
          banana   | known: a, fit, list, minimize, --seed
          """)
  void aSlipGetsTheNearestNameAndAnotherWordGetsThemAll(String typed, String advice) {
    assertThat(Messages.unknown("name", typed, List.of("a", "fit", "list", "minimize", "--seed")))
        .isEqualTo("unknown name '" + typed + "'; " + advice);
  }
}
