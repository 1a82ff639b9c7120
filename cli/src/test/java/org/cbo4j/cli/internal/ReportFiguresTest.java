package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.cli.internal.WrittenReport.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cbo4j.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The numbers that a report draws. */
class ReportFiguresTest {
  @TempDir Path folder;

  private WrittenReport report(String input, String line) throws IOException {
    Path file = folder.resolve("r.html");
    Invocation run = Invocation.piping(input, line + " --seed 1 --threads 1 --report " + file);
    assertThat(run.status()).as(run.err()).isZero();
    return WrittenReport.of(file);
  }

  @Test
  void theLandscapeIsTheFunctionOfTheFreeVariablesWithinTheirBounds() throws IOException {
    JsonNode map =
        report(
                "",
                "minimize --formula a+c*log(b) --var a=0:2 --var c=3:3 --var b=1e-4:1:log --max-steps 5")
            .figure("Landscape and swarm");
    double[] xs = numbers(map.get("xs"));
    double[] ys = numbers(map.get("ys"));
    double[] expected = new double[xs.length * ys.length];
    Arrays.setAll(expected, i -> xs[i % xs.length] + 3 * Math.log(ys[i / xs.length]));
    assertThat(numbers(map.get("cells"))).containsExactly(expected, within(0.01));
    assertThat(map.get("y").toString()).isEqualTo("{\"label\":\"b\",\"log\":true}");
    assertThat(Arrays.stream(xs)).allMatch(x -> x > 0 && x < 2);
    assertThat(Arrays.stream(ys)).allMatch(y -> y > 1e-4 && y < 1);
  }

  @Test
  void theFirstFrameIsTheGivenSwarmAndColoursItsSurroundings() throws IOException {
    JsonNode map =
        report(
                "1,2\n9,8\n",
                "minimize --formula x1+x2 --bounds 0:10 --maximize --start-from -"
                    + " --optimizer adam-cbo(particles=2) --max-evals 3")
            .figure("Landscape and swarm");
    assertThat(numbers(map.at("/frames/0/x"))).containsExactlyInAnyOrder(1, 9);
    assertThat(numbers(map.at("/frames/0/y"))).containsExactlyInAnyOrder(2, 8);
    assertThat(numbers(map.get("cells"))).startsWith(3).endsWith(17).containsOnly(3, 17);
  }

  @Test
  void aNegativeMaximumRisesOnALinearAxisAndIsShownInDetail() throws IOException {
    WrittenReport page = report("", "minimize --formula -1-x1^2 --maximize --max-evals 500");
    double[] values = page.series("Convergence", 0, "y");
    assertThat(values).isSorted();
    assertThat(values[values.length - 1]).isCloseTo(-1, within(1e-4));
    assertThat(page.figure("Convergence").at("/y/log").asBoolean()).isFalse();
    assertThat(page.figure("Convergence in detail").at("/y/log").asBoolean()).isTrue();
  }

  @Test
  void aLongRunIsThinnedToItsLastEvaluation() throws IOException {
    WrittenReport page =
        report(
            "",
            "minimize sphere --dim 2 --optimizer adam-cbo(particles=4,sigma=1) --max-steps 50000");
    assertThat(page.series("Convergence", 0, "x")).hasSizeBetween(500, 1501).endsWith(200_001);
    assertThat(Files.size(folder.resolve("r.html"))).isLessThan(300_000);
  }

  @Test
  void aFitShowsItsRowsItsCurveAndItsResiduals() throws IOException {
    // The least-squares line through these rows is y = 2x + 1.
    WrittenReport page = report("x,y\n0,2\n1,1\n2,6\n", "fit - --model y=a*x+b --max-evals 300");
    assertThat(page.series("Data and model", 0, "y")).containsExactly(2, 1, 6);
    assertThat(page.series("Residuals", 0, "y"))
        .containsExactly(new double[] {1, -2, 1}, within(1e-4));
    double[] line =
        Arrays.stream(page.series("Data and model", 1, "x")).map(x -> 2 * x + 1).toArray();
    assertThat(page.series("Data and model", 1, "y")).containsExactly(line, within(1e-4));
    // At x = 0 the band is 1 ± t·s·√(1/3 + 1/2), with s² = 6 and t = 12.7, cut off at twice the
    // range.
    assertThat(page.series("Data and model", 2, "y")).startsWith(16).endsWith(-9);
  }

