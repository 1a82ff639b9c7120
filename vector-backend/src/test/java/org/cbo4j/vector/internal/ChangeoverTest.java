package org.cbo4j.vector.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.cbo4j.backend.BackendKernels;
import org.cbo4j.internal.scalar.ScalarKernels;
import org.cbo4j.vector.internal.Changeover.Choice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeoverTest {
  private final AtomicLong clock = new AtomicLong();
  private final Changeover changeover = new Changeover(clock::get);

  /** The clock is simulated: scalar work takes 1 ns, and vector work 100 until it is compiled. */
  @ParameterizedTest
  @CsvSource({"1.0, 1.0, 1.3", "1000, 4.0, 4.2"})
  void vectorsTakeOverOnceCompiledOrAtLast(double compileSeconds, double from, double to) {
    long work = 10_000;
    long onSlowVectors = 0;
    for (Choice choice = Choice.SCALAR; choice != Choice.VECTOR; choice = changeover.after(work)) {
      if (choice == Choice.SCALAR) {
        clock.addAndGet(work);
      } else if (clock.get() > Changeover.WORTHWHILE + compileSeconds * 1e9) {
        clock.addAndGet(work / 4);
      } else {
        assertThat(clock.getAndAdd(100 * work)).isGreaterThan(Changeover.WORTHWHILE);
        onSlowVectors += 100 * work;
      }
    }
    assertThat((clock.get() - Changeover.WORTHWHILE) / 1e9).isBetween(from, to);
    assertThat(onSlowVectors).isPositive().isLessThan((clock.get() - Changeover.WORTHWHILE) / 5);
    assertThat(changeover.after(0)).isEqualTo(Choice.VECTOR);
  }

  @Test
  void onlyAJobThatPlansFarMoreThanTheStartUpChangesAtOnce() {
    new DeferredKernels(changeover).expectMoves(1e7);
    assertThat(changeover.after(0)).isEqualTo(Choice.SCALAR);

    new DeferredKernels(changeover).expectMoves(1e9);
    assertThat(changeover.after(0)).isEqualTo(Choice.VECTOR);
  }

  @Test
  void aRunUnderWayMustPlanMoreThanAFreshOne() {
    changeover.after(Changeover.START_UP);
    changeover.expect(3.0 * Changeover.START_UP);
    assertThat(changeover.after(0)).isEqualTo(Choice.SCALAR);

    Changeover fresh = new Changeover(clock::get);
    fresh.expect(3.0 * Changeover.START_UP);
    assertThat(fresh.after(0)).isEqualTo(Choice.VECTOR);
  }

  @Test
  void everyKernelGivesTheScalarBitsThroughoutTheChangeover() {
    Changeover quick = new Changeover(() -> clock.addAndGet(Changeover.ALL_TURNS_NANOS / 8));
    quick.after(Changeover.WORTHWHILE - 100_000);
    BackendKernels deferred = new DeferredKernels(quick);
    for (int round = 0; round < 60; round++) {
      for (KernelCall call : KernelCall.values()) {
        double[][] expected = rows(round);
        double[][] actual = rows(round);
        call.run(new ScalarKernels(), expected, 4, 300);
        call.run(deferred, actual, 4, 300);
        assertThat(actual).as("%s", call).isDeepEqualTo(expected);
      }
    }
    assertThat(clock.get()).isGreaterThan(Changeover.ALL_TURNS_NANOS);
    assertThat(quick.after(0)).isEqualTo(Choice.VECTOR);
  }

  @Test
  void noKernelOfTheVectorsIsLeftToADefaultMethod() throws Exception {
    for (var method : VectorKernels.class.getMethods()) {
      if (method.getDeclaringClass() == VectorKernels.class) {
        assertThat(
                DeferredKernels.class
                    .getMethod(method.getName(), method.getParameterTypes())
                    .getDeclaringClass())
            .as(method.getName())
            .isEqualTo(DeferredKernels.class);
      }
    }
  }

  private static double[][] rows(long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> random.doubles(301).toArray()).limit(5).toArray(double[][]::new);
  }
}
