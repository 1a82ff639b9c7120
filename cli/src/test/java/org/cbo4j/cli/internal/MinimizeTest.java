package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.cli.internal.Invocation.cbo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.cbo4j.cli.internal.session.Interruption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MinimizeTest {
  @Test
  void aFormulaOfNamedVariablesIsMinimized() throws IOException {
    Invocation run =
        cbo("minimize --formula (a-1)^2+sin(3*b) --var a=-5:5 --var b=0:2 --seed 1 --json");
    assertThat(run.status()).isZero();
    assertThat(run.x()).containsExactly(new double[] {1, Math.PI / 2}, within(0.02));
    assertThat(run.json().fieldNames())
        .toIterable()
        .contains(
            "x",
            "value",
            "estimate",
            "evaluations",
            "steps",
            "stop",
            "seed",
            "optimizer",
            "objective",
            "backend",
            "threads",
            "seconds");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --formula x1+x3                             | x1 x2 x3
      --formula x1 --dim 2                        | x1 x2
      --formula x1+x2 --var x2=0:1                | x1 x2
      --formula -h^2+g --var h=0:1 --var g=2      | h g
      sphere --var p=0:1 --var q=0:               | p q
      sphere --dim 3 --var x2=1                   | x1 x2 x3
      sphere(dim=2) --dim 2                       | x1 x2
      formula(text="a+b",variables=["a","b"]) --var b=1 | a b
      """)
  void variablesFollowFromWhatIsStated(String problem, String names) throws IOException {
    JsonNode json = cbo("minimize " + problem + " --max-evals 1 --json").json();
    assertThat(json.get("variables").valueStream().map(JsonNode::asText))
        .containsExactly(names.split(" ", -1));
  }

  @Test
  void boundsOverrideAnObjectivesSpaceAndAVariableOverridesBounds() throws IOException {
    assertThat(
            cbo("minimize sphere(shift=0) --dim 2 --bounds -5:-4 --var x2=7:7 --seed 1 --json").x())
        .containsExactly(new double[] {-4, 7}, within(0.01));
  }

  @Test
  void maximizingKeepsTheSignOfValueAndTarget() throws IOException {
    JsonNode json = cbo("minimize --formula 5-x1^2 --maximize --target 4.9 --seed 1 --json").json();
    assertThat(json.get("stop").asText()).isEqualTo("target");
    assertThat(json.get("value").asDouble()).isBetween(4.9, 5.0);
  }

  @Test
  void theEchoedSpecsAndSeedRepeatTheRunOnAnotherBackend() throws IOException {
    Invocation first = cbo("minimize ackley --dim 5 --max-steps 30 --backend vector --json");
    JsonNode json = first.json();
    String again =
        "minimize "
            + json.get("objective").asText().replace(" ", "")
            + " --optimizer "
            + json.get("optimizer").asText().replace(" ", "")
            + " --seed "
            + json.get("seed");
    assertThat(cbo(again + " --max-steps 30 --backend scalar --threads 1 --json").x())
        .containsExactly(first.x());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5,2\n", "note;B;A\nfirst;2;0,5\n", "p q\n0.5 2\n"})
  void aStartingTableIsMatchedByNameOrElseByPosition(String table) throws IOException {
    Invocation run =
        Invocation.piping(
            table,
            "minimize --formula a+10*b --var a=0:3 --var b=0:3 --start-from - --max-evals 1 --json");
    assertThat(run.json().get("value").asDouble()).isEqualTo(20.5);
  }

  @Test
  void aStartingTableThatDoesNotFitIsRefused() {
    String line = "minimize sphere --dim 2 --bounds 0:1 --start-from -";
    assertThat(Invocation.piping("0,0\n1,9\n", line).err())
        .contains("line 2, column 2", "bounds of x2");
    assertThat(Invocation.piping("0,0,0\n", line).err()).contains("3 columns", "2 variables");
    assertThat(Invocation.piping("x1,y\n0,0\n", line).err()).contains("unknown column 'x2'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      minimize                                   | give either
      minimize sphere --formula x1               | only one of
      minimise sphere                            | did you mean minimize
      minimize rastrign                          | did you mean rastrigin
      minimize sphere --max-step 3               | --max-steps
      minimize sphere(dim=3) --dim 4             | has 3 variables
      minimize sphere --dim 2000000000           | 10000000
      minimize sphere --dim 3 --var a=1          | unknown variable 'a'
      minimize sphere --bounds 5:-5              | variable x1
      minimize sphere --bounds 5                 | LO:HI
      minimize sphere --var a=1,5                | not a number
      minimize sphere --var a=1 --var a=2        | declared twice
      minimize sphere --var a=9 --bounds 0:1     | variable a
      minimize sphere --seed 1 --seed 2          | only once
      minimize sphere --max-steps 0              | --max-steps
      minimize sphere --max-time soon            | 90s
      minimize sphere --backend gpu              | unknown backend
      minimize sphere --start-from absent.csv    | does not exist
      minimize sphere --plugins absent           | not a folder
      minimize --formula x[1]+a                  | --var a=LO:HI
      minimize @pom.xml                          | @pom.xml
      describe adam-cb                           | did you mean adam-cbo
      """)
  void badInputGetsAShortMessageAndStatusTwo(String line, String message) {
    Invocation run = cbo(line);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).doesNotContain("Exception");
    assertThat(run.err().lines()).hasSizeBetween(1, 2);
  }

  @Test
  void aFailedRunStillPrintsItsBestPoint() throws IOException {
    Invocation run = cbo("minimize failing --dim 2 --threads 1 --json");
    assertThat(run.status()).isOne();
    assertThat(run.json().get("value").asDouble()).isEqualTo(7);
    assertThat(run.err()).contains("the mesh is tangled").doesNotContain("\tat ");
    assertThat(cbo("minimize failing --dim 2 --debug").err()).contains("\tat ");
  }

  @Test
  void aRunWithNoFiniteValueFailsAndPrintsNoPoint() {
    Invocation run = cbo("minimize --formula sqrt(x1) --bounds -2:-1 --max-steps 5");
    assertThat(run.status()).isOne();
    assertThat(run.out()).isEmpty();
  }

  @Test
  void anInfiniteValueIsNullInJson() throws IOException {
    assertThat(cbo("minimize --formula log(0*x1) --json").json().get("value").isNull()).isTrue();
  }

  @Test
  void anInterruptedRunPrintsItsResultWithStatus130() throws Exception {
    Interruption interruption = new Interruption();
    CompletableFuture<Invocation> running =
        CompletableFuture.supplyAsync(
            () -> Invocation.of("", false, interruption, "minimize rastrigin --dim 500 --json"));
    while (!interruption.request() && !running.isDone()) {
      Thread.sleep(5);
    }
    assertThat(running.get().status()).isEqualTo(130);
    assertThat(running.get().json().get("stop").asText()).isEqualTo("interrupted");
  }

  @Test
  void theSummaryStaysShortForAThousandVariables() {
    String out = cbo("minimize sphere --dim 1000 --max-evals 10").out();
    assertThat(out).contains("995 more").hasSizeLessThan(1500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNoOutput(String tag) {
    Supplier<String> output =
        () ->
            cbo("minimize griewank --max-evals 1500 --seed 1").out().replaceAll("time .*", "")
                + cbo("list").out();
    String expected = output.get();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(output.get()).isEqualTo(expected).contains("1500");
    } finally {
      Locale.setDefault(before);
    }
  }
}
