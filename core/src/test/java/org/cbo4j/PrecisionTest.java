package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.Problems.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The optimizers that finish, on valleys whose bottom is known. */
class PrecisionTest {
  private static final SearchSpace BOX = SearchSpace.box(10, -5, 5);

  /**
   * Reflects x − 1 in the plane across the diagonal, which makes every variable depend on all
   * others.
   */
  static double[] turned(double[] x) {
    double mean = Arrays.stream(x).average().orElseThrow() - 1;
    return Arrays.stream(x).map(v -> v - 1 - 2 * mean).toArray();
  }

  private static double ellipsoid(double[] z) {
    return IntStream.range(0, z.length)
        .mapToDouble(j -> StrictMath.pow(1e6, j / (z.length - 1.0)) * z[j] * z[j])
        .sum();
  }

  private static Result toTarget(
      String optimizer, long evaluations, Objective f, SearchSpace space) {
    return solver(optimizer).maxEvaluations(evaluations).target(1e-10).build().minimize(f, space);
  }

  /** Hansen's tutorial has about 6,000 evaluations for this function. */
  @ParameterizedTest
  @CsvSource({"cma-es, 6500", "bfgs, 1000", "auto, 1500"})
  void aTurnedEllipsoidIsSolved(String optimizer, long evaluations) {
    assertThat(toTarget(optimizer, evaluations, x -> ellipsoid(turned(x)), BOX).stop())
        .isEqualTo(StopReason.TARGET);
  }

  @Test
  void aDiagonalCovarianceLearnsScalesButNoRotation() {
    assertThat(toTarget("cma-es(diagonal=true)", 4000, PrecisionTest::ellipsoid, BOX).stop())
        .isEqualTo(StopReason.TARGET);
    assertThat(toTarget("cma-es(diagonal=true)", 8000, x -> ellipsoid(turned(x)), BOX).stop())
        .isEqualTo(StopReason.MAX_EVALS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cma-es", "auto", "chain"})
  void aKinkedValleyIsFollowedToTheLastDigits(String optimizer) {
    Result result =
        solver(optimizer)
            .build()
            .minimize(
                x -> Arrays.stream(turned(x)).map(Math::abs).sum(), SearchSpace.box(5, -5, 5));
    assertThat(result.x()).containsExactly(new double[] {1, 1, 1, 1, 1}, within(1e-12));
  }

  @Test
  void quasiNewtonStepsFollowRosenbrocksValleyInTwoHundredEvaluations() {
    Result result =
        solver("bfgs")
            .maxEvaluations(200)
            .build()
            .minimize(
                x -> 100 * (x[1] - x[0] * x[0]) * (x[1] - x[0] * x[0]) + (1 - x[0]) * (1 - x[0]),
                SearchSpace.near(-1.2, 1));
    assertThat(result.x()).containsExactly(new double[] {1, 1}, within(1e-4));
  }

  @Property(seed = "1", tries = 40)
  void aBowlsMinimumInABoxIsItsCentreClamped(@ForAll long seed) {
    Random random = new Random(seed);
    double[] centre = random.doubles(1 + random.nextInt(5), -2, 2).toArray();
    double[] expected = Arrays.stream(centre).map(c -> Math.max(-1, Math.min(c, 1))).toArray();
    for (String optimizer : List.of("cma-es", "bfgs", "axis-scan")) {
      Result result =
          solver(optimizer)
              .seed(seed)
              .build()
              .minimize(
                  x ->
                      IntStream.range(0, x.length)
                          .mapToDouble(j -> (x[j] - centre[j]) * (x[j] - centre[j]))
                          .sum(),
                  SearchSpace.box(centre.length, -1, 1));
      assertThat(result.x()).as(optimizer).containsExactly(expected, within(1e-6));
      assertThat(result.stop()).isEqualTo(StopReason.CONVERGED);
    }
  }

  @Test
  void aScanFindsSchwefelsFarMinimum() {
    Result result =
        solver("axis-scan")
            .build()
            .minimize(
                x -> Arrays.stream(x).map(v -> -v * StrictMath.sin(Math.sqrt(Math.abs(v)))).sum(),
                SearchSpace.box(3, -500, 500));
    assertThat(result.x())
        .containsExactly(new double[] {420.9687, 420.9687, 420.9687}, within(1e-3));
  }
}
