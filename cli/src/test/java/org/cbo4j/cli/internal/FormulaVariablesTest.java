package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.cli.internal.Invocation.cbo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaVariablesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y+2*x             | y x         | 3
          y+2*x --dim 2     | y x         | 3
          a+d+b+e*0+pi*0    | a b d       | 3
          d                 | d           | 1
          x3+a              | x3 a        | 2
          x3+x1             | x1 x2 x3    | 2
          x2+d              | x1 x2       | 3
          d+x[1] --dim 4    | x1 x2 x3 x4 | 5
          """)
  void theNamesOfAFormulaAreItsVariablesUnlessTheyAreNumbered(
      String formula, String names, double least) throws IOException {
    JsonNode result = cbo("minimize --bounds 1:2 --seed 1 --json --formula " + formula).json();
    assertThat(result.get("variables").valueStream().map(JsonNode::asText))
        .containsExactly(names.split(" ", -1));
    assertThat(result.get("value").asDouble()).isCloseTo(least, within(1e-9));
  }

  @Test
  void aNoteSaysWhichNamesWereTakenAndWhereTheyStart() throws IOException {
    Invocation run = cbo("minimize --formula (x-e)^2+(y+20)^2 --seed 1 --json");
    assertThat(run.err()).contains("variables: x, y;", "between -3 and 3", "Euler");
    assertThat(run.x()).containsExactly(new double[] {Math.E, -20}, within(1e-6));
  }

  @Test
  void aResumedRunTakesTheSameNames() throws IOException {
    Path file = folder.resolve("run.ckpt");
    cbo("minimize --formula (y-1)^2+(x-2)^2 --seed 1 --max-steps 2 --checkpoint " + file);
    JsonNode point = cbo("resume " + file + " --max-steps 300 --json").json().get("point");
    assertThat(point.get("x").asDouble()).isCloseTo(2, within(0.01));
    assertThat(point.get("y").asDouble()).isCloseTo(1, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x+y --constraint x+z>=1 | give every variable a --var
          x+y --constraint x+d>=1 | give every variable a --var
          x+y --var x=0:1         | every variable needs one
          x1+x2+a --dim 3         | unknown name 'a'
          x^2 --dim 5             | leave --dim out
          """)
  void aNameThatMayBeASlipIsRefused(String formula, String advice) {
    Invocation run = cbo("minimize --formula " + formula);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(advice);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^2 + y^2", "-x^2", "sin(x)", "a*'$(exit 1)`b`;"})
  void aFormulaInThePlaceOfANameGetsACommandToPaste(String formula) throws Exception {
    Invocation run = cbo(List.of("minimize", formula, "--bounds", "0:1"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(ShellWords.ofCalls(run.err().lines().toList().get(1), folder))
        .containsExactly(List.of("minimize", "--formula", formula, "--bounds", "0:1"));
  }

  @Test
  void aFaultInASpecIsNotTakenForAFormula() {
    assertThat(cbo("minimize sphere(dim=2+)").err()).contains("dim").doesNotContain("--formula");
    assertThat(cbo("minimize spher(dim=2)").err()).contains("did you mean sphere?");
  }
}
