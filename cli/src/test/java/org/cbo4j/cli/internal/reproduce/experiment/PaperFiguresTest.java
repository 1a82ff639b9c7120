package org.cbo4j.cli.internal.reproduce.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cbo4j.cli.internal.reproduce.trial.TrainingSchedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the figures that the experiments quote with the paper's source. */
class PaperFiguresTest {
  private static final ExperimentOptions USUAL =
      new ExperimentOptions(OptionalInt.empty(), 1, OptionalLong.empty(), false, false);

  @ParameterizedTest
  @CsvSource({
    "NOISE, process sr",
    "PARTICLES, p_N sr",
    "ZERO_START, initial sr",
    "DEPTH, depth vs accuracy",
    "SINGULAR_PDE, error_singular_PDE"
  })
  void quotesATableInItsOrder(Experiment experiment, String label) throws IOException {
    assertThat(quoted(experiment)).isEqualTo(printed(label));
  }

  @Test
  void quotesTheTableThatHasTwoHalvesSideBySide() throws IOException {
    List<Double> printed = printed("p_batch sr");
    assertThat(quoted(Experiment.BATCH))
        .isEqualTo(
            IntStream.range(0, printed.size())
                .boxed()
                .sorted(Comparator.comparing(i -> i % 4 / 2))
                .map(printed::get)
                .toList());
  }

  @Test
  void aRunOfThePapersLengthHasItsPhases() {
    assertThat(TrainingSchedule.depth(3, 2_000_000, false).toString())
        .contains(
            "batch=piecewise(at=[30000, 80000], values=[5, 20, 100])",
            "lambda=piecewise(at=[150000], values=[0.2, 0.01])",
            "sigma=piecewise(at=[30000], values=[exponential(every=50), 0])");
    assertThat(TrainingSchedule.frequency(100_000, false).toString())
        .contains("batch=piecewise(at=[50000], values=[5, 10])", "every=100)");
  }

  private static List<Double> quoted(Experiment experiment) {
    return experiment.layout(USUAL).cells().stream()
        .map(Cell::paper)
        .filter(Double::isFinite)
        .toList();
  }

  private static List<Double> printed(String label) throws IOException {
    Path paper = Path.of(System.getProperty("cbo4j.shared", "absent"), "paper.tex");
    assumeTrue(Files.exists(paper), "the paper's source is not at hand");
    String text = Files.readString(paper);
    int end = text.lastIndexOf("\\end{tabular}", text.indexOf("\\label{tbl:" + label + "}"));
    String table = text.substring(text.lastIndexOf("\\begin{tabular}", end), end).replace(" ", "");
    return Pattern.compile("(\\d+)\\\\%|\\d\\.\\d\\de-\\d\\d")
        .matcher(table)
        .results()
        .map(
            figure ->
                figure.group(1) == null
                    ? Double.parseDouble(figure.group())
                    : Double.parseDouble(figure.group(1)) / 100)
        .toList();
  }
}
