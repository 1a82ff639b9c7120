package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cbo4j.Problems.bits;
import static org.cbo4j.Problems.paperSpace;
import static org.cbo4j.Problems.solver;

import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Curved valleys with the least value 0, which take more evaluations than {@code auto} plans. */
class NarrowValleyTest {
  private static final Objective PARABOLA =
      x -> 1000 * Math.abs(x[1] - x[0] * x[0]) + Math.abs(1 - x[0]);
  private static final Objective CIRCLE =
      x -> 100 * Math.abs(x[0] * x[0] + x[1] * x[1] - 1) + x[0] + 1;

  @Property(tries = 8, seed = "1")
  void aRunThatEndsByItselfIsRightOrWarns(@ForAll long seed, @ForAll boolean circle) {
    Result result =
        solver("auto").seed(seed).build().minimize(circle ? CIRCLE : PARABOLA, paperSpace(2));
    if (result.warnings().isEmpty()) {
      assertThat(result.value()).isLessThan(1e-6);
    } else {
      assertThat(result.warnings()).singleElement().asString().contains("may be a better one");
    }
  }

  @Test
  void aSearchThatStillGainsGoesOnBeyondThePlanAlsoAfterAResume(@TempDir Path folder) {
    Result unbroken = solver("auto").build().minimize(CIRCLE, paperSpace(2));
    assertThat(unbroken.value()).isLessThan(1e-6);
    assertThat(unbroken.evaluations()).isBetween(40_000L, 121_000L);

    Path file = folder.resolve("run.ckpt");
    solver("auto")
        .checkpoint(file)
        .listener(
            progress -> {
              if (progress.evaluations() > 35_000) {
                progress.stop();
              }
            })
        .build()
        .minimize(CIRCLE, paperSpace(2));
    try (Run run = solver("auto").build().resume(file, CIRCLE, paperSpace(2))) {
      assertThat(bits(run.finish())).isEqualTo(bits(unbroken));
    }
  }
}
