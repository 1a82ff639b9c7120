package org.cbo4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import org.cbo4j.benchmarks.Command.Outcome;
import org.junit.jupiter.api.Test;

class RoundsTest {
  private static Outcome of(double seconds) {
    return new Outcome(seconds, NullNode.getInstance());
  }

  @Test
  void theMedianIsTheMiddleTimeOrTheMeanOfTwo() {
    assertThat(Rounds.median(List.of(of(9), of(1), of(2))).seconds()).isEqualTo(2);
    assertThat(Rounds.median(List.of(of(9), of(1), of(4), of(2))).seconds()).isEqualTo(3);
  }

  @Test
  void aCommandThatFailsOrIsAbsentHasNoFigure() throws InterruptedException {
    List<Outcome> medians =
        Rounds.medians(
            Command.of("echo", "{\"value\": 7}"),
            Command.of("sh", "-c", "echo '{\"value\": 7}'; exit 1"),
            Command.ABSENT.with("--json"));

    assertThat(medians)
        .map(outcome -> Table.cell(outcome.number("value")))
        .containsExactly("7.00", "", "");
    assertThat(Rounds.median(List.of(of(1), of(2), Outcome.NONE)).seconds()).isNaN();
  }
}
