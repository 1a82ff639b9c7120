package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.Interruption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproduceTest {
  private static final String SMALL = "zero-start --only d=30 --max-steps 20 --json --runs ";

  @TempDir Path folder;

  private Invocation reproduce(String arguments) {
    return Invocation.cbo("reproduce " + arguments + " --cache " + folder);
  }

  private List<JsonNode> rows(String arguments) throws IOException {
    Invocation run = reproduce(arguments + " --json --quiet");
    assertThat(run.status()).as(run.err()).isZero();
    return run.json().get("rows").valueStream().toList();
  }

  private List<Path> kept() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".run")).sorted().toList();
    }
  }

  /** Runs a row's command, split as a shell would. Specs need no spaces. */
  private static JsonNode repeat(JsonNode row) throws IOException {
    String line = row.get("command").asText().replace(", ", ",").replace("'", "");
    assertThat(line).startsWith("cbo ");
    return Invocation.cbo(line.substring("cbo ".length()) + " --json").json();
  }

  @Test
  void listsTheTenExperiments() {
    assertThat(
            Invocation.cbo("reproduce")
                .out()
                .lines()
                .filter(line -> line.matches("  \\S.*"))
                .map(line -> line.strip().split(" ", 2)[0]))
        .containsExactly(
            "landscape",
            "noise",
            "batch",
            "particles",
            "zero-start",
            "cost",
            "stability",
            "frequency",
            "depth",
            "singular-pde");
  }

  @Test
  void countsSevenMinimaOnEachAxis() throws IOException {
    List<JsonNode> rows = rows("landscape");
    assertThat(rows.stream().limit(2).map(row -> row.get("measured").asInt()))
        .containsExactly(7, 49);
    assertThat(rows.get(4).get("measured").asDouble()).isCloseTo(845.098, within(1e-3));
  }

  @Test
  void theLinearizedSystemFollowsTheTheoremAndTheAlgorithmDoesNot() throws IOException {
    List<JsonNode> rows = rows("stability");
    assertThat(rows.stream().filter(row -> !row.get("setting").asText().contains("algorithm")))
        .hasSize(24)
        .allSatisfy(
            row ->
                assertThat(row.get("measured").asDouble() / row.get("paper").asDouble())
                    .as("%s", row)
                    .isCloseTo(1, within(1e-3)));
    // Momentum is stable while lambda / sqrt(v) < 2(1 + beta1) / (1 - beta1), which is 38.
    assertThat(rows("stability --only lambda=0.1").get(7).get("measured").asDouble())
        .isCloseTo(0.1 / 38, within(4e-4));
  }

  @Test
  void adamCboSolvesThePapersSmallestCell() throws IOException {
    JsonNode row = rows("noise --only adam-cbo,d=30,uniform --runs 2").get(0);
    assertThat(row.get("paper").asDouble()).isEqualTo(1);
    assertThat(row.get("measured").asDouble()).isEqualTo(1);
    assertThat(row.get("runs").asInt()).isEqualTo(2);
    assertThat(row.get("interval").get(0).asDouble()).isCloseTo(Math.sqrt(0.025), within(1e-6));
  }

  @Test
  void aCommandRepeatsItsRunFromTheOrigin() throws IOException {
    JsonNode row = rows("zero-start --only d=30,gaussian --max-steps 30 --runs 1 --seed 7").get(0);
    assertThat(Files.readString(kept().get(0)))
        .contains("measure.value=" + repeat(row).get("value").asDouble() + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "depth --runs 1 --only depth=7,k=3,adam-cbo | value",
        "depth --runs 1 --only depth=4,k=2,sgd | value",
        "frequency --only plateaus | value",
        "singular-pde --only d=2,sqrt-abs | l2_error",
        "singular-pde --only d=4,relu | l2_error"
      })
  void aCommandRepeatsItsTraining(String cell, String key) throws IOException {
    Path report = folder.resolve("page.html");
    JsonNode row = rows(cell + " --max-steps 3 --report " + report).get(0);
    assertThat(row.get("measured").asDouble()).isEqualTo(repeat(row).get(key).asDouble());
    assertThat(Files.readString(report)).contains("<figure", "95% interval", "cbo reproduce");
  }

  @Test
  void aCellOfTheDepthTableIsTheMiddleOfThreeRuns() throws IOException {
    JsonNode row = rows("depth --only depth=4,k=2,adam --max-steps 3").get(0);
    List<Double> values = row.get("values").valueStream().map(JsonNode::asDouble).sorted().toList();
    assertThat(values).hasSize(3).doesNotHaveDuplicates();
    assertThat(row.get("measured").asDouble()).isEqualTo(values.get(1));
  }

  @Test
  void onlyTheBaselineThatSaysSoHasOtherFirstWeights() throws IOException {
    assertThat(rows("depth --only depth=22,k=2 --plan --max-steps 1"))
        .filteredOn(row -> row.get("command").asText().contains("fit-sine(k=2, network="))
        .map(row -> row.get("setting").asText().substring("depth=22, k=2, ".length()))
        .containsExactly(
            "adam-cbo, relative L2",
            "adam-cbo, absolute L2",
            "sgd, relative L2",
            "adam, relative L2");
  }

  @Test
  void theAuthorsValuesAmendThePrintedSettings() throws IOException {
    JsonNode row = rows("depth --only depth=22,k=2 --plan --max-steps 1 --authors").get(0);
    assertThat(row.get("command").asText()).contains("particles=500", "alpha=50");
  }

  @Test
  void timesEveryDimensionAndKeepsNothing() throws IOException {
    assertThat(rows("cost --runs 1 --max-steps 1").stream().map(row -> row.get("runs").asInt()))
        .hasSize(8)
        .containsOnly(1);
    assertThat(kept()).isEmpty();
  }

  @Test
  void goesOnFromTheRunsThatItKept() throws IOException {
    assertThat(reproduce(SMALL + "2 --threads 1").err()).contains("4 runs to make");
    List<String> first = new ArrayList<>();
    for (Path file : kept()) {
      first.add(Files.readString(file));
    }
    Files.delete(kept().get(0));
    Invocation more = reproduce(SMALL + "3 --threads 3");
    assertThat(more.err()).contains("3 runs found", "3 runs to make");
    assertThat(kept()).hasSize(6).map(Files::readString).containsAll(first);
    Invocation again = reproduce(SMALL + 3);
    assertThat(again.err()).contains("none is missing");
    assertThat(again.out()).isEqualTo(more.out());
  }

  @Test
  void aPlanRunsAndWritesNothing() throws IOException {
    Invocation plan = reproduce(SMALL + "2 --plan");
    assertThat(plan.status()).isZero();
    assertThat(plan.json().get("complete").asBoolean()).isFalse();
    assertThat(plan.json().get("rows").get(0).get("measured").isNull()).isTrue();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void repeatsARunWhoseFileIsDamagedAndRefusesALaterFormat() throws IOException {
    String whole = reproduce(SMALL + 1).out();
    Path file = kept().get(0);
    String text = Files.readString(file);
    for (String damaged :
        List.of(
            "",
            text.substring(0, text.length() - 9),
            text.replace("measure.value=", "measure.value=1"),
            text + "\\u12",
            text.replace("wrong=", "wrong=x"))) {
      Files.writeString(file, damaged);
      Invocation run = reproduce(SMALL + 1);
      assertThat(run.err()).contains("is damaged");
      assertThat(run.out()).isEqualTo(whole);
      assertThat(file).hasContent(text);
    }
    Files.writeString(file, text.replace("version=1", "version=2"));
    Invocation later = reproduce(SMALL + 1);
    assertThat(later.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(later.err()).contains("format version 2");
  }

  private void keepSample(String name) throws IOException {
    try (InputStream sample =
        Objects.requireNonNull(getClass().getResourceAsStream("/kept-version-1/" + name))) {
      Files.copy(sample, folder.resolve(name));
    }
  }

  @Test
  void aKeptRunOfThePrintedSettingsCountsForThoseAlone() throws IOException {
    keepSample("598a100fb3a89d049f28.run");
    String plan = "depth --only depth=4,k=2,adam-cbo --max-steps 1 --plan";
    assertThat(rows(plan).get(0).get("values")).isEmpty();
    assertThat(rows(plan + " --printed").get(0).get("measured").asDouble())
        .isEqualTo(0.9893062293144785);
  }

  @Test
  void opensARunOfTheFirstFormat() throws IOException {
    keepSample("6c34c235ae6e43c96f71.run");
    Invocation run = reproduce("particles --only N=10000,gaussian --runs 1 --json");
    assertThat(run.err()).contains("1 run found", "none is missing");
    assertThat(run.json().get("rows").get(0).get("measured").asDouble()).isEqualTo(1);
  }

  @Test
  void anInterruptionPrintsTheTableAndKeepsNoHalfRun() throws IOException {
    Interruption interruption = new Interruption();
    Thread user =
        new Thread(
            () -> {
              while (!interruption.request()) {
                Thread.onSpinWait();
              }
            });
    user.setDaemon(true);
    user.start();
    Invocation run =
        Invocation.of(
            "",
            false,
            interruption,
            "reproduce batch --max-steps 1e9 --runs 1 --quiet --cache " + folder);
    assertThat(run.status()).isEqualTo(ExitStatus.INTERRUPTED);
    assertThat(run.out()).contains("0 of 1");
    assertThat(kept()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nois | did you mean noise",
        "noise --runs 1e6 | --runs must be from 1",
        "noise --only d=3 | matches no cell",
        "noise --max-steps 0 | --max-steps must be at least 1",
        "noise --threads 0 | threads must be from 1",
        "noise --backend vectr | vector",
        "noise --report no/such/folder.html | cannot be written",
        "--runs 3 | give an experiment"
      })
  void namesTheCauseOfBadInput(String arguments, String cause) {
    Invocation run = reproduce(arguments);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void refusesAFileAsItsFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("mine"), "mine");
    assertThat(Invocation.cbo("reproduce noise --cache " + file).err())
        .contains("name another with --cache");
    assertThat(file).hasContent("mine");
  }
}
