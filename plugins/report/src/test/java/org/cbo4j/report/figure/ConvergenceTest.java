package org.cbo4j.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.cbo4j.Result;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.report.figure.Convergence.Reading;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
  private static final double NONE = Double.NaN;

  private static List<Block> draw(Optional<Reading> first, Reading... steps) {
    SearchFigures figures = new SearchFigures();
    Result result =
        Solver.builder()
            .maxEvaluations(1)
            .listener(figures)
            .build()
            .minimize(x -> 1, SearchSpace.box(1, 0, 1));
    return new Convergence(List.of(steps), first, result, figures.settings()).blocks();
  }

  @Test
  void stagesCoverTheirEvaluationsAndASpreadIsDrawnWhereItWasMeasured() {
    List<Block> blocks =
        draw(
            Optional.empty(),
            new Reading(1, 10, 9, 0, 3, "swarm"),
            new Reading(2, 20, 8, 0, 3, "swarm"),
            new Reading(3, 30, 8, 0, NONE, "swarm"),
            new Reading(4, 33, 7, 0, NONE, "descent"),
            new Reading(5, 40, 7, 0, 2, "swarm"));
    assertThat(((Block.Chart) blocks.get(0)).stages())
        .containsExactly(
            new Block.Stage("swarm", 0, 30),
            new Block.Stage("descent", 30, 33),
            new Block.Stage("swarm", 33, 40));
    Series spread = ((Block.Chart) blocks.get(1)).series().get(0);
    assertThat(spread.x()).containsExactly(10, 30, 33, 40);
    assertThat(spread.y()).containsExactly(3, NONE, NONE, 2);
  }

  @Test
  void theFirstPointIsNotJoinedToTheFirstStep() {
    List<Block> blocks =
        draw(Optional.of(new Reading(0, 1, 9, 0, NONE, "")), new Reading(1, 50, 2, 0, NONE, ""));
    List<Series> series = ((Block.Chart) blocks.get(0)).series();
    assertThat(series)
        .extracting(Series::style)
        .containsExactly(Series.Style.STAIRS, Series.Style.POINTS);
    assertThat(series.get(0).x()).containsExactly(50);
    assertThat(series.get(1).y()).containsExactly(9);
  }
}
