package org.cbo4j.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Listener;
import org.cbo4j.Progress;
import org.cbo4j.Result;
import org.cbo4j.Run;
import org.cbo4j.RunFailedException;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListenersTest {
  private static final SearchSpace PLANE = SearchSpace.box(2, -1, 1);
  private final Path folder;
  private final Path page;
  private final Path rows;

  ListenersTest(@TempDir Path folder) {
    this.folder = folder;
    page = folder.resolve("r.html");
    rows = folder.resolve("h.csv");
  }

  private static double bowl(double[] x) {
    return x[0] * x[0] + x[1] * x[1];
  }

  private static Solver.Builder swarm(int steps) {
    return Solver.builder()
        .optimizer("cbo(particles=10, batch=10)")
        .threads(1)
        .seed(1)
        .maxSteps(steps);
  }

  private Solver.Builder recorded(int steps) {
    return swarm(steps).listener(HtmlReport.to(page)).listener(CsvHistory.to(rows));
  }

  private List<String> steps() throws IOException {
    return Files.readAllLines(rows).stream().skip(1).map(row -> row.split(",", -1)[0]).toList();
  }

  @Test
  void theFilesCostNoEvaluationAndChangeNoResult() throws IOException {
    AtomicInteger calls = new AtomicInteger();
    Result result =
        recorded(3)
            .build()
            .minimize(
                x -> {
                  calls.incrementAndGet();
                  return bowl(x);
                },
                PLANE);
    assertThat(result.evaluations()).isEqualTo(calls.get());
    assertThat(result.x()).isEqualTo(swarm(3).build().minimize(ListenersTest::bowl, PLANE).x());
    assertThat(Files.readString(page)).contains("Landscape and swarm", "Convergence");
    assertThat(steps()).containsExactly("1", "2", "3");
  }

  @Test
  void onlyEvidenceMakesThePageSayThatTheRunConverged() throws IOException {
    recorded(3).target(5).build().minimize(ListenersTest::bowl, PLANE);
    assertThat(Files.readString(page)).contains("converged</dt>\n<dd>yes, to the target");
    AtomicInteger calls = new AtomicInteger();
    recorded(3).build().minimize(x -> calls.incrementAndGet(), PLANE);
    assertThat(Files.readString(page)).contains("<dd>unknown, but the last 21 evaluations");
    recorded(3).listener(Progress::stop).build().minimize(ListenersTest::bowl, PLANE);
    assertThat(Files.readString(page)).contains("converged</dt>\n<dd>no<");
  }

  @Test
  void askAndTellWritesBoth() throws IOException {
    try (Run run = recorded(2).build().start(PLANE)) {
      while (!run.isDone()) {
        run.tell(Arrays.stream(run.ask()).mapToDouble(ListenersTest::bowl).toArray());
      }
    }
    assertThat(Files.readString(page)).contains("Landscape and swarm");
    assertThat(steps()).containsExactly("1", "2");
  }

  @Test
  void aSecondRunReplacesBothButMayNotOverlapTheFirst() throws IOException {
    Solver solver = recorded(2).build();
    try (Run first = solver.start(ListenersTest::bowl, PLANE)) {
      assertThatThrownBy(() -> solver.start(PLANE)).hasMessageContaining("has not ended");
      first.finish();
    }
    solver.minimize(ListenersTest::bowl, SearchSpace.box(3, -1, 1));
    assertThat(Files.readString(page)).contains("x3</dt>").doesNotContain("Landscape and swarm");
    assertThat(steps()).containsExactly("1", "2");
  }

  @Test
  void aResumedRunDropsHalfARowAndRefusesAStrangersFile() throws IOException {
    Path checkpoint = folder.resolve("c");
    recorded(2).checkpoint(checkpoint).build().minimize(ListenersTest::bowl, PLANE);
    Files.writeString(rows, "3,18,0.", StandardOpenOption.APPEND);
    try (Run run = recorded(2).build().resume(checkpoint, ListenersTest::bowl, PLANE)) {
      run.finish();
    }
    assertThat(steps()).containsExactly("1", "2");
    try (Run run = recorded(4).build().resume(checkpoint, ListenersTest::bowl, PLANE)) {
      run.finish();
    }
    assertThat(steps()).containsExactly("1", "2", "3", "4");
    assertThat(Files.readString(page)).contains("The run was resumed");
    Files.writeString(rows, "mine");
    assertThatThrownBy(() -> recorded(4).build().resume(checkpoint, PLANE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("not this run's history");
    assertThat(rows).hasContent("mine");
  }

  /** Copies of the files, taken in mid-run, are what a killed process leaves. */
  @Test
  void aKilledRunLosesNoRowAndItsPageShowsEveryStep() throws IOException {
    Path checkpoint = folder.resolve("c");
    Path left = folder.resolve("left");
    String written;
    try (Run run =
        recorded(9)
            .checkpoint(checkpoint)
            .checkpointEvery(Duration.ofNanos(1))
            .build()
            .start(PLANE)) {
      for (int step = 0; step < 5; step++) {
        run.tell(Arrays.stream(run.ask()).mapToDouble(ListenersTest::bowl).toArray());
      }
      Files.copy(checkpoint, left);
      written = Files.readString(rows);
    }
    Files.writeString(rows, written);
    try (Run run = recorded(7).build().resume(left, ListenersTest::bowl, PLANE)) {
      run.finish();
    }
    assertThat(steps()).containsExactly("1", "2", "3", "4", "5", "6", "7");
    assertThat(Files.readString(page))
        .contains("\"x\":[10,20,30,40,50,60,70,71]", "resumed after step 5");
  }

  @Test
  void rowsBeyondTheCheckpointGoEvenIfNoStepFollows() throws IOException {
    Path checkpoint = folder.resolve("c");
    swarm(2).checkpoint(checkpoint).build().minimize(ListenersTest::bowl, PLANE);
    recorded(4).build().minimize(ListenersTest::bowl, PLANE);
    try (Run run = recorded(2).build().resume(checkpoint, ListenersTest::bowl, PLANE)) {
      run.finish();
    }
    assertThat(steps()).containsExactly("1", "2");
  }

  @Test
  void aFailedRunLeavesItsBestPoint() throws IOException {
    Solver solver =
        recorded(5)
            .listener(
                progress -> {
                  throw new IllegalStateException("broken");
                })
            .build();
    assertThatThrownBy(() -> solver.minimize(ListenersTest::bowl, PLANE))
        .isInstanceOf(RunFailedException.class);
    assertThat(Files.readString(page)).contains("a run that failed");
    assertThat(steps()).containsExactly("1");
  }

  @Test
  void aBadPathRefusesTheStart() throws IOException {
    Path data = Files.writeString(folder.resolve("data.txt"), "mine");
    for (Listener listener :
        List.of(
            HtmlReport.to(folder.resolve("no/r.html")),
            HtmlReport.to(data),
            CsvHistory.to(folder),
            CsvHistory.to(folder.resolve("no/h.csv")))) {
      assertThatThrownBy(() -> swarm(1).listener(listener).build().start(PLANE))
          .isInstanceOf(InvalidInputException.class);
    }
  }

  @Test
  void aLaterFaultInWritingWaitsForTheEndAndKeepsTheAnswer() throws IOException {
    try (Run run = recorded(3).build().start(ListenersTest::bowl, PLANE)) {
      Files.createDirectory(rows);
      assertThatThrownBy(run::finish)
          .hasMessageContaining("incomplete")
          .isInstanceOfSatisfying(
              RunFailedException.class,
              e -> assertThat(e.best().orElseThrow().steps()).isEqualTo(3));
    }
  }
}
