package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cbo4j.Problems.bowl;
import static org.cbo4j.Problems.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceTest {
  private static final SearchSpace BOX = SearchSpace.box(2, -5, 5);
  private static final String RESTLESS = "adam-cbo(particles=4, sigma=1)";

  /** Keeps every step, as no trace does. */
  static final class Steps implements Listener {
    final List<Progress> all = new ArrayList<>();
    private @Nullable RunSettings settings;

    @Override
    public void onStart(RunSettings started) {
      settings = started;
    }

    @Override
    public void onStep(Progress progress) {
      all.add(progress);
    }

    RunSettings settings() {
      return Objects.requireNonNull(settings);
    }
  }

  static List<String> texts(List<Progress> steps) {
    return steps.stream().map(at -> at + " " + at.value() + " " + at.spread()).toList();
  }

  @Test
  void aShortRunIsKeptWhole() {
    Steps steps = new Steps();
    solver(RESTLESS).maxSteps(1000).listener(steps).build().minimize(bowl(1), BOX);
    assertThat(texts(steps.settings().trace())).hasSize(1000).isEqualTo(texts(steps.all));
    assertThat(steps.settings().trace().get(0).x()).containsExactly(Double.NaN, Double.NaN);
  }

  @Test
  void aLongRunIsThinnedWithNoWideGap() {
    Steps steps = new Steps();
    solver(RESTLESS).maxSteps(30_000).listener(steps).build().minimize(bowl(1), BOX);
    List<Progress> trace = steps.settings().trace();
    assertThat(texts(trace))
        .hasSizeBetween(500, 1500)
        .isEqualTo(texts(trace.stream().map(at -> steps.all.get((int) at.steps() - 1)).toList()));
    assertThat(trace.stream().map(Progress::steps)).startsWith(1L).endsWith(30_000L);
    for (int i = 1; i < trace.size(); i++) {
      assertThat(trace.get(i).steps() - trace.get(i - 1).steps()).isBetween(1L, 300L);
    }
  }

  @Test
  void aRunThatWasResumedTwiceHasTheTraceOfAnUnbrokenOne(@TempDir Path folder) {
    Steps whole = new Steps();
    solver(RESTLESS).maxSteps(6000).listener(whole).build().minimize(bowl(1), BOX);

    Path file = folder.resolve("c");
    try (Run run = solver(RESTLESS).maxSteps(6000).checkpoint(file).build().start(BOX)) {
      for (int step = 0; step < 2000; step++) {
        run.tell(Problems.values(bowl(1), run.ask()));
      }
    }
    Steps resumed = new Steps();
    for (long last : new long[] {3000, 6000}) {
      try (Run run =
          solver(RESTLESS).maxSteps(last).listener(resumed).build().resume(file, bowl(1), BOX)) {
        run.finish();
      }
    }
    assertThat(resumed.all).hasSize(4000);
    assertThat(texts(resumed.settings().trace())).isEqualTo(texts(whole.settings().trace()));
  }

  @Test
  void aNoisyStepWithoutAFiniteValueHasNoMean() {
    Steps steps = new Steps();
    try (Run run = solver(RESTLESS).noisy(true).listener(steps).build().start(BOX)) {
      for (double value : new double[] {1, Double.NaN, 5}) {
        run.ask();
        run.tell(new double[] {value, value, value + 2, value + 2});
      }
    }
    assertThat(steps.settings().trace().stream().mapToDouble(Progress::value).toArray())
        .containsExactly(2, Double.NaN, 6);
  }

  @Test
  void samplingOnAPlateauIsAStageWithoutASpread() {
    Steps steps = new Steps();
    solver("cma-es").maxEvaluations(20_000).listener(steps).build().minimize(x -> 1, BOX);
    Progress last = steps.all.get(steps.all.size() - 1);
    assertThat(steps.all.get(0).stage()).isEmpty();
    assertThat(last.stage()).contains("sampling");
    assertThat(last.spread()).isNaN();
  }

  private static List<String> names(List<Progress> steps) {
    List<String> names = new ArrayList<>();
    for (Progress step : steps) {
      if (names.isEmpty() || !step.stage().orElseThrow().equals(names.get(names.size() - 1))) {
        names.add(step.stage().orElseThrow());
      }
    }
    return names;
  }

  @Test
  void aChainNamesTheStageThatTookEachStepAlsoIfItGainsNothing() {
    Steps steps = new Steps();
    solver(
            "chain(stages=[bfgs, cbo(particles=10, batch=10), chain(stages=[cma-es(population=7)])])")
        .maxEvaluations(600)
        .listener(steps)
        .build()
        .minimize(bowl(1), BOX);
    assertThat(names(steps.all)).containsExactly("bfgs", "cbo", "cma-es");
    for (int i = 1; i < steps.all.size(); i++) {
      Progress step = steps.all.get(i);
      long rows = step.evaluations() - steps.all.get(i - 1).evaluations();
      if (rows == 7 || rows == 10) {
        assertThat(step.stage()).contains(rows == 7 ? "cma-es" : "cbo");
      }
      if (!step.stage().equals(steps.all.get(i - 1).stage())) {
        assertThat(steps.all.get(i - 1).spread()).isNaN();
      }
    }
  }

  @Test
  void thinningKeepsEveryStageOfEachKindOfAuto() {
    for (Solver.Builder solver :
        List.of(
            solver("auto").maxEvaluations(40_000),
            solver("auto").maxEvaluations(200),
            solver("auto").maxEvaluations(500).noisy(true),
            solver("auto").maxEvaluations(2000).constraint("c", Constraint.atMost(x -> x[0], 0)))) {
      Steps steps = new Steps();
      solver.listener(steps).build().minimize(bowl(1), BOX);
      assertThat(names(steps.settings().trace())).hasSizeGreaterThan(1).isEqualTo(names(steps.all));
    }
  }

  @Test
  void aNoisyRunWithAStartNamesItsFourStages() {
    Steps steps = new Steps();
    solver("auto")
        .maxEvaluations(5000)
        .noisy(true)
        .listener(steps)
        .build()
        .minimize(bowl(1), SearchSpace.near(2, 2));
    assertThat(names(steps.all))
        .containsExactly("adam-cbo", "cma-es", "start-comparison", "cma-es");
  }

  @Test
  void tooManyStagesAreMergedAndNeverMisnamed() {
    Steps steps = new Steps();
    String pairs = String.join(", ", Collections.nCopies(500, "cma-es, cbo(particles=4, batch=4)"));
    solver("chain(stages=[" + pairs + "])")
        .maxSteps(5000)
        .listener(steps)
        .build()
        .minimize(bowl(1), BOX);
    List<Progress> trace = steps.settings().trace();
    assertThat(names(trace)).contains("several stages");
    assertThat(trace).hasSizeLessThanOrEqualTo(1500);
    for (int i = 1; i < trace.size(); i++) {
      List<String> covered =
          names(steps.all.subList((int) trace.get(i - 1).steps(), (int) trace.get(i).steps()));
      assertThat(trace.get(i).stage())
          .contains(covered.size() == 1 ? covered.get(0) : "several stages");
    }
  }

  @Test
  void progressAndSettingsPrintAsALine() {
    Steps steps = new Steps();
    solver(RESTLESS).maxSteps(1).target(0.5).listener(steps).build().minimize(x -> 7, BOX);
    assertThat(steps.all.get(0)).hasToString("step 1: value 7 after 4 evaluations");
    assertThat(steps.settings())
        .hasToString("minimize the objective in 2 variables; max steps 1, target 0.5");
  }
}
