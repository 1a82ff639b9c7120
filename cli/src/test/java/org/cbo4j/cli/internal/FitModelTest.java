package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.cli.internal.Invocation.piping;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitModelTest {
  /** The least-squares line is y = 2.2 + 0.6 t, with a sum of squares of 2.4. */
  private static final String TABLE = "site,t,y\nA,1,2\nB,2,4\nC,3,5\nD,4,4\nE,5,5\n";

  private static Invocation fit(String rest) {
    return piping(TABLE, "fit - --seed 1 --model " + rest);
  }

  @Test
  void theResultNamesParametersAndErrors() throws IOException {
    JsonNode result = fit("Y=a+b*T --var a=-9:9 --var b=0:@5 --json").json();
    assertThat(result.at("/parameters/b").doubleValue()).isCloseTo(0.6, within(1e-7));
    assertThat(result.at("/standard_errors/b").doubleValue())
        .isCloseTo(Math.sqrt(0.08), within(1e-7));
    assertThat(result.get("rss").doubleValue()).isCloseTo(2.4, within(1e-12));
    assertThat(result.get("value")).isEqualTo(result.get("rss"));
    assertThat(fit("y=a+b*t").out()).containsPattern("b +0.6\\d* +standard error 0.28284\n");
  }

  @Test
  void withNoVarWhatIsNoColumnIsAParameter() throws IOException {
    Invocation run = fit("y=d+T*t --json");
    assertThat(run.err()).contains("parameters to fit: T, d");
    assertThat(run.json().at("/parameters/d").doubleValue()).isCloseTo(2.2, within(1e-7));
  }

  @Test
  void aMissingErrorIsNullAndExplained() throws IOException {
    Invocation run = fit("y=a+b*t --var a=1 --var b=0:0.5 --json");
    assertThat(run.json().at("/standard_errors/b").isNull()).isTrue();
    assertThat(run.json().at("/warnings/0").textValue()).startsWith("on a bound: b");
    assertThat(run.err()).contains("on a bound: b");
  }

  @Test
  void sigmaGivesChiSquaredAndErrorsThatAreNotRescaled() throws IOException {
    String table = "t,y,s\n1,2,2\n2,4,2\n3,5,2\n3,9,NA\n4,4,2\n5,5,2\n";
    JsonNode result = piping(table, "fit - --seed 1 --model y=a+b*t --sigma s --json").json();
    assertThat(result.get("chi_squared").doubleValue()).isCloseTo(2.4 / 4, within(1e-9));
    assertThat(result.at("/covariance/1/1").doubleValue()).isCloseTo(4 / 10.0, within(1e-9));
    assertThat(result.get("skipped_rows")).hasToString("[5]");
  }

  @Test
  void wildRowsAreNamedByTheirLines() throws IOException {
    String table = "# a note\nt,y\n1,2.1\n2,\n3,5.9\n4,8.1\n5,70\n6,12\n7,13.9\n8,16.1\n9,18\n";
    Invocation run = piping(table, "fit - --seed 1 --model y=b*t --robust --json");
    assertThat(run.err()).contains("left out as wild").contains("line 7");
    assertThat(run.json().get("wild_rows")).hasToString("[7]");
    assertThat(run.json().at("/parameters/b").doubleValue()).isCloseTo(2, within(0.01));
  }

  @Test
  void thePrintedDigitsGiveThePrintedSum() {
    double[] y = {2.1, 3.9, 5.2, 4.4, 3.3, 0.7};
    StringBuilder table = new StringBuilder("t,y\n");
    for (int i = 0; i < y.length; i++) {
      table.append(1_000_000 + i).append(',').append(y[i]).append('\n');
    }
    String out = piping(table.toString(), "fit - --seed 1 --model y=a+b*t+c*t^2").out();
    double[] shown =
        out.lines()
            .limit(4)
            .mapToDouble(line -> Double.parseDouble(line.split(" +", -1)[1]))
            .toArray();
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      double t = 1_000_000 + i;
      sum += Math.pow(y[i] - (shown[0] + shown[1] * t + shown[2] * (t * t)), 2);
    }
    assertThat(sum).isCloseTo(shown[3], within(1e-6));
  }

  @Test
  void runOptionsApply() throws IOException {
    JsonNode result = fit("y=a+b*t --optimizer cma-es --max-evals 50 --json").json();
    assertThat(result.get("optimizer").textValue()).startsWith("cma-es");
    assertThat(result.get("evaluations").intValue()).isEqualTo(50);
  }

  @Test
  void aSavedModelPredictsItsLeftSide(@TempDir Path folder) {
    Path file = folder.resolve("line.json");
    assertThat(fit("10*y=a+b*t --save " + file).status()).isZero();
    String out = piping("t\n10\n", "predict " + file + " -").out();
    assertThat(out).startsWith("t,prediction");
    assertThat(Double.parseDouble(out.substring(out.lastIndexOf(',') + 1)))
        .isCloseTo(82, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "y=a*tt --var a=1, --var tt=1",
    "y=a*x, uses none of the columns",
    "z=a*t, unknown column",
    "y=a*site, 'line 2, column 1'",
    "log(4.5-y)=a*t, line 4",
    "y=a*t --var a=1 --var b=1, does not use the parameter",
    "y=a*t --sigma s, unknown column",
    "y=a*t --hold-out 0.1, leave out",
    "y=a*t --network mlp, either"
  })
  void aMistakeIsNamed(String rest, String reason) {
    Invocation run = fit(rest);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains(reason);
  }
}
