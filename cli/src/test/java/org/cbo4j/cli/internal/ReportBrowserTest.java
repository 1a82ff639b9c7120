package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cbo4j.cli.internal.shell.Shell;
import org.cbo4j.report.figure.Axis;
import org.cbo4j.report.figure.Block;
import org.cbo4j.report.figure.Page;
import org.cbo4j.report.figure.Series;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

class ReportBrowserTest {
  private static final String HOSTILE =
      "</script><!--<script>document.title='x'</script><img src=x>&amp;\"'\u2028é--a";

  /** For each figure, the pixels of its canvas that have a colour, as no axis has. */
  private static final String COLOURED =
      """
      return [...document.querySelectorAll("figure")].map((figure) => {
        const canvas = figure.querySelector("canvas");
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        let count = 0;
        for (let i = 0; i < data.length; i += 4) {
          if (data[i + 3] > 150 && Math.abs(data[i] - data[i + 2]) > 50) count++;
        }
        return count;
      });
      """;

  @TempDir static Path folder;
  private static ChromeDriver browser;
  private Path file;

  @BeforeAll
  static void start() {
    browser = Browser.start(folder.resolve("profile"));
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void thePageComplainedOfNothingAndAskedForNothing() throws IOException {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    List<String> requests = new ArrayList<>();
    for (LogEntry entry : browser.manage().logs().get("performance")) {
      JsonNode event = new ObjectMapper().readTree(entry.getMessage()).get("message");
      if (event.at("/params/documentURL").asText().startsWith("file:")) {
        requests.add(event.at("/params/request/url").asText());
      }
    }
    assertThat(requests).containsExactly(file.toUri().toString());
  }

  private void open(List<String> command) throws IOException {
    file = Files.createTempFile(folder, "report", ".html");
    List<String> arguments = new ArrayList<>(command);
    arguments.addAll(List.of("--seed", "1", "--threads", "1", "--report", file.toString()));
    Invocation run = Invocation.cbo(arguments);
    assertThat(run.status()).as(run.err()).isZero();
    browser.get(file.toUri().toString());
  }

  private void open(Page page) throws IOException {
    file = Files.createTempFile(folder, "page", ".html");
    page.write(file);
    browser.get(file.toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static String text(String selector) {
    return find(selector).getDomProperty("textContent");
  }

  /** Moves the pointer to a place in the first figure, in shares of its plot from the top left. */
  private static Actions pointAt(Actions actions, double across, double down) {
    WebElement plot = find(".u-over");
    Dimension size = plot.getSize();
    return actions.moveToElement(
        plot, (int) ((across - 0.5) * size.width), (int) ((down - 0.5) * size.height));
  }

  private static Actions actions() {
    return new Actions(browser, Duration.ZERO);
  }

  private static double[] tipAt(double across, double down) {
    pointAt(actions(), across, down).perform();
    return text(".tip")
        .lines()
        .filter(line -> line.contains(": "))
        .mapToDouble(line -> Double.parseDouble(line.replaceAll(".*: ", "").replace('−', '-')))
        .toArray();
  }

  private static void zoomToTopLeftQuarter() {
    pointAt(pointAt(actions(), 0.005, 0.005).clickAndHold(), 0.5, 0.5).release().perform();
  }

  private static void assertDrawn(int figures) {
    assertThat((List<?>) browser.executeScript(COLOURED))
        .hasSize(figures)
        .allMatch(count -> ((Number) count).intValue() > 20);
  }

  @Test
  void aLandscapeShowsValuesZoomsAndPlays() throws IOException {
    open(
        List.of(
            "minimize",
            "--formula",
            "x1 + 10*x2",
            "--bounds",
            "0:8",
            "--optimizer",
            "adam-cbo",
            "--max-steps",
            "4"));
    assertDrawn(browser.findElements(By.tagName("figure")).size());
    assertThat(tipAt(0.25, 0.25)).containsExactly(new double[] {62, 2, 6}, within(0.9));
    zoomToTopLeftQuarter();
    assertThat(tipAt(0.25, 0.25)).containsExactly(new double[] {71, 1, 7}, within(0.9));
    find(".reset").click();
    assertThat(tipAt(0.75, 0.75)).containsExactly(new double[] {26, 6, 2}, within(0.9));

    String picture = "return document.querySelector('canvas').toDataURL()";
    Object first = browser.executeScript(picture);
    find("input").sendKeys(Keys.ARROW_RIGHT);
    assertThat(text("output")).isEqualTo("step 2");
    assertThat(browser.executeScript(picture)).isNotEqualTo(first);
    browser.executeAsyncScript(
        """
        const button = document.querySelector(".player button");
        button.click();
        setInterval(() => button.textContent === "Play" && arguments[0](), 20);
        """);
    assertThat(text("output")).isEqualTo("step 4");
  }

  @Test
  void aChartOnALogAxisShowsValuesAndZooms() throws IOException {
    double[] x = IntStream.rangeClosed(0, 8).asDoubleStream().toArray();
    double[] y = {1, 1e-10, 1e-20, 1e-30, 1e-40, Double.NaN, 1e-60, 0, 1e-80};
    open(
        new Page(
            "",
            List.of(
                new Block.Chart(
                    "", Axis.linear("x"), Axis.log("y"), List.of(Series.line("", x, y))))));
    assertThat(tipAt(0.5, 0.5)).containsExactly(4, 1e-40);
    zoomToTopLeftQuarter();
    assertThat(tipAt(0.5, 0.5)).containsExactly(2, 1e-20);
    actions().doubleClick().perform();
    assertThat(tipAt(0.75, 0.75)).containsExactly(6, 1e-60);
  }

  @Test
  void theTipNamesTheStageOnALogAxis() throws IOException {
    double[] x = {1, 10, 100, 1000, 10_000};
    List<Block.Stage> stages =
        List.of(new Block.Stage("early", 0, 100), new Block.Stage(HOSTILE, 100, 10_000));
    Block chart =
        new Block.Chart("", Axis.log("x"), Axis.log("y"), List.of(Series.line("", x, x)), stages);
    open(new Page("", List.of(chart)));
    assertThat(text(".stages")).isEqualTo("early 1%" + HOSTILE + " 99%");
    pointAt(actions(), 0.45, 0.5).perform();
    assertThat(text(".tip")).endsWith("early ran from 1 to 100");
    pointAt(actions(), 0.55, 0.5).perform();
    assertThat(text(".tip")).endsWith(HOSTILE + " ran from 101 to 10000");
  }

  /** In the bowl x² + y² over [−1, 1]², a share of πv/4 of the cells lies below v ≤ 1. */
  @Test
  void theColourBarGoesByRankAndItsNumbersAreTrue() throws IOException {
    open(List.of("minimize", "--formula", "x1^2 + x2^2", "--bounds", "-1:1", "--max-steps", "2"));
    List<WebElement> labels = browser.findElements(By.cssSelector(".labels div"));
    assertThat(labels).hasSize(8);
    for (WebElement label : labels.subList(0, 6)) {
      double value = Double.parseDouble(label.getDomProperty("textContent").replace('−', '-'));
      double top = Double.parseDouble(label.getDomAttribute("style").replaceAll("top: |%;", ""));
      assertThat(1 - top / 100).isCloseTo(Math.sqrt(Math.PI * value / 4), within(0.02));
    }
  }

  @Test
  void awkwardNumbersAreDrawn() throws IOException {
    double[][] cases = {
      {0, 0}, {5, 5}, {-7e307, 7e307}, {1e-320, 2e-320}, {1, Math.nextUp(1.0)}, {1e-300, 1e300}
    };
    List<Block> charts = new ArrayList<>();
    for (double[] values : cases) {
      Series series = Series.points("", values, values);
      charts.add(
          new Block.Chart("", Axis.linear(""), new Axis("", values[0] > 0), List.of(series)));
    }
    open(new Page("", charts));
    assertDrawn(cases.length);
  }

  @Test
  void hostileNamesStayText() throws IOException {
    Path table = folder.resolve("hostile.csv");
    String name = HOSTILE.replace("\u2028", "");
    Files.writeString(table, "x,\"" + name.replace("\"", "\"\"") + "\"\n1,2\n2,3\n3,5\n4,9\n5,7\n");
    open(
        List.of(
            "fit", table.toString(), "--network", "mlp", "--response", name, "--max-steps", "3"));
    assertThat(browser.getTitle()).startsWith("cbo fit");
    assertThat(text("pre")).contains(Shell.word(name));
    pointAt(actions(), 0.5, 0.5).perform();
    assertThat(text(".tip")).contains(name);
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
  }

  @Test
  void everyBlockKeepsItsTextAndFitsANarrowWindow() throws IOException {
    String name = HOSTILE + "w".repeat(100);
    List<String> two = List.of(name, name);
    Axis axis = Axis.linear(name);
    double[] x = {0, 1};
    Series series = Series.line(name, x, x);
    Block.Heatmap map = new Block.Heatmap(name, axis, axis, axis, x, x, new double[][] {x, x});
    browser.manage().window().setSize(new Dimension(500, 1600));
    open(
        new Page(
            name,
            List.of(
                new Block.Heading(name),
                new Block.Text(name),
                new Block.Command(name),
                new Block.Facts(List.of(two)),
                new Block.Table(two, List.of(two)),
                new Block.Chart(name, axis, axis, List.of(series)),
                map)));
    Object overflow =
        browser.executeScript(
            "const e = document.documentElement; return e.scrollWidth - e.clientWidth");
    browser.manage().window().setSize(new Dimension(1280, 1600));
    assertThat(overflow).isEqualTo(0L);
    assertThat(
            List.of(
                "h1", "h2", "p", "pre", "dt", "dd", "th", "td", "figcaption", ".legend", ".name"))
        .allSatisfy(selector -> assertThat(text(selector)).isEqualTo(name));
  }

  @Test
  void anEquationIsDrawn() throws IOException {
    open(List.of("pde", "poisson", "--optimizer", "adam", "--max-steps", "2"));
    assertDrawn(4);
  }
}
