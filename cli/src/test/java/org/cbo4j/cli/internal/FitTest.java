package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.cli.internal.Invocation.piping;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.cbo4j.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
  private static final String QUICK = "fit - --network mlp(hidden=[2]) --max-steps 5 --json";

  /** The paper's function of x in [−1, 1], with x in nanometres around 500 and y in megapascals. */
  private static double pressure(double metres) {
    double x = (metres - 5e-7) / 1e-9;
    return 1e6 * Math.sin(2 * Math.PI * x * x);
  }

  @Test
  void theSavedNetworkFitsThePapersSineInAnyUnits(@TempDir Path folder) throws IOException {
    String table =
        new Random(1)
            .doubles(500, 4.99e-7, 5.01e-7)
            .mapToObj(x -> x + "," + pressure(x))
            .collect(Collectors.joining("\n", "x,p\n", "\n"));
    Path file = folder.resolve("model.json");
    JsonNode result =
        piping(table, "fit - --network mlp --max-steps 12000 --seed 1 --json --save " + file)
            .json();
    assertThat(result.get("l2_error").doubleValue()).isBetween(1e-5, 1e-2);
    assertThat(result.get("max_error").doubleValue()).isBetween(10.0, 1e5);
    assertThat(result.get("held_out").intValue()).isEqualTo(100);
    assertThat(result.get("saved").textValue()).isEqualTo(file.toString());
    Model model = Model.load(file);
    double errors = 0;
    double squares = 0;
    for (double x : new Random(2).doubles(10_000, 4.99e-7, 5.01e-7).toArray()) {
      errors += Math.pow(model.predict(x) - pressure(x), 2);
      squares += Math.pow(pressure(x), 2);
    }
    assertThat(Math.sqrt(errors / squares)).isLessThan(1e-2);
  }

  @Test
  void aLinearNetworkRecoversAPlaneFromAmongOtherColumns(@TempDir Path folder) throws IOException {
    StringBuilder table = new StringBuilder(",day,z,a,site,b,rig\n");
    for (int i = 0; i < 30; i++) {
      String site = i == 3 ? "7" : "north";
      table.append(i + ",2024-01-" + (i + 1) + "," + (2 * i - 3 * (i % 7) + 5) + "," + i);
      table.append("," + site + "," + (i % 7) + ",1\n");
    }
    Path file = folder.resolve("plane.json");
    Invocation run =
        piping(
            table.toString(),
            "fit - --network mlp(hidden=[]) --response Z --optimizer adam --max-steps 3000"
                + " --seed 1 --save "
                + file);
    assertThat(run.err())
        .contains("column 1 (no name), 'day' (not numbers), 'site' (not numbers), 'rig' (const");
    assertThat(run.out()).startsWith("l2_error").contains("on 6 held-out rows", "'a', 'b'");
    assertThat(Model.load(file).predict(10, 2)).isCloseTo(19, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a,b,c | --quiet                | a b   | c
      a,b,c | --response a           | b c   | a
      a,b,c | --input c              | c     | b
      a,b,c | --input b --input a    | b a   | c
      7,8,9 | --quiet                | x1 x2 | x3
      7,8,9 | --response x1          | x2 x3 | x1
      """)
  void columnsAreChosenByNameOrByDefault(String first, String flags, String inputs, String response)
      throws IOException {
    JsonNode result = piping(first + "\n1,2,3\n4,6,5\n", QUICK + " " + flags).json();
    assertThat(result.get("inputs").valueStream().map(JsonNode::textValue))
        .containsExactly(inputs.split(" "));
    assertThat(result.get("response").textValue()).isEqualTo(response);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--model y=a+b*x", "--network mlp(hidden=[2]) --max-steps 5"})
  void rowsWithAMissingValueAreLeftOutAndNamed(String what) throws IOException {
    String command = "fit - --seed 1 --json " + what;
    Invocation gaps = piping("rig,x,y\n1,1,2\n1,2,\n\nNA,3,7\n1,#N/A,5\n1,4,8\n1,5,11\n", command);
    Invocation clean = piping("x,y\n1,2\n3,7\n4,8\n5,11\n", command);
    assertThat(gaps.x()).isEqualTo(clean.x());
    assertThat(gaps.json().get("rows").intValue()).isEqualTo(4);
    assertThat(gaps.json().get("skipped_rows")).hasToString("[3,6]");
    assertThat(clean.json().get("skipped_rows")).hasToString("[]");
    assertThat(gaps.err())
        .contains("2 of 6 rows left out for a missing value in 'x', 'y': lines 3, 6");
  }

  @Test
  void aParameterMayHaveTheNameOfAUnit() throws IOException {
    Invocation run = piping("t,s\ns,m\n1,5\n2,7\n3,9\n", "fit - --seed 1 --json --model s=m*t+b");
    assertThat(run.x()).containsExactly(new double[] {2, 3}, within(1e-6));
    assertThat(run.err()).contains("units below the header: line 2");
  }

  @Test
  void theEchoRepeatsTheRunOnAnotherBackendAndWithAnotherKindOfLimit() throws IOException {
    String table = "x,y\n1,1\n2,4\n3,9\n4,16\n5,25\n";
    Invocation first =
        piping(table, "fit - --network mlp --max-evals 4001 --threads 2 --backend vector --json");
    JsonNode echo = first.json();
    String again =
        String.join(
                " ",
                List.of(
                    "fit - --max-steps 20 --threads 1 --backend scalar --json --network",
                    echo.get("objective").textValue(),
                    "--optimizer",
                    echo.get("optimizer").textValue(),
                    "--seed",
                    echo.get("seed").asText()))
            .replace(", ", ",");
    assertThat(piping(table, again).x()).isEqualTo(first.x());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x,y/1,2/2,3       | --quiet                                | --network mlp
      x,y/1,2/2,3       | --network mlp --response z             | unknown column 'z'
      x,y/1,2/2,3       | --network mlp --response y --input y   | both an input and the response
      x,y/1,2/2,abc/3,4 | --network mlp                          | line 3, column 2 ('y'): 'abc'
      x,y/1,/,3         | --model y=a*x                          | every row has a missing value in 'x', 'y'
      x,y/1,/2,3/3,-1   | --model log(y)=a*x                     | line 4, column 2
      x,y/1,2/2,3       | --network mlp(inputs=2)                | inputs=2, but the data have 1
      x,y/1,2/2,3       | --network mlp(activation=step) --optimizer adam | needs a gradient
      x,y/1,2/2,3       | --network mlp --optimizer adam(        | --optimizer
      x,y/1,2/2,3       | --network mlp --save absent/model.json | folder does not exist
      x,y/1,2/2,3       | --network mlp --hold-out 20            | from 0 to below 1
      x,y/1,2/2,3       | --network mlp --maximize               | leave out --maximize
      x,y/1,2/2,2       | --network mlp                          | 'y' is 2 in every training row
      x,x,y/1,2,3/2,3,4 | --network mlp                          | both named 'x'
      x,y/1,2           | --network mlp                          | at least two rows
      y/1/2             | --network mlp                          | two columns of numbers
      """)
  void badInputIsNamedBeforeTheRun(String table, String flags, String message) {
    Invocation run = piping(table.replace('/', '\n'), "fit - " + flags);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @Test
  void theDataAreNeverOverwritten(@TempDir Path folder) throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), "x,y\n1,2\n2,3\n");
    assertThat(Invocation.cbo("fit " + data + " --network mlp --save " + data).err())
        .contains("would overwrite");
    assertThat(data).hasContent("x,y\n1,2\n2,3\n");
  }
}
