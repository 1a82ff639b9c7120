package org.cbo4j.objectives;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cbo4j.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class NistTest {
  static final List<String> SETS =
      List.of(
          "Bennett5",
          "BoxBOD",
          "Chwirut1",
          "DanWood",
          "ENSO",
          "Eckerle4",
          "Gauss1",
          "Gauss2",
          "Hahn1",
          "Lanczos1",
          "Lanczos3",
          "MGH09",
          "MGH17",
          "Misra1a",
          "Misra1b",
          "Misra1c",
          "Nelson",
          "Rat42");

  @ParameterizedTest
  @FieldSource("SETS")
  void bothStartsReachTheCertifiedSumAndErrors(String name) throws IOException {
    NistSet set = read(name);
    for (int start = 0; start < 2; start++) {
      // A tenth of the effort keeps the test quick, and makes it no easier.
      Solver solver = Solver.builder().optimizer("least-squares(effort=0.1)").seed(start).build();
      FittedModel fitted = set.fitFromStart(start).run(solver);
      assertThat(fitted.warnings()).isEmpty();
      if (name.equals("Lanczos1")) {
        assertThat(fitted.rss()).isLessThan(1e-20);
        continue;
      }
      assertThat(fitted.rss()).isCloseTo(set.rss(), withinPercentage(1e-6));
      double[] errors =
          fitted.standardErrors().values().stream().mapToDouble(e -> e).sorted().toArray();
      for (int j = 0; j < errors.length; j++) {
        assertThat(errors[j]).isCloseTo(set.sortedErrors()[j], withinPercentage(0.01));
      }
    }
  }

  @ParameterizedTest
  @FieldSource("SETS")
  void aLambdaReachesThemInOneCall(String name) throws IOException {
    NistSet set = read(name);
    for (int start = 0; start < 2; start++) {
      FittedModel fitted = fitLambda(name, set, set.start(start));
      if (name.equals("Lanczos1")) {
        assertThat(fitted.rss()).isLessThan(1e-20);
        continue;
      }
      assertThat(fitted.rss()).isCloseTo(set.rss(), withinPercentage(1e-6));
      // Terms of one form may change places, and a width may change its sign.
      double[] errors = Arrays.stream(Fits.errors(fitted)).sorted().toArray();
      double[] found = Arrays.stream(fitted.result().x()).map(Math::abs).sorted().toArray();
      double[] certified = Arrays.stream(set.certified()).map(Math::abs).sorted().toArray();
      for (int j = 0; j < errors.length; j++) {
        assertThat(errors[j]).isCloseTo(set.sortedErrors()[j], withinPercentage(0.01));
        assertThat(found[j]).isCloseTo(certified[j], withinPercentage(0.01));
      }
    }
  }

  static FittedModel fitLambda(String name, NistSet set, double[] start) {
    if (!name.equals("Nelson")) {
      return ModelFit.fit(curve(name), set.column(1), set.column(0), start);
    }
    double[] time = set.column(1);
    double[] temperature = set.column(2);
    double[][] rows = new double[time.length][];
    Arrays.setAll(rows, i -> new double[] {time[i], temperature[i]});
    return ModelFit.fit(
        (x, b) -> b[0] - b[1] * x[0] * exp(-b[2] * x[1]),
        rows,
        Fits.map(set.column(0), StrictMath::log),
        start);
  }

  private static CurveFunction curve(String name) {
    return switch (name) {
      case "Bennett5" -> (x, b) -> b[0] * pow(b[1] + x, -1 / b[2]);
      case "BoxBOD", "Misra1a" -> (x, b) -> b[0] * (1 - exp(-b[1] * x));
      case "Chwirut1" -> (x, b) -> exp(-b[0] * x) / (b[1] + b[2] * x);
      case "DanWood" -> (x, b) -> b[0] * pow(x, b[1]);
      case "ENSO" ->
          (x, b) ->
              b[0]
                  + wave(x, 12, b[1], b[2])
                  + wave(x, b[3], b[4], b[5])
                  + wave(x, b[6], b[7], b[8]);
      case "Eckerle4" -> (x, b) -> b[0] / b[1] * exp(-0.5 * pow((x - b[2]) / b[1], 2));
      case "Gauss1", "Gauss2" ->
          (x, b) ->
              b[0] * exp(-b[1] * x)
                  + b[2] * exp(-pow((x - b[3]) / b[4], 2))
                  + b[5] * exp(-pow((x - b[6]) / b[7], 2));
      case "Hahn1" ->
          (x, b) ->
              (b[0] + x * (b[1] + x * (b[2] + x * b[3])))
                  / (1 + x * (b[4] + x * (b[5] + x * b[6])));
      case "Lanczos1", "Lanczos3" ->
          (x, b) -> b[0] * exp(-b[1] * x) + b[2] * exp(-b[3] * x) + b[4] * exp(-b[5] * x);
      case "MGH09" -> (x, b) -> b[0] * (x * x + x * b[1]) / (x * x + x * b[2] + b[3]);
      case "MGH17" -> (x, b) -> b[0] + b[1] * exp(-x * b[3]) + b[2] * exp(-x * b[4]);
      case "Misra1b" -> (x, b) -> b[0] * (1 - pow(1 + b[1] * x / 2, -2));
      case "Misra1c" -> (x, b) -> b[0] * (1 - pow(1 + 2 * b[1] * x, -0.5));
      case "Rat42" -> (x, b) -> b[0] / (1 + exp(b[1] - b[2] * x));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static double wave(double x, double period, double cosine, double sine) {
    double angle = 2 * Math.PI * x / period;
    return cosine * StrictMath.cos(angle) + sine * StrictMath.sin(angle);
  }

  static NistSet read(String name) throws IOException {
    Path file = Path.of(System.getProperty("cbo4j.shared", "absent"), "nist", name + ".dat");
    assumeTrue(Files.exists(file), "needs NIST's files in the folder cbo4j.shared");
    return new NistSet(file);
  }
}
