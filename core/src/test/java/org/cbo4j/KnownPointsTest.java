package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.cbo4j.Problems.bits;
import static org.cbo4j.Problems.bowl;
import static org.cbo4j.Problems.solver;
import static org.cbo4j.Problems.values;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a journal has kept is never paid for again. */
class KnownPointsTest {
  private static final SearchSpace BOX = SearchSpace.box(3, -5.12, 5.12);
  private final List<EvaluatedPoint> journal = new ArrayList<>();

  private Solver.Builder knowing(Solver.Builder solver) {
    journal.forEach(point -> solver.knownPoint(point.x(), point.value(), point.outputs()));
    return solver.journal(journal::add);
  }

  private List<String> journaled() {
    return journal.stream().map(point -> Arrays.toString(point.x())).toList();
  }

  @ParameterizedTest
  @MethodSource("org.cbo4j.GivenPointsTest#optimizers")
  void aLaterRunStartsFromTheJournalAndPaysOnlyForNewPoints(String optimizer) {
    Result first = knowing(solver(optimizer)).maxEvaluations(8).build().minimize(bowl(1), BOX);
    Result second = knowing(solver(optimizer)).maxEvaluations(200).build().minimize(bowl(1), BOX);

    assertThat(journaled())
        .doesNotHaveDuplicates()
        .hasSize((int) (first.evaluations() + second.evaluations()));
    assertThat(second.value()).isLessThan(first.value());
    assertThat(journal)
        .allMatch(point -> point.value() == bowl(1).value(point.x()) && point.seconds() >= 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void askAndTellAnswersWithAKnownPointThatItNeverAsksFor(boolean noisy) {
    double[] needle = {0.1, 0.2, 0.3};
    Solver solver =
        solver("cma-es")
            .noisy(noisy)
            .maxEvaluations(30)
            .knownPoint(needle, -7)
            .knownPoint(new double[] {9, 9, 9}, -99)
            .knownPoint(new double[] {1, 1, 1}, Double.NaN)
            .build();
    try (Run run = solver.start(BOX)) {
      while (!run.isDone()) {
        assertThat(noisy || Arrays.stream(run.ask()).noneMatch(x -> Arrays.equals(x, needle)))
            .isTrue();
        run.tell(values(bowl(1), run.ask()));
      }

      assertThat(run.result().x()).isEqualTo(needle);
      assertThat(run.result().value()).isEqualTo(-7);
      assertThat(run.result().warnings())
          .anyMatch(warning -> warning.startsWith("1 of the known points lie outside"));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aResumedRunComputesTheConstraintsOfAKnownPointOnce(boolean noisy, @TempDir Path folder) {
    List<String> calls = Collections.synchronizedList(new ArrayList<>());
    Solver.Builder solver =
        solver("cma-es")
            .noisy(noisy)
            .maxEvaluations(30)
            .constraint("c", Constraint.atMost(x -> calls.add(Arrays.toString(x)) ? x[0] : 0, 9));
    List<String> known = new ArrayList<>();
    Random random = new Random(1);
    for (int k = 0; k < 50; k++) {
      double[] x = random.doubles(3, -5, 5).toArray();
      solver.knownPoint(x, 1000 + k);
      known.add(Arrays.toString(x));
    }
    Path file = folder.resolve("run");
    solver.knownPoint(new double[] {1, 1, 1}, 0).checkpoint(file).build().start(BOX).close();
    calls.clear();
    try (Run run = solver.build().resume(file, bowl(1), BOX)) {
      run.finish();
    }

    assertThat(calls).filteredOn(known::contains).containsExactlyInAnyOrderElementsOf(known);
  }

  @Test
  void knownOutputsDecideWhatIsFeasible() {
    Objective simulator =
        Objective.withOutputs(List.of("cost", "stress"), x -> new double[] {100, 0});
    Solver.Builder solver =
        solver("cma-es")
            .maxEvaluations(5)
            .constraint("stress", Constraint.atMost("stress", 1))
            .knownPoint(new double[] {1, 1, 1}, 1, 1, 2)
            .knownPoint(new double[] {2, 2, 2}, 5, 5, 1);

    assertThat(solver.build().minimize(simulator, BOX).outputs())
        .isEqualTo(Map.of("cost", 5.0, "stress", 1.0));
    assertThatThrownBy(() -> solver.knownPoint(new double[3], 1).build().start(simulator, BOX))
        .hasMessageContaining("0 outputs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cma-es", "adam-cbo(particles=9)"})
  void aResumedRunTakesWhatFollowedItsCheckpointFromTheJournal(
      String optimizer, @TempDir Path folder) throws Exception {
    knowing(solver(optimizer)).maxEvaluations(10).build().minimize(bowl(1), BOX);
    List<EvaluatedPoint> earlier = List.copyOf(journal);
    Result unbroken = knowing(solver(optimizer)).maxEvaluations(80).build().minimize(bowl(1), BOX);
    List<String> all = journaled();
    journal.retainAll(earlier);
    Path file = folder.resolve("run");
    Path stale = folder.resolve("stale");
    try (Run run =
        knowing(solver(optimizer)).maxEvaluations(80).checkpoint(file).build().start(BOX)) {
      Files.copy(file, stale);
      while (journal.size() < 30) {
        run.tell(values(bowl(1), run.ask()));
      }
    }

    try (Run run = knowing(solver(optimizer)).build().resume(stale, bowl(1), BOX)) {
      assertThat(bits(run.finish())).isEqualTo(bits(unbroken));
    }
    assertThat(journaled()).isEqualTo(all);
  }

  @Test
  void aJournalThatFailsEndsTheRunWithTheValueThatItWasGiven() {
    Solver solver =
        solver("auto")
            .journal(
                point -> {
                  throw new IllegalStateException("disk full");
                })
            .build();

    RunFailedException failure =
        catchThrowableOfType(RunFailedException.class, () -> solver.minimize(bowl(1), BOX));

    assertThat(failure).hasMessageContainingAll("the journal failed", "disk full");
    assertThat(failure.best().orElseThrow().evaluations()).isEqualTo(1);
  }
}
