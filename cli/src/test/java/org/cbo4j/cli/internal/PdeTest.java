package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.cli.internal.Invocation.cbo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.cbo4j.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdeTest {
  @Test
  void solvesAUsersEquationAndSavesIt(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("u.json");
    JsonNode json =
        cbo("pde poisson --var x=0:2 --var y=0:1 --coefficient 1+x --coefficient 3 --source -2-4*x"
                + " --plane y=0.5:-6 --boundary x^2+abs(y-0.5) --exact x^2+abs(y-0.5)"
                + " --optimizer adam --max-steps 4000 --seed 1 --json --save "
                + file)
            .json();
    assertThat(json.get("l2_error").doubleValue()).isLessThan(0.03);
    Model model = Model.load(file);
    assertThat(model.inputs()).containsExactly("x", "y");
    assertThat(model.predict(1.5, 0.25))
        .isCloseTo(2.5, within(json.get("max_error").doubleValue()));
  }

  @Test
  void theSingularProblemLearnsWithinAShortBudget() throws IOException {
    JsonNode json = cbo("pde singular --dim 1 --max-evals 200000 --seed 1 --json").json();
    assertThat(json.get("evaluations").longValue()).isLessThanOrEqualTo(200_000);
    assertThat(json.get("l2_error").doubleValue()).isLessThan(0.1);
  }

  @Test
  void aSmoothEquationIsSolvedByCollocationAndItsKeysDescribeTheSavedNetwork(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("u.json");
    JsonNode json = cbo("pde poisson --dim 1 --bounds 0:1 --seed 1 --json --save " + file).json();
    assertThat(json.get("optimizer").asText()).isEqualTo("collocation");
    assertThat(json.has("l2_error")).isFalse();
    assertThat(json.get("error_estimate").doubleValue()).isBetween(1e-9, 1e-5);
    assertThat(json.get("warnings")).isEmpty();
    // u = x(1 − x)/2, whose energy is −1/24.
    assertThat(Model.load(file).predict(0.2)).isCloseTo(0.08, within(1e-6));
    assertThat(json.get("value").doubleValue()).isCloseTo(-1.0 / 24, within(1e-4));

    JsonNode saved = new ObjectMapper().readTree(file.toFile());
    assertThat(json.get("objective")).isEqualTo(saved.get("network"));
    assertThat(json.get("x")).isEqualTo(saved.get("parameters"));
    assertThat(json.get("variables")).hasSameSizeAs(json.get("x"));
  }

  @Test
  void aLargeErrorIsWarnedOf() throws IOException {
    Invocation run =
        cbo("pde poisson --source sin(40*x1)*cos(50*x2) --max-steps 1 --seed 1 --json");
    assertThat(run.err()).contains("the error is large");
    assertThat(run.json().get("warnings")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--plane x1=0:1|plane source",
        "--coefficient 2+sign(x1-0.3)|coefficient jumps",
        "--network mlp(activation=tanh)|not one layer of sines",
        "--network mlp(hidden=[3,3])|not one layer of sines"
      })
  void whatCollocationCannotServeIsTrainedAndSaysSo(String options, String reason)
      throws IOException {
    Invocation run = cbo("pde poisson --max-steps 2 --json " + options);
    assertThat(run.err()).contains(reason, "trained on the energy");
    assertThat(run.json().get("optimizer").asText()).startsWith("adam-cbo(");
    assertThat(run.json().has("error_estimate")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pde|poisson or singular",
        "pde singular --dim 0|dimensions",
        "pde singular --maximize|--maximize",
        "pde singular --network mlp(inputs=3)|inputs=3",
        "pde singular --network mlp(activation=step) --optimizer adam|gradient",
        "pde poisson --plane x1=0:1 --optimizer collocation|plane source",
        "pde poisson --source x1+z|--source",
        "pde poisson --exact x3|--exact",
        "pde poisson --boundary log(x1)|the boundary value is",
        "pde poisson --bounds 0:|finite bounds",
        "pde poisson --var x=1|--var",
        "pde poisson --dim 3 --coefficient 1 --coefficient 2|each of the 3 axes",
        "pde poisson --plane z=0:1|--plane",
        "pde poisson --plane x1=0|NAME=AT:FORMULA",
        "pde poisson --plane x1=4:1|inside the box"
      })
  void badInputIsNamed(String line, String words) {
    Invocation run = cbo(line);
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }
}
