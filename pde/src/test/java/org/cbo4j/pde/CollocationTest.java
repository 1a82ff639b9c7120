package org.cbo4j.pde;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Result;
import org.cbo4j.StopReason;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CollocationTest {
  /** u = sin x₁ · exp x₂, with another coefficient along each axis. */
  private static final Equation VARIABLE =
      Equation.on(new double[] {0, -1}, new double[] {3, 1})
          .coefficients(List.of(x -> 1 + x[0] * x[0], x -> 2 + x[1]))
          .source(x -> exp(x[1]) * ((x[0] * x[0] - x[1] - 2) * sin(x[0]) - 2 * x[0] * cos(x[0])))
          .boundary(x -> sin(x[0]) * exp(x[1]))
          .exact(x -> sin(x[0]) * exp(x[1]))
          .build();

  private static Result solve(Collocation job, int steps) {
    return job.solver().seed(1).maxSteps(steps).build().minimize(job.objective());
  }

  private static double error(Collocation job, Result result) {
    return job.accuracy(result.x()).orElseThrow().l2Error();
  }

  private static Equation waves(int alongFirst, int alongSecond) {
    double eigenvalue = PI * PI * (alongFirst * alongFirst + alongSecond * alongSecond);
    return Equation.on(2, 0, 1)
        .source(x -> eigenvalue * sin(alongFirst * PI * x[0]) * sin(alongSecond * PI * x[1]))
        .exact(x -> sin(alongFirst * PI * x[0]) * sin(alongSecond * PI * x[1]))
        .build();
  }

  private static Equation squares(int d) {
    return Equation.on(d, -1, 2)
        .source(x -> -2 * d)
        .boundary(x -> Arrays.stream(x).map(t -> t * t).sum())
        .exact(x -> Arrays.stream(x).map(t -> t * t).sum())
        .build();
  }

  static Stream<Named<Equation>> smooth() {
    return Stream.of(
        Named.of("variable coefficients", VARIABLE),
        Named.of("waves", waves(2, 5)),
        Named.of("20 dimensions", squares(20)));
  }

  @ParameterizedTest
  @MethodSource("smooth")
  void aSmoothSolutionComesToManyDigitsWithNoSettings(Equation equation) {
    Collocation job = Collocation.of(equation);
    Result result = job.solver().seed(2).build().minimize(job.objective());
    assertThat(result.stop()).isEqualTo(StopReason.CONVERGED);
    assertThat(error(job, result)).isLessThan(5e-5);
  }

  static Stream<Named<Equation>> smoothOrNot() {
    return Stream.concat(
        smooth(),
        Stream.of(
            Named.of(
                "a source that jumps",
                Equation.on(1, -1, 1)
                    .source(x -> Math.signum(x[0]))
                    .exact(x -> x[0] * (1 - Math.abs(x[0])) / 2)
                    .build()),
            Named.of("too many waves for so short a run", waves(14, 17))));
  }

  @ParameterizedTest
  @MethodSource("smoothOrNot")
  void theEstimateIsNearTheTrueErrorAndRatherAboveIt(Equation equation) {
    Collocation job = Collocation.of(equation);
    for (int steps : new int[] {1, 3}) {
      Result result = solve(job, steps);
      assertThat(job.errorEstimate(result.x()) / Math.min(1, error(job, result)))
          .isBetween(0.5, 10.0);
    }
  }

  @Property(tries = 8, seed = "1")
  void unitsDoNotMatter(
      @ForAll @IntRange(min = -9, max = 9) int lengths,
      @ForAll @IntRange(min = -12, max = 12) int heights,
      @ForAll @DoubleRange(min = -100, max = 100) double start) {
    double length = StrictMath.pow(10, lengths);
    double height = StrictMath.pow(10, heights);
    Collocation job =
        Collocation.of(
            Equation.on(1, start * length, (start + 1) * length)
                .coefficient(x -> length * length)
                .source(x -> 8 * height)
                .boundary(x -> height)
                .build());
    double middle = job.model(solve(job, 2).x()).predict((start + 0.5) * length);
    assertThat(middle / height).isCloseTo(2, within(1e-4));
  }

  @Test
  void theValueIsTheEnergy() {
    // For u = sin πx₁ · sin πx₂ on the unit square, ∫ ½|∇u|² − fu = −π²/4.
    assertThat(solve(Collocation.of(waves(1, 1)), 3).value()).isCloseTo(-PI * PI / 4, within(0.01));
  }

  @Test
  void threadsChangeNoBit() {
    Collocation job = Collocation.of(VARIABLE);
    var solver = job.solver().seed(1).maxSteps(2);
    assertThat(solver.threads(3).build().minimize(job.objective()).x())
        .isEqualTo(solver.threads(1).build().minimize(job.objective()).x());
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 700})
  void aGivenNumberOfUnitsIsKept(int units) {
    Collocation job =
        Collocation.of(
            waves(1, 1), Spec.of("mlp").with("hidden", List.of(units)), Catalog.standard());
    assertThat(job.network(solve(job, 1).x()).widths()).containsExactly(2, units, 1);
  }

  private static Optional<String> obstacle(Equation.Builder equation) {
    return Collocation.obstacle(equation.build(), Spec.of("mlp"), Catalog.standard());
  }

  @Property(tries = 20, seed = "1")
  void aJumpInTheCoefficientIsFoundOnAnySlope(
      @ForAll @IntRange(min = 1, max = 12) int d,
      @ForAll @DoubleRange(min = 0.05, max = 0.95) double place,
      @ForAll @DoubleRange(min = 0.01, max = 100) double jump) {
    assertThat(
            obstacle(
                Equation.on(d, 0, 1).coefficient(x -> 1 + x[0] + (x[d - 1] > place ? jump : 0))))
        .hasValueSatisfying(reason -> assertThat(reason).contains("jumps"));
  }

  @Test
  void aSteepButSmoothCoefficientIsNoObstacle() {
    assertThat(
            obstacle(
                Equation.on(2, -1, 1)
                    .coefficient(x -> 1 + 1000 * exp(-12 * (x[0] * x[0] + x[1] * x[1])))))
        .isEmpty();
  }

  @Test
  void aKinkIsRefusedAndNotSmoothedOver() {
    assertThatThrownBy(
            () -> Collocation.of(Equation.on(1, 0, 1).planeSource(0, 0.3, x -> 1).build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("plane source");
  }
}
