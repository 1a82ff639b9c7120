package org.cbo4j.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cbo4j.SearchSpace;
import org.junit.jupiter.api.Test;

class SolutionSummaryTest {
  private static List<List<String>> lines(SearchSpace box, ToDoubleFunction<double[]> u) {
    return new SolutionSummary(box, at -> Arrays.stream(at).mapToDouble(u).toArray(), null).lines();
  }

  @Test
  void aCuspAndACornerAreFoundInTenDimensions() {
    List<List<String>> lines =
        lines(
            SearchSpace.box(10, -1, 1),
            x -> Arrays.stream(x).map(t -> Math.sqrt(Math.abs(t - 0.5))).sum());
    assertThat(lines.get(0).get(1)).startsWith("0 at x1=0.5, x2=0.5, x3=0.5");
    assertThat(lines.get(1).get(1)).startsWith("12.247 at x1=-1, x2=-1, x3=-1");
  }

  @Test
  void theHigherOfTwoPeaksIsFoundAboveALargeOffset() {
    List<List<String>> lines =
        lines(
            SearchSpace.box(2, 0, 10),
            x -> 300 + bump(x[0] - 2, x[1] - 3) + 1.05 * bump(x[0] - 8, x[1] - 7));
    assertThat(lines.get(1)).containsExactly("greatest u", "301.05 at x1=8, x2=7");
    assertThat(lines.get(2)).containsExactly("u along x1", "at x2=7");
  }

  private static double bump(double x, double y) {
    return Math.exp(-x * x - y * y);
  }

  @Test
  void aSolutionThatIsNotFiniteIsSaidToBe() {
    assertThat(lines(SearchSpace.box(1, 0, 1), x -> Double.NaN))
        .containsExactly(List.of("u", "not finite"));
  }
}
