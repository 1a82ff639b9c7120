package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.Problems.bits;
import static org.cbo4j.Problems.solver;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stage of {@code auto} that finds the bottom of a funnel under many ripples. */
class GraduatedSearchTest {
  private static final int D = 20;
  private static final SearchSpace SPACE = SearchSpace.box(D, -5, 5);

  /** From −4 to 4, so that some coordinates lie close to a bound. */
  private static final double[] MINIMUM =
      IntStream.range(0, D).mapToDouble(j -> 8.0 * (7 * j % D) / (D - 1) - 4).toArray();

  /**
   * Rastrigin's function of stretched coordinates, mirrored in a plane that is askew to all axes.
   */
  private static final Objective FUNNEL =
      x -> {
        double[] y =
            IntStream.range(0, D)
                .mapToDouble(j -> (1 + 1.0 * j / D) * (x[j] - MINIMUM[j]))
                .toArray();
        double mean = IntStream.range(0, D).mapToDouble(j -> y[j]).sum() / D;
        return IntStream.range(0, D)
            .mapToDouble(j -> y[j] - 2 * mean)
            .map(z -> z * z + 10 - 10 * StrictMath.cos(2 * Math.PI * z))
            .sum();
      };

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void itFindsAMinimumAnywhereInTheBox(long seed) {
    Result result =
        solver("auto")
            .seed(seed)
            .maxEvaluations(20_000 * D)
            .target(1e-10)
            .build()
            .minimize(FUNNEL, SPACE);
    assertThat(result.x()).containsExactly(MINIMUM, within(1e-5));
    assertThat(result.stage()).contains("graduated-es, then cma-es");
  }

  @Test
  void aRunThatFailsInTheMiddleOfItResumesToTheSameBits(@TempDir Path folder) {
    Solver.Builder solver = solver("auto").maxEvaluations(10_000 * D).target(1e-10);
    Result whole = solver.build().minimize(FUNNEL, SPACE);

    assertThat(whole.stage()).contains("graduated-es, then cma-es");

    Path file = folder.resolve("run.ckpt");
    // It takes the larger part of the run, and only a short descent follows it.
    AtomicLong left = new AtomicLong(whole.evaluations() * 3 / 4);
    Objective failing =
        x -> {
          if (left.decrementAndGet() < 0) {
            throw new IllegalStateException("power cut");
          }
          return FUNNEL.value(x);
        };
    assertThatThrownBy(() -> solver.checkpoint(file).build().minimize(failing, SPACE))
        .hasMessageContaining("power cut");
    try (Run run = solver.build().resume(file, FUNNEL, SPACE)) {
      assertThat(bits(run.finish())).isEqualTo(bits(whole));
    }
  }
}
