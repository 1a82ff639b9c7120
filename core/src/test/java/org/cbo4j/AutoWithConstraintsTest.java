package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutoWithConstraintsTest {
  private static final Objective SUM = x -> Arrays.stream(x).sum();
  private static final Objective TANK_COST = x -> x[1] * x[1] + 2 * x[1] * x[2] + 0.25 * x[0];

  @Test
  void endsByItselfOnTheFeasibleSideOfACurvedBoundary() {
    Result result =
        Problems.solver("auto")
            .constraint("ball", Constraint.atMost(Problems.bowl(0), 1))
            .build()
            .minimize(SUM, SearchSpace.box(4, -50, 50));
    assertThat(Problems.bowl(0).value(result.x())).isLessThanOrEqualTo(1);
    assertThat(result.value()).isCloseTo(-2, within(1e-12));
    assertThat(result.evaluations()).isLessThan(5000);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void hugeBoundsAndUnitsDoNotMatter() {
    Result result =
        Problems.solver("auto")
            .maxEvaluations(2000)
            .constraint("volume", Constraint.atLeast(x -> 1e-9 * x[0] * x[1] * x[2], 8e-9))
            .build()
            .minimize(x -> 1e12 * SUM.value(x), SearchSpace.box(3, 0, 1e9));
    assertThat(result.x()).containsExactly(new double[] {2, 2, 2}, within(1e-5));
  }

  @Test
  void wordsChangeTogetherWithTheVariablesThatAnEqualityTiesToThem() {
    double[] strength = {1, 5, 2, 4};
    double[] price = {2, 9, 3, 7};
    SearchSpace space =
        SearchSpace.builder()
            .add("steel", Variable.choice("a", "b", "c", "d"))
            .add("area", 0, 20)
            .build();
    Result result =
        Problems.solver("auto")
            .maxEvaluations(400)
            .constraint("load", Constraint.equalTo(x -> strength[(int) x[0]] * x[1], 10))
            .build()
            .minimize(x -> price[(int) x[0]] * x[1], space);
    assertThat(result.isFeasible()).isTrue();
    assertThat(result.x()).containsExactly(new double[] {2, 5}, within(1e-6));
  }

  @Test
  void aWholeNumberInAnEqualityIsHeldBeforeASmallBudgetIsSpent(@TempDir Path folder) {
    SearchSpace space = tankSpace(Variable.integer(1, 30));
    double least = IntStream.rangeClosed(1, 30).mapToDouble(n -> tankCost(n)).min().orElseThrow();
    for (long seed = 1; seed <= 5; seed++) {
      Result result = tanks().seed(seed).build().minimize(TANK_COST, space);
      assertThat(result.isFeasible()).isTrue();
      assertThat(result.value()).isCloseTo(least, within(1e-5));
    }
    assertThat(
            Problems.bits(
                Problems.resumedAtEachStep(tanks(), space, TANK_COST, folder.resolve("run"))))
        .isEqualTo(Problems.bits(tanks().build().minimize(TANK_COST, space)));
  }

  @Test
  void heldValuesAreGivenUpWhereFailuresBarTheWayToTheEquality(@TempDir Path folder) {
    // Only 10 tanks can hold the volume without failing.
    Objective failing = x -> x[1] * x[1] * x[2] > 1.8 ? Double.NaN : TANK_COST.value(x);
    SearchSpace space = tankSpace(Variable.choice(2, 6, 10));
    Solver.Builder solver = tanks().maxEvaluations(200).startFrom(new double[][] {{6, 1, 1}});
    Result result = solver.build().minimize(failing, space);
    assertThat(result.isFeasible()).isTrue();
    assertThat(result.value()).isCloseTo(tankCost(10), within(1e-5));
    assertThat(
            Problems.bits(
                Problems.resumedAtEachStep(solver, space, failing, folder.resolve("run"))))
        .isEqualTo(Problems.bits(result));
  }

  private static SearchSpace tankSpace(Variable count) {
    return SearchSpace.builder().add("n", count).add("r", 0.2, 3).add("h", 0.2, 3).build();
  }

  private static Solver.Builder tanks() {
    return Problems.solver("auto")
        .maxEvaluations(250)
        .constraint("volume", Constraint.equalTo(x -> x[0] * x[1] * x[1] * x[2], 16));
  }

  /** For n tanks of volume v = 16 / n, the least of r² + 2rh is at h = r, the cube root of v. */
  private static double tankCost(int n) {
    return 3 * Math.pow(16.0 / n, 2.0 / 3) + 0.25 * n;
  }

  @Test
  void aFiniteSpaceWithinTheBudgetIsEnumerated() {
    Result result =
        Problems.solver("auto")
            .maxEvaluations(1100)
            .build()
            .minimize(
                x -> Arrays.equals(x, new double[] {7, 1, 8}) ? -1 : SUM.value(x),
                SearchSpace.of(3, Variable.integer(0, 9)));
    assertThat(result.value()).isEqualTo(-1);
    assertThat(result.evaluations()).isEqualTo(1000);
  }

  @Test
  void resumesToTheSameBitsInEveryKindOfStage(@TempDir Path folder) {
    SearchSpace space =
        SearchSpace.builder().add("n", Variable.integer(-20, 20)).add("x", -3, 3).build();
    Objective rugged = x -> Math.abs(x[1] - 0.3) + StrictMath.sin(5 * x[0]) + 0.01 * x[0] * x[0];
    Solver.Builder solver =
        Problems.solver("auto").maxEvaluations(900).constraint("sum", Constraint.atMost(SUM, 2));
    List<Object> whole = Problems.bits(solver.build().minimize(rugged, space));
    assertThat(
            Problems.bits(Problems.resumedAtEachStep(solver, space, rugged, folder.resolve("run"))))
        .isEqualTo(whole);
  }
}
