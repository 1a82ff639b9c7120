package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.Problems.bits;
import static org.cbo4j.Problems.bowl;
import static org.cbo4j.Problems.paperSpace;
import static org.cbo4j.Problems.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Functions and spaces that break other optimizers. Each case runs for every built-in one. */
@ParameterizedClass
@MethodSource("org.cbo4j.Problems#optimizers")
class HardObjectivesTest {
  private static final SearchSpace BOX = SearchSpace.box(2, -5, 5);
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final String optimizer;

  HardObjectivesTest(String optimizer) {
    this.optimizer = optimizer;
  }

  private Result minimize(Objective f, SearchSpace space) {
    return solver(optimizer).build().minimize(f, space);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, INFINITY})
  void theMinimumOfTheFiniteHalfIsFoundAndTheRestCounted(double bad) {
    AtomicLong failed = new AtomicLong();
    Result result =
        minimize(
            x -> {
              failed.addAndGet(x[0] < 0 ? 1 : 0);
              return x[0] < 0 ? bad : bowl(1).value(x);
            },
            BOX);
    assertThat(result.x()).containsExactly(new double[] {1, 1}, within(0.02));
    assertThat(result.nonFinite()).isPositive().isEqualTo(failed.get());
  }

  @Test
  void wholeStepsOfNanLeaveThePointsFinite() {
    AtomicInteger calls = new AtomicInteger();
    Result result =
        minimize(
            x -> {
              assertThat(Arrays.stream(x).allMatch(Double::isFinite)).isTrue();
              return calls.incrementAndGet() < 200 ? Double.NaN : bowl(1).value(x);
            },
            BOX);
    assertThat(result.x()).containsExactly(new double[] {1, 1}, within(0.02));
  }

  @Test
  void nanEverywhereFailsWithNoBestPoint() {
    RunFailedException failure =
        catchThrowableOfType(RunFailedException.class, () -> minimize(x -> Double.NaN, BOX));
    assertThat(failure).hasMessageContaining("no value was finite");
    assertThat(failure.best()).isEmpty();
  }

  @Test
  void minusInfinityOrAFallWithoutEndIsUnbounded() {
    assertThat(minimize(x -> x[0] > 0 ? -INFINITY : x[1], BOX).stop())
        .isEqualTo(StopReason.UNBOUNDED);
    assertThat(minimize(x -> x[0] + x[1] * x[1], SearchSpace.near(1, 1)).stop())
        .isEqualTo(StopReason.UNBOUNDED);
  }

  @Test
  void minusInfinityTwiceAtOnePointIsNoSignOfNoise() {
    Result result = minimize(x -> -INFINITY, SearchSpace.box(1, 0, 1));
    assertThat(result.warnings()).singleElement().asString().contains("improves without end");
  }

  @Test
  void aFarMinimumIsNotUnbounded() {
    assertThat(minimize(bowl(1e6), SearchSpace.near(1)).stop()).isNotEqualTo(StopReason.UNBOUNDED);
  }

  @Test
  void aConstantStopsEarly() {
    Result result = minimize(x -> 7, BOX);
    assertThat(result.stop()).isEqualTo(StopReason.CONSTANT);
    assertThat(result.evaluations()).isLessThan(5000);
  }

  @ParameterizedTest
  @CsvSource({"1e-20, 0", "1e20, 0", "1, 1e6"})
  void theUnitsOfTheObjectiveDoNotMatter(double factor, double offset) {
    assertThat(minimize(x -> factor * bowl(1).value(x) + offset, BOX).x())
        .containsExactly(new double[] {1, 1}, within(0.01));
  }

  @Test
  void theUnitsOfTheVariablesDoNotMatter() {
    SearchSpace space =
        SearchSpace.builder()
            .add("small", 0, 5e-6)
            .add("large", Variable.near(3e6))
            .add("wide", Variable.between(1e-9, 1e3).logarithmic())
            .build();
    double[] x =
        minimize(
                p -> bowl(1).value(new double[] {p[0] / 1e-6, p[1] / 1e6, Math.log10(p[2]) + 8}),
                space)
            .x();
    assertThat(new double[] {x[0] / 1e-6, x[1] / 1e6, x[2] / 1e-7})
        .containsExactly(new double[] {1, 1, 1}, within(0.05));
  }

  @Test
  void aMinimumInACornerIsFoundFromInside() {
    SearchSpace space =
        SearchSpace.builder()
            .add("a", 0.1, 0.7)
            .add("b", Variable.between(-INFINITY, 0.3).withStart(0.3))
            .build();
    Result result =
        minimize(
            x -> {
              assertThat(x[0]).isBetween(0.1, 0.7);
              assertThat(x[1]).isLessThanOrEqualTo(0.3);
              return x[0] - x[1];
            },
            space);
    assertThat(result.x()).containsExactly(new double[] {0.1, 0.3}, within(1e-6));
  }

  @Test
  void equalBoundsFixAVariable() {
    assertThat(minimize(bowl(1), SearchSpace.box(new double[] {2, -5}, new double[] {2, 5})).x())
        .containsExactly(new double[] {2, 1}, within(0.01));
    Result fixed = minimize(bowl(1), SearchSpace.box(2, 3, 3));
    assertThat(List.of(fixed.value(), fixed.evaluations(), fixed.stop()))
        .containsExactly(8.0, 1L, StopReason.FIXED);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 7, 50, 51, 1003})
  void theBudgetIsKeptAndTheBestCallReturned(long budget) {
    List<Double> seen = new ArrayList<>();
    Result result =
        solver(optimizer)
            .maxEvaluations(budget)
            .build()
            .minimize(
                x -> {
                  seen.add(bowl(1).value(x));
                  return bowl(1).value(x);
                },
                BOX);
    assertThat(result.evaluations()).isEqualTo(seen.size()).isLessThanOrEqualTo(budget);
    assertThat(result.value())
        .isEqualTo(Collections.min(seen))
        .isEqualTo(bowl(1).value(result.x()));
  }

  @Test
  void aGuessIsEvaluated() {
    assertThat(
            solver(optimizer).maxSteps(1).build().minimize(bowl(2), SearchSpace.near(2, 2)).value())
        .isLessThan(1e-28);
  }

  @Test
  void maximizingKeepsTheSignOfValuesAndTarget() {
    Result result =
        solver(optimizer)
            .maximize(true)
            .target(2.999)
            .build()
            .minimize(x -> 3 - bowl(1).value(x), BOX);
    assertThat(result.stop()).isEqualTo(StopReason.TARGET);
    assertThat(result.value()).isBetween(2.999, 3.0);
  }

  @Test
  void writingIntoArgumentsAndProgressChangesNothing() {
    Result clean = solver(optimizer).maxSteps(40).build().minimize(bowl(1), paperSpace(3));
    Map<Progress, String> kept = new HashMap<>();
    Result dirty =
        solver(optimizer)
            .maxSteps(40)
            .listener(
                progress -> {
                  kept.put(progress, Arrays.toString(progress.x()));
                  Arrays.fill(progress.x(), 9);
                })
            .build()
            .minimize(
                x -> {
                  double value = bowl(1).value(x);
                  Arrays.fill(x, 9);
                  return value;
                },
                paperSpace(3));
    assertThat(bits(dirty)).isEqualTo(bits(clean));
    assertThat(kept)
        .hasSize(40)
        .allSatisfy((progress, x) -> assertThat(Arrays.toString(progress.x())).isEqualTo(x));
  }

  @Test
  void aNoisyObjectiveGivesTheEstimateNotTheLuckiestSample() {
    Random random = new Random(1);
    Result result =
        solver(optimizer)
            .noisy(true)
            .build()
            .minimize(x -> bowl(1).value(x) + 0.1 * random.nextGaussian(), BOX);
    assertThat(result.x())
        .isEqualTo(result.estimate())
        .containsExactly(new double[] {1, 1}, within(0.2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aThrowingObjectiveGivesItsExceptionThePointAndTheBestSoFar(int threads) {
    AtomicInteger calls = new AtomicInteger();
    AtomicReference<double[]> fatal = new AtomicReference<>();
    Set<Double> seen = ConcurrentHashMap.newKeySet();
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    RuntimeException thrown = new ArithmeticException("diverged");
    Objective f =
        x -> {
          used.add(Thread.currentThread());
          if (calls.incrementAndGet() == 333) {
            fatal.set(x.clone());
            throw thrown;
          }
          seen.add(bowl(1).value(x));
          return bowl(1).value(x);
        };
    RunFailedException failure =
        catchThrowableOfType(
            RunFailedException.class,
            () -> solver(optimizer).threads(threads).build().minimize(f, BOX));
    assertThat(failure).hasCause(thrown).hasMessageContaining("x1=");
    assertThat(failure.point().orElseThrow()).isEqualTo(fatal.get());
    assertThat(failure.best().orElseThrow().value()).isEqualTo(Collections.min(seen));
    assertThat(used).filteredOn(Thread::isAlive).isSubsetOf(Thread.currentThread());
  }
}