  @Test
  void aFitNamesItsTable() throws IOException {
    String rows = "x,y\n0,2\n1,1\n2,6\n";
    assertThat(report(rows, "fit - --model y=a*x+b --max-evals 50").html())
        .contains("<h1>cbo fit: y=a*x+b, on standard input</h1>");
    Path table = Files.writeString(folder.resolve("<b>&.csv"), rows);
    assertThat(report("", "fit " + table + " --network mlp --max-steps 1").html())
        .contains("a network, on &lt;b>&amp;.csv</h1>", "<dd>" + folder + "/&lt;b>&amp;.csv</dd>");
  }

  @Test
  void aFittedCurveDoesNotCrossItsPole() throws IOException {
    JsonNode curve =
        report(
                "x,y\n0,-0.5\n1,-1\n1.999,-1000\n2.001,1000\n3,1\n7,0.2\n",
                "fit - --model y=a/(x-2) --max-evals 50")
            .figure("Data and model")
            .at("/series/1/y");
    for (int i = 1; i < curve.size(); i++) {
      assertThat(curve.get(i - 1).asDouble() * curve.get(i).asDouble())
          .isGreaterThanOrEqualTo(-0.0);
    }
    assertThat(curve).filteredOn(JsonNode::isNull).hasSize(1);
  }

  @Test
  void aNetworkOfTwoInputsShowsHeldOutRowsApart() throws IOException {
    JsonNode chart =
        report("a,b,y\n0,0,1\n1,0,2\n0,1,3\n1,1,4\n2,1,5\n", "fit - --network mlp --max-steps 2")
            .figure("Predicted against observed");
    assertThat(chart.findValuesAsText("name"))
        .containsExactly("training rows", "held-out rows", "perfect fit");
    assertThat(List.of(chart.at("/series/0/x").size(), chart.at("/series/1/x").size()))
        .containsExactly(4, 1);
  }

  @Test
  void theErrorMapIsThatOfTheSavedModel() throws IOException {
    Path saved = folder.resolve("u.json");
    WrittenReport page =
        report(
            "",
            "pde poisson --var x=0:2 --var y=0:1 --var z=2:4 --boundary x-2*y+z --exact x-2*y+z"
                + " --network mlp(hidden=[2]) --optimizer adam --max-steps 2 --save "
                + saved);
    Model model = Model.load(saved);
    JsonNode map = page.figure("Error");
    double x = map.at("/xs/7").asDouble();
    double y = map.at("/ys/30").asDouble();
    assertThat(map.get("cells").get(30 * map.get("xs").size() + 7).asDouble())
        .isCloseTo(Math.abs(model.predict(x, y, 3) - (x - 2 * y + 3)), within(1e-3));
    assertThat(page.series("Profile along z", 1, "y")).startsWith(2).endsWith(4);
  }

  @Test
  void profilesLeaveTheCentreIfTheSolutionIsZeroAlongItsLines() throws IOException {
    WrittenReport page =
        report(
            "",
            "pde poisson --dim 2 --boundary x1*x2 --exact x1*x2 --optimizer adam --max-steps 300");
    assertThat(page.series("Profile along x1", 1, "y")).startsWith(0.5).endsWith(-0.5);
    assertThat(page.html()).contains("25% of their ranges");
  }

  @Test
  void anEquationOnALineHasAProfileAndAnErrorCurve() throws IOException {
    WrittenReport page = report("", "pde singular --dim 1 --optimizer adam --max-steps 2");
    double[] network = page.series("Profile along x1", 0, "y");
    double[] x = page.series("Error", 0, "x");
    Arrays.setAll(network, i -> network[i] - Math.sqrt(Math.abs(x[i])));
    assertThat(page.series("Error", 0, "y")).containsExactly(network, within(1e-4));
  }
}
