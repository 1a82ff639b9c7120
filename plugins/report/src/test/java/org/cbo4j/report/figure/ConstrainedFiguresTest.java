package org.cbo4j.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cbo4j.Constraint;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.Variable;
import org.cbo4j.report.CsvHistory;
import org.cbo4j.report.HtmlReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConstrainedFiguresTest {
  private static final SearchSpace SPACE =
      SearchSpace.builder()
          .add("n", Variable.integer(1, 6))
          .add("steel", Variable.choice("=a,b", "<i>"))
          .build();
  private static final Objective BEAM =
      Objective.withOutputs(
          List.of("cost", "stress"), x -> new double[] {x[0] + x[1] / 2, 12 / x[0]});

  private static Solver.Builder solver() {
    return Solver.builder()
        .optimizer("cbo(particles=100)")
        .constraint("limit", Constraint.atMost("stress", 3))
        .maxSteps(3)
        .seed(1);
  }

  @Test
  void theFilesHoldWordsOutputsAndConstraints(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("r.html");
    Path rows = folder.resolve("h.csv");
    solver()
        .listener(HtmlReport.to(page))
        .listener(CsvHistory.to(rows))
        .build()
        .minimize(BEAM, SPACE);
    assertThat(Files.readAllLines(rows).get(0)).endsWith(",value,violation,n,steel");
    assertThat(Files.readAllLines(rows).get(1)).endsWith(",4,0,4,\"'=a,b\"");
    assertThat(Files.readString(page))
        .contains(">=a,b<", "output stress", ">active<", "best feasible value")
        .doesNotContain("<i>");
  }

  @Test
  void aDiscreteLandscapeHasACellForEachAllowedPoint() {
    SearchFigures figures = new SearchFigures();
    Result result = solver().listener(figures).build().minimize(BEAM, SPACE);
    Block.Heatmap map = ((Block.Swarm) figures.blocks(result).get(1)).landscape();
    assertThat(map.xs()).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(map.y().names()).containsExactly("=a,b", "<i>");
    assertThat(map.rows()[1]).containsExactly(1.5, 2.5, 3.5, 4.5, 5.5, 6.5);
    assertThat(map.infeasible().stream()).containsExactly(0, 1, 2, 6, 7, 8);
  }

  @Test
  void anInfeasibleValueIsNotDrawnAsTheBest() {
    SearchFigures figures = new SearchFigures();
    Result result = solver().listener(figures).build().minimize(BEAM, SPACE);
    List<Convergence.Reading> steps =
        List.of(
            new Convergence.Reading(1, 1, 1, 9, Double.NaN, ""),
            new Convergence.Reading(2, 2, 5, 0, Double.NaN, ""));
    List<Block> blocks =
        new Convergence(steps, Optional.empty(), result, figures.settings()).blocks();
    assertThat(((Block.Chart) blocks.get(0)).series().get(0).y()).containsExactly(Double.NaN, 5, 4);
    assertThat(((Block.Chart) blocks.get(1)).series().get(0).y()).containsExactly(9, 0, 0);
  }

  /** The equality x = 1.4 is steep, and in the second row y ≤ 0.5 is broken by a little. */
  @Test
  void theCurveOfAnEqualityIsOneCellWideAndEndsAtAnotherConstraint() {
    double[][] violations = {{1400, 400, 600, 1600}, {1400, 400, 600, 1600}};
    BitSet outside =
        FeasibleRegion.computed(violations, (x, y) -> Math.max(1000 * Math.abs(x - 1.4), y - 0.5))
            .outside();
    assertThat(outside.stream()).containsExactly(0, 2, 3, 4, 5, 6, 7);
  }
}
