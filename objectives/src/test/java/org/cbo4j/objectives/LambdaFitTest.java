package org.cbo4j.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cbo4j.objectives.Fits.errors;
import static org.cbo4j.objectives.Fits.grid;
import static org.cbo4j.objectives.Fits.map;
import static org.cbo4j.objectives.Fits.noisy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cbo4j.InvalidInputException;
import org.cbo4j.RunFailedException;
import org.cbo4j.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LambdaFitTest {
  private static final double[] START = {20, 50, 0.1};
  private static final double[] X = grid(0, 1.5, 30);
  private static final double[] Y = cooling(X);
  private static final FittedModel PLAIN = ModelFit.fit(LambdaFitTest::cool, X, Y, START);

  private final AtomicLong calls = new AtomicLong();

  private static double cool(double x, double[] p) {
    return p[0] + p[1] * StrictMath.exp(-p[2] * x);
  }

  private static double[] cooling(double[] x) {
    return noisy(x, t -> cool(t, new double[] {21, 69, 0.07}), 0.4, 1);
  }

  private double counted(double x, double[] p) {
    calls.incrementAndGet();
    return cool(x, p);
  }

  private static ModelFit.Builder named(ModelFit.Builder builder) {
    return builder
        .parameter("room", Variable.near(20))
        .parameter("gap", Variable.near(50))
        .parameter("rate", Variable.near(0.1));
  }

  private static void assertSameFit(FittedModel fitted, FittedModel expected, double share) {
    for (int j = 0; j < errors(expected).length; j++) {
      double error = errors(expected)[j];
      assertThat(fitted.result().x()[j]).isCloseTo(expected.result().x()[j], within(share * error));
      assertThat(errors(fitted)[j]).isCloseTo(error, within(share * error));
    }
  }

  @Test
  void aLineHasTheTextbookEstimatesCovarianceAndBand() {
    double[] x = grid(1, 1, 12);
    double[] y = noisy(x, t -> 3 + 2 * t, 1, 5);
    double mean = 6.5;
    double sxx = 143;
    double slope = IntStream.range(0, 12).mapToDouble(i -> (x[i] - mean) * y[i]).sum() / sxx;
    double intercept = Arrays.stream(y).sum() / 12 - slope * mean;
    double variance =
        IntStream.range(0, 12).mapToDouble(i -> Math.pow(y[i] - intercept - slope * x[i], 2)).sum()
            / 10;

    FittedModel line = ModelFit.fit((t, p) -> p[0] + p[1] * t, x, y, 0, 0);

    assertThat(line.warnings()).isEmpty();
    assertThat(line.result().x()).containsExactly(new double[] {intercept, slope}, within(1e-8));
    assertThat(line.standardErrors().get("p1")).isCloseTo(Math.sqrt(variance / sxx), within(1e-8));
    assertThat(line.covariance()[0])
        .containsExactly(
            new double[] {variance * (1.0 / 12 + mean * mean / sxx), -variance * mean / sxx},
            within(1e-8));
    assertThat(line.model().predict(20)).isCloseTo(intercept + 20 * slope, within(1e-7));
    // Student's t for 10 degrees of freedom.
    assertThat(line.confidenceBand(new double[][] {{mean}})[0])
        .isCloseTo(2.228139 * Math.sqrt(variance / 12), within(1e-6));
  }

  @Test
  void aLambdaGetsTheFitOfTheSameFormula() {
    double[] sigma = map(X, t -> 0.4 + t / 100);
    FittedModel formula =
        Fits.descend(named(Fits.on("y = room + gap*exp(-rate*x)", X, Y)).sigma(sigma));
    FittedModel lambda =
        named(ModelFit.builder(LambdaFitTest::cool, X, Y)).sigma(sigma).build().run();
    assertSameFit(lambda, formula, 1e-4);
    assertThat(lambda.chiSquared()).isPresent();
    assertThat(lambda.parameters().keySet()).containsExactly("room", "gap", "rate");
  }

  @Test
  void severalInputsComeInARow() {
    double[][] rows = {{1, 2}, {2, 1}, {3, 5}, {4, 3}, {5, 4}};
    double[] y = Arrays.stream(rows).mapToDouble(x -> 3 * x[0] * x[0] / x[1]).toArray();
    FittedModel fitted = ModelFit.fit((x, p) -> p[0] * Math.pow(x[0], p[1]) / x[1], rows, y, 1, 1);
    assertThat(fitted.result().x()).containsExactly(new double[] {3, 2}, within(1e-9));
    assertThat(fitted.model().predict(10, 4)).isCloseTo(75, within(1e-7));
    assertThat(fitted.warnings()).isEmpty();
  }

  @Test
  void aSimulatorPredictsEveryRowThoughOneIsMissing() {
    double[] y = Y.clone();
    y[3] = Double.NaN;
    FittedModel simulated = ModelFit.fit(p -> map(X, t -> cool(t, p)), y, START);
    assertSameFit(simulated, ModelFit.fit(LambdaFitTest::cool, X, y, START), 1e-9);
    assertThat(simulated.skippedRows()).containsExactly(3);
    assertThat(simulated.model().predict(3)).isEqualTo(cool(X[3], simulated.result().x()));
    assertThat(simulated.confidenceBand(new double[][] {{3}})[0]).isBetween(0.1, 0.5);
    assertRefused(() -> simulated.model().predict(0.5), "from 0 to 29, not 0.5");
    assertRefused(() -> simulated.confidenceBand(new double[][] {{30}}), "from 0 to 29, not 30");
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 100, 1000, 20_000})
  void aFairStartTakesAboutAHundredPassesAtMost(int rows) {
    double[] x = grid(0, 45.0 / rows, rows);
    FittedModel fitted = ModelFit.fit(this::counted, x, cooling(x), START);
    assertThat(fitted.predictions()).hasSameSizeAs(fitted.residuals());
    assertThat(fitted.warnings()).isEmpty();
    assertThat(calls.get()).isLessThan(120L * rows);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 40, 300})
  void aLimitBoundsTheCallsOfAnyModel(int limit) {
    Random noise = new Random(1);
    for (CurveFunction model :
        List.<CurveFunction>of(
            (x, p) -> counted(x, p) * 0,
            (x, p) -> counted(x, p) + noise.nextGaussian(),
            this::counted)) {
      calls.set(0);
      ModelFit fit = named(ModelFit.builder(model, X, Y)).build();
      FittedModel fitted = fit.run(fit.solver().maxEvaluations(limit).seed(1).build());
      assertThat(fitted.result().evaluations()).isLessThanOrEqualTo(limit);
      assertThat(calls.get() / X.length).isLessThanOrEqualTo(limit + 200 * 3);
      if (fitted.rss() > 1.1 * PLAIN.rss()) {
        assertThat(fitted.warnings()).isNotEmpty();
      }
    }
  }

  @Test
  void aPoorFirstMinimumIsLeftTheSameWayEveryTime() {
    FittedModel far = ModelFit.fit(LambdaFitTest::cool, X, Y, 1, 1, 40);
    assertSameFit(far, PLAIN, 1e-3);
    assertThat(ModelFit.fit(LambdaFitTest::cool, X, Y, 1, 1, 40).result().x())
        .isEqualTo(far.result().x());
  }

  @Test
  void aWrongFrequencyIsNeverPassedInSilenceAndTheFullSearchMendsIt() {
    double[] x = grid(0, 0.25, 80);
    double[] y = noisy(x, t -> 2 * StrictMath.sin(3 * t), 0.2, 1);
    int wrong = 0;
    for (double start : new double[] {0.001, 0.01, 0.1, 1, 2, 5}) {
      FittedModel fitted = ModelFit.fit((t, p) -> p[0] * StrictMath.sin(p[1] * t), x, y, 1, start);
      boolean right = fitted.rss() < 80 * 0.1;
      assertThat(fitted.warnings().toString().contains("local minimum")).isEqualTo(!right);
      wrong += right ? 0 : 1;
    }
    assertThat(wrong).isPositive();
    ModelFit fit =
        ModelFit.builder((t, p) -> p[0] * StrictMath.sin(p[1] * t), x, y)
            .parameter("a", Variable.near(1))
            .parameter("w", Variable.near(0.01))
            .build();
    FittedModel global =
        fit.run(fit.solver().optimizer("least-squares(effort=0.25)").seed(1).build());
    assertThat(global.parameters().get("w")).isCloseTo(3, withinPercentage(1));
    assertThat(global.warnings()).isEmpty();
  }

  @Test
  void aPlateauIsNamed() {
    FittedModel fitted = ModelFit.fit(LambdaFitTest::cool, X, Y, 20, 50, 1e12);
    assertThat(fitted.warnings().get(0)).startsWith("not identifiable: p2");
    assertThat(fitted.standardErrors().get("p2")).isNaN();
  }

  @Test
  void aLinearModelNeedsNoSearchHoweverBadlyItFits() {
    FittedModel line = ModelFit.fit((x, p) -> p[0] + p[1] * x, X, Y, 1, 1);
    assertThat(line.result().evaluations()).isLessThan(50);
    assertThat(line.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-4, 1e-2})
  void aSlightlyRoughModelIsFittedAllTheSame(double stair) {
    assertSameFit(
        ModelFit.fit((x, p) -> stair * Math.rint(cool(x, p) / stair), X, Y, START), PLAIN, 0.1);
  }

  @Test
  void aVeryNoisyModelHasNoStandardErrors() {
    Random noise = new Random(1);
    FittedModel fitted = ModelFit.fit((x, p) -> cool(x, p) + noise.nextGaussian(), X, Y, START);
    assertThat(errors(fitted)).containsOnly(Double.NaN);
    assertThat(fitted.warnings().toString()).contains("tighten its tolerance");
  }

  @Test
  void fixedBoundedAndWildAreAsForAFormula() {
    double[] y = Y.clone();
    y[7] += 25;
    FittedModel fitted =
        ModelFit.builder(LambdaFitTest::cool, X, y)
            .parameter("room", Variable.between(21, 21))
            .parameter("gap", Variable.near(50))
            .parameter("rate", Variable.between(0, 1))
            .robust(true)
            .build()
            .run();
    assertThat(fitted.wildRows()).containsExactly(7);
    assertThat(fitted.parameters().get("rate")).isCloseTo(0.07, within(0.002));
    assertThat(fitted.toString())
        .containsPattern("room = 21 +\\(fixed\\)")
        .containsPattern("rate = 0.0\\d+ +\\+/- 0.000")
        .contains("1 wild");
  }

  @Test
  void theLambdaMayKeepAndOverwriteItsArgumentsAndStaysOnThisThread() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    List<double[]> kept = new ArrayList<>();
    double[][] rows = Arrays.stream(X).mapToObj(x -> new double[] {x}).toArray(double[][]::new);
    FittedModel fitted =
        ModelFit.fit(
            (x, p) -> {
              threads.add(Thread.currentThread());
              double value = cool(x[0], p);
              kept.add(p);
              Arrays.fill(p, -1);
              x[0] = -1;
              return value;
            },
            rows,
            Y,
            START);
    assertThat(fitted.result().x()).isEqualTo(PLAIN.result().x());
    assertThat(kept.stream().flatMapToDouble(Arrays::stream).distinct()).containsExactly(-1.0);
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void anExceptionIsTheCauseAndNanIsAvoided() {
    assertThatThrownBy(() -> ModelFit.fit(LambdaFitTest::cool, X, Y, 20, 50))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("p0=20, p1=50")
        .hasCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
    assertThatThrownBy(() -> ModelFit.fit((x, p) -> Double.NaN, X, Y, 1))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("no value was finite");
    assertSameFit(
        ModelFit.fit((x, p) -> p[2] > 0.09 ? Double.NaN : cool(x, p), X, Y, START), PLAIN, 1e-3);
  }

  @Test
  void aSolverThatSkipsFailuresGoesAroundThem() {
    CurveFunction fussy =
        (x, p) -> {
          if (p[2] < 0.068) {
            throw new IllegalStateException("too slow");
          }
          return cool(x, p);
        };
    ModelFit fit = named(ModelFit.builder(fussy, X, Y)).build();
    assertThatThrownBy(fit::run).hasCauseInstanceOf(IllegalStateException.class);
    FittedModel fitted = fit.run(fit.solver().skipFailures(true).seed(1).build());
    assertSameFit(fitted, PLAIN, 1e-3);
    assertThat(fitted.toString()).contains("failed and were skipped");
  }

  @Test
  void aSimulatorMayReturnResidualsForDataOfZeros() {
    double[] zeros = new double[X.length];
    FittedModel fitted =
        ModelFit.fit(
            p -> IntStream.range(0, X.length).mapToDouble(i -> cool(X[i], p) - Y[i]).toArray(),
            zeros,
            START);
    assertSameFit(fitted, PLAIN, 1e-3);
    assertThat(fitted.warnings()).isEmpty();
    assertThat(fitted.result().evaluations()).isLessThan(120);
    assertThat(errors(ModelFit.fit((x, p) -> p[0] * StrictMath.exp(p[1] * x), X, zeros, 1, -1))[1])
        .isNaN();
  }

  @Test
  void aModelThatFailsAfterTheSearchKeepsItsParameters() {
    long search = PLAIN.result().evaluations() * X.length;
    FittedModel fitted =
        ModelFit.fit(
            (x, p) -> {
              if (calls.get() >= search) {
                throw new IllegalStateException("no licence");
              }
              return counted(x, p);
            },
            X,
            Y,
            START);
    assertThat(fitted.result().x()).isEqualTo(PLAIN.result().x());
    assertThat(errors(fitted)).containsOnly(Double.NaN);
    assertThat(fitted.warnings()).singleElement().asString().contains("no licence");
  }

  @Test
  void aFitThatWasCutShortResumesToTheSameBits(@TempDir Path folder) {
    Path file = folder.resolve("fit.ckpt");
    ModelFit fit = named(ModelFit.builder(LambdaFitTest::cool, X, Y)).build();
    assertThat(fit.run(fit.solver().seed(0).maxEvaluations(20).checkpoint(file).build()).rss())
        .isGreaterThan(PLAIN.rss());
    try (var run =
        fit.solver()
            .maxEvaluations(500)
            .build()
            .resume(file, fit.objective(), fit.objective().space().orElseThrow())) {
      assertThat(run.finish().x()).isEqualTo(PLAIN.result().x());
    }
  }

  @Test
  void wrongInputIsNamed(@TempDir Path folder) {
    double[] three = {1, 2, 3};
    assertRefused(() -> ModelFit.fit((x, p) -> p[0], X, three, 1), "x has 30 values and y has 3,");
    assertRefused(
        () -> named(ModelFit.builder(LambdaFitTest::cool, X, Y)).sigma(three).build(),
        "sigma has 3 values and y has 30,");
    assertRefused(
        () -> ModelFit.fit((x, p) -> p[0], new double[0], new double[0], 1), "has 0 rows");
    assertRefused(() -> ModelFit.fit((x, p) -> p[0], X, Y), "a first guess");
    assertRefused(() -> ModelFit.fit((x, p) -> p[0], X, Y, Double.NaN), "variable p0");
    assertRefused(
        () -> ModelFit.fit((x, p) -> p[0], three, new double[] {1, 1 / 0.0, 3}, 1), "row 2");
    assertRefused(() -> ModelFit.fit((x, p) -> p[0], new double[][] {X, X}, Y, 1), "2 rows of 30");
    assertRefused(
        () -> ModelFit.fit((x, p) -> p[0], new double[][] {{1}, {1, 2}, {3}}, three, 1),
        "row 2 has 2");
    assertThatThrownBy(() -> ModelFit.fit(p -> three, Y, 1))
        .hasMessageContaining("30 values of y, but returned 3");
    assertRefused(() -> ModelFit.builder(p -> three, three).column("x", three), "only a formula");
    assertThatThrownBy(() -> PLAIN.model().save(folder.resolve("model.json")))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("cannot be saved");
  }

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
