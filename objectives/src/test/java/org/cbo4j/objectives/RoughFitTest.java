package org.cbo4j.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cbo4j.objectives.Fits.errors;
import static org.cbo4j.objectives.Fits.grid;
import static org.cbo4j.objectives.Fits.map;
import static org.cbo4j.objectives.Fits.noisy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoughFitTest {
  private static final double[] START = {100, 0.3, 12};
  private static final double[] X = grid(0, 0.75, 40);
  private static final double[] Y = noisy(X, t -> grow(t, new double[] {120, 0.4, 14}), 3, 1);

  // From SciPy's curve_fit of the smooth model.
  private static final double[] PARAMETERS = {117.648, 0.415023, 13.8758};
  private static final double[] ERRORS = {1.066, 0.01632, 0.1125};

  private static double grow(double x, double[] p) {
    return p[0] / (1 + StrictMath.exp(-p[1] * (x - p[2])));
  }

  private static double round(double value, double step) {
    return step * Math.rint(value / step);
  }

  private static double digits(double value, int count) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(count)).doubleValue()
        : value;
  }

  private static Named<CurveFunction> model(String name, CurveFunction function) {
    return Named.of(name, function);
  }

  /** Rounds the rate and the midpoint's effect, and leaves the height smooth. */
  private static CurveFunction table(double step) {
    return (x, p) -> p[0] / (1 + StrictMath.exp(round(-p[1] * (x - p[2]), step)));
  }

  private static CurveFunction sampled(double deviation) {
    Random noise = new Random(1);
    return (x, p) -> grow(x, p) + deviation * noise.nextGaussian();
  }

  private static CurveFunction roundedMidpoint(double step) {
    return (x, p) -> grow(x, new double[] {p[0], p[1], round(p[2], step)});
  }

  static Stream<Named<CurveFunction>> mild() {
    return Stream.of(
        model("steps of 0.1", (x, p) -> round(grow(x, p), 0.1)),
        model("steps of 0.5", (x, p) -> round(grow(x, p), 0.5)),
        model("four digits", (x, p) -> digits(grow(x, p), 4)),
        model("floats", (x, p) -> (float) grow(x, p)),
        model("a table", table(0.01)),
        model("a rounded parameter", roundedMidpoint(0.005)),
        model("noise", sampled(0.05)));
  }

  static Stream<Named<CurveFunction>> coarse() {
    return Stream.of(
        model("steps of 10", (x, p) -> round(grow(x, p), 10)),
        model("a table", table(0.5)),
        model("a whole parameter", roundedMidpoint(1)),
        model("noise", sampled(2)));
  }

  @ParameterizedTest
  @MethodSource("mild")
  void mildRoughnessLeavesTheSmoothFitAndItsBand(CurveFunction model) {
    FittedModel fitted = ModelFit.fit(model, X, Y, START);
    assertThat(fitted.warnings()).isEmpty();
    for (int j = 0; j < START.length; j++) {
      assertThat(fitted.result().x()[j]).isCloseTo(PARAMETERS[j], within(0.3 * ERRORS[j]));
      assertThat(errors(fitted)[j]).isCloseTo(ERRORS[j], withinPercentage(5));
    }
    double[][] middle = {{14}};
    assertThat(fitted.confidenceBand(middle)[0])
        .isCloseTo(
            ModelFit.fit(RoughFitTest::grow, X, Y, START).confidenceBand(middle)[0],
            withinPercentage(10));
  }

  @ParameterizedTest
  @MethodSource("coarse")
  void coarseRoughnessIsNamedAndLeavesNoError(CurveFunction model) {
    AtomicLong calls = new AtomicLong();
    FittedModel fitted =
        ModelFit.fit(
            p -> {
              calls.incrementAndGet();
              return map(X, x -> model.value(x, p));
            },
            Y,
            START);
    assertThat(errors(fitted)).containsOnly(Double.NaN);
    assertThat(fitted.warnings().toString())
        .contains("the model is too rough")
        .doesNotContain("not identifiable");
    assertThat(calls.get() - fitted.result().evaluations()).isLessThanOrEqualTo(200 * 3);
  }

  @Test
  void theKinksOfACoarseInterpolationAreNamed() {
    CurveFunction chords =
        (x, p) -> {
          double u = p[1] * (x - p[2]);
          double left = Math.floor(u);
          double low = 1 / (1 + StrictMath.exp(-left));
          return p[0] * (low + (u - left) * (1 / (1 + StrictMath.exp(-left - 1)) - low));
        };
    assertThat(ModelFit.fit(chords, X, Y, START).warnings().toString()).contains("rough");
  }

  @Test
  void aProductIsNotIdentifiableInARoughModelEither() {
    double[] y = noisy(X, t -> 6 * t + 1, 1, 2);
    FittedModel fitted = ModelFit.fit((x, p) -> round(p[0] * p[1] * x + p[2], 0.01), X, y, 1, 2, 3);
    assertThat(fitted.warnings())
        .singleElement()
        .asString()
        .startsWith("not identifiable: p0, p1. The data determine only p0*p1");
    assertThat(errors(fitted)[2])
        .isCloseTo(
            errors(ModelFit.fit((x, p) -> p[0] * x + p[1], X, y, 1, 1))[1], withinPercentage(5));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 6, 17})
  void aFewNearlyExactRowsNeedNoSearchAndNoWarning(int count) {
    for (int rows = 4; rows <= 10; rows++) {
      double[] x = grid(5, 20.0 / rows, rows);
      double[] y = map(x, t -> digits(grow(t, new double[] {120, 0.4, 14}), count));
      FittedModel fitted = ModelFit.fit(RoughFitTest::grow, x, y, START);
      assertThat(fitted.warnings()).isEmpty();
      assertThat(fitted.result().evaluations()).isLessThan(120);
      assertThat(fitted.parameters().get("p1")).isCloseTo(0.4, withinPercentage(1));
    }
  }
}
