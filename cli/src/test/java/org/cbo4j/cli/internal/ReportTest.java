package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cbo4j.cli.internal.Invocation.cbo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cbo4j.cli.internal.session.Interruption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code --report} does to a run and to files. In a command, ~ is a temporary folder. */
@DisabledOnOs(OS.WINDOWS)
class ReportTest {
  private static final String TABLE = "x,y\n1,3\n2,5.1\n3,7\n4,8.9\n";
  private static final String SHORT = "minimize sphere --dim 2 --optimizer adam-cbo --max-steps 5";

  @TempDir Path folder;

  @BeforeEach
  void writeTable() throws IOException {
    Files.writeString(folder.resolve("it's.csv"), TABLE);
  }

  private Invocation run(String line) {
    return cbo(line.replace("~", folder.toString()));
  }

  private WrittenReport page() throws IOException {
    return WrittenReport.of(folder.resolve("r.html"));
  }

  private static JsonNode result(Invocation run) throws IOException {
    return ((ObjectNode) run.json()).without("seconds");
  }

  private Invocation repeat() throws IOException {
    Invocation last = null;
    for (List<String> call : page().calls()) {
      last =
          cbo(call.stream().map(word -> word.replace("repeated.", folder + "/repeated.")).toList());
    }
    return last;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minimize rastrigin --dim 2 --max-evals 20000",
        "minimize ackley --dim 2 --optimizer adam-cbo(particles=600) --max-steps 40 --threads 2",
        "minimize --formula -(a-1)^2-b --var a=-5:5 --var b=1e-3:1:log --maximize --max-steps 30",
        "fit ~/it's.csv --model y=a*x+b --max-evals 500",
        "fit ~/it's.csv --network mlp(hidden=[2]) --max-steps 3",
        "pde poisson --dim 1 --source -x1 --network mlp(hidden=[2]) --max-steps 3"
      })
  void aReportChangesNoResultAndItsCommandRepeatsTheRun(String line) throws IOException {
    JsonNode reported = result(run(line + " --json --report ~/r.html"));
    assertThat(result(run(line + " --json --seed " + reported.get("seed")))).isEqualTo(reported);
    assertThat(result(repeat())).isEqualTo(reported);
  }

  @Test
  void theCommandRepeatsAFitThatScoutedALongTable() throws IOException {
    Files.writeString(
        folder.resolve("long.csv"),
        IntStream.range(0, 10_001)
            .mapToObj(i -> i + "," + (2 * i + i % 7) + "\n")
            .collect(Collectors.joining("", "x,y\n", "")));
    Invocation fit = run("fit ~/long.csv --model y=a*x --max-evals 2 --json --report ~/r.html");
    assertThat(result(repeat())).isEqualTo(result(fit));
    assertThat(page().series("Residuals", 0, "x")).hasSize(2000);
  }

  @Test
  void aResumedRunWritesItsReportAgainAndCanBeRepeated() throws IOException {
    run(SHORT + " --checkpoint ~/c --report ~/r.html");
    Invocation resumed = run("resume ~/c --max-steps 9 --json");
    assertThat(page().figure("Landscape and swarm").get("frames").findValuesAsText("name"))
        .containsExactly("step 6", "step 7", "step 8", "step 9");
    assertThat(page().series("Convergence", 0, "x").length).isGreaterThanOrEqualTo(9);
    assertThat(page().html()).contains("resumed after step 5").doesNotContain("Nothing is drawn");
    assertThat(repeat().out()).contains(resumed.json().get("seed").asText());
    assertThat(cbo("resume " + folder + "/repeated.ckpt --json").x()).isEqualTo(resumed.x());
  }

  @Test
  void thePageOfAnOldCheckpointSaysWhereItBegins() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/command-version-1.ckpt")) {
      Files.copy(Objects.requireNonNull(in), folder.resolve("c"));
    }
    assertThat(run("resume ~/c --max-steps 40").status()).isZero();
    assertThat(run("resume ~/c --max-steps 50 --report ~/r.html").status()).isZero();
    assertThat(page().html())
        .containsPattern("Nothing is drawn up to step [1-3]?\\d: .* cbo4j 0.1.0")
        .contains("resumed after step 40");
  }

  @Test
  void resumeOverwritesAStrangersPageOnlyIfItIsNamed() throws IOException {
    run(SHORT + " --checkpoint ~/c --report ~/r.html");
    Files.writeString(folder.resolve("r.html"), "<p>mine");
    assertThat(run("resume ~/c").err()).contains("would overwrite", "confirm it with --report");
    assertThat(page().html()).isEqualTo("<p>mine");
    assertThat(run("resume ~/c --report ~/r.html").status()).isZero();
    assertThat(page().html()).contains("sphere");
  }

  @Test
  void aProgramIsCalledNoMoreOften() throws IOException {
    String line =
        "minimize --exec echo\t{a}\t{b}\t>>~/%s;echo\t{a} --var a=0:1 --var b=0:1"
            + " --optimizer adam-cbo(particles=6) --max-steps 3 --seed 1 --threads 1";
    run(line.replace("%s", "plain"));
    run(line.replace("%s", "reported") + " --report ~/r.html");
    assertThat(folder.resolve("reported")).hasSameTextualContentAs(folder.resolve("plain"));
    assertThat(Files.readAllLines(folder.resolve("reported"))).hasSize(6 * 3 + 1);
    assertThat(page().html()).contains("only values that the run itself found");
  }

  @Test
  void theLandscapeStaysWithinTheLimitOnEvaluations() throws IOException {
    run("minimize sphere --dim 2 --max-evals 300 --report ~/r.html");
    assertThat(page().html()).contains("only values that the run itself found");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--report -",
        "--report ~",
        "--report ~/absent/r.html",
        "--report ~/it's.csv",
        "--report ~/notes.txt",
        "--report ~/r.html --save ~/./r.html",
        "--report ~/r.html --history ~/r.html",
        "--report ~/r.html --checkpoint ~/r.html",
        "--report ~/link.html --save ~/r.html"
      })
  void aHarmfulPathIsRefusedBeforeTheRun(String options) throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    Files.createSymbolicLink(folder.resolve("link.html"), Path.of("r.html"));
    Invocation run = run("fit ~/it's.csv --model y=a*x " + options);
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(folder.resolve("it's.csv")).hasContent(TABLE);
    assertThat(folder.resolve("notes.txt")).hasContent("mine");
    assertThat(folder.resolve("r.html")).doesNotExist();
  }

  @Test
  void aPageThatCannotBeWrittenLosesNoResult() throws IOException {
    Files.createDirectory(folder.resolve("gone"));
    Invocation run =
        run(
            "minimize --exec rmdir\t~/gone;echo\t{a} --var a=1:2 --max-evals 1 --json"
                + " --report ~/gone/r.html");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.x()[0]).isBetween(1.0, 2.0);
    assertThat(run.err()).contains("r.html cannot be written");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minimize --formula a^3 --seed 1",
        "fit ~/it's.csv --model y=a*b*x --seed 1",
        "pde poisson --max-steps 1 --source sin(30*x1) --seed 1"
      })
  void thePageHasEachWarningOnce(String line) throws IOException {
    JsonNode warnings = run(line + " --report ~/r.html --json").json().get("warnings");
    assertThat(warnings).isNotEmpty();
    assertThat(page().html().split("Warning: ", -1)).hasSize(warnings.size() + 1);
    assertThat(page().html()).contains("Warning: " + warnings.get(0).asText().substring(0, 10));
  }

  @Test
  void aFailedRunIsReportedWithItsCause() throws IOException {
    assertThat(run("minimize failing --dim 2 --report ~/r.html").status()).isEqualTo(1);
    assertThat(page().html()).contains("the mesh is tangled");
    assertThat(WrittenReport.numbers(page().figure("Landscape and swarm").get("cells")))
        .containsOnly(7);
  }

  @Test
  void anInterruptedRunIsReported() throws Exception {
    Interruption interruption = new Interruption();
    String line = "minimize rastrigin --dim 500 --report " + folder + "/r.html";
    CompletableFuture<Invocation> running =
        CompletableFuture.supplyAsync(() -> Invocation.of("", false, interruption, line));
    while (!interruption.request() && !running.isDone()) {
      Thread.sleep(5);
    }
    assertThat(running.get().status()).isEqualTo(130);
    assertThat(page().html()).contains("This run was interrupted");
  }
}
