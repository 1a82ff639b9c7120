package org.cbo4j.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import org.cbo4j.Result;
import org.cbo4j.Run;
import org.cbo4j.Solver;
import org.cbo4j.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables that are long enough to be searched by samples. */
class LongTableTest {
  private static final int ROWS = 100_001;
  private static final double[] X = Fits.grid(0, 1e-4, ROWS);
  private static final double[] LINE = Fits.noisy(X, x -> 2 + 3 * x, 0.5, 1);

  private static FittedModel run(ModelFit fit) {
    return fit.run(fit.solver().seed(1).build());
  }

  @Test
  void theAnswerAndItsErrorsAreThoseOfAllRows() {
    double meanX = Arrays.stream(X).average().orElseThrow();
    double meanY = Arrays.stream(LINE).average().orElseThrow();
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < ROWS; i++) {
      xx += (X[i] - meanX) * (X[i] - meanX);
      xy += (X[i] - meanX) * (LINE[i] - meanY);
      yy += (LINE[i] - meanY) * (LINE[i] - meanY);
    }
    double rss = yy - xy * xy / xx;

    FittedModel fitted = run(Fits.on("y = a + b*x", X, LINE, "a", "b").build());

    assertThat(fitted.result().x())
        .containsExactly(new double[] {meanY - xy / xx * meanX, xy / xx}, within(1e-8));
    assertThat(fitted.rss()).isCloseTo(rss, withinPercentage(1e-7));
    assertThat(Fits.errors(fitted)[1])
        .isCloseTo(Math.sqrt(rss / (ROWS - 2) / xx), withinPercentage(1e-5));
    assertThat(fitted.warnings()).isEmpty();
    assertThat(fitted.result().evaluations()).isLessThan(50);
  }

  @Test
  void aBudgetMakesTheSearchGoOnAndACheckpointResumesIt(@TempDir Path folder) {
    ModelFit fit = Fits.on("y = a + b*x", X, LINE, "a", "b").build();
    Path file = folder.resolve("fit.ckpt");
    Solver.Builder solver = fit.solver().seed(1).maxEvaluations(120);
    Result whole = solver.build().minimize(fit.objective());

    solver.maxSteps(1).checkpoint(file).build().minimize(fit.objective());
    try (Run run = solver.maxSteps(1000).build().resume(file, fit.objective(), whole.space())) {
      Result resumed = run.finish();
      assertThat(resumed.x()).containsExactly(whole.x());
      assertThat(resumed.evaluations()).isEqualTo(whole.evaluations()).isEqualTo(120);
    }
  }

  @Test
  void followsTheStartToAPeakTooFaintForAnySearch() {
    // It lowers the sum by about 35 variances, which is too little to show in a bin of rows.
    double[] y = Fits.noisy(X, t -> 1.25 / (1 + Math.pow((t - 4.3217) / 1.5e-3, 2)), 1, 3);
    ModelFit fit =
        Fits.on("y = a/(1 + ((x - m)*667)^2)", X, y, "a")
            .parameter("m", Variable.near(4.322))
            .build();

    assertThat(run(fit).parameters().get("m")).isCloseTo(4.3217, within(1e-3));
  }

  @Test
  void findsAPeakThatLiesBetweenTheRowsOfASample() {
    double[] x = Fits.grid(0, 1e-4, 60_000);
    double[] y = Fits.noisy(x, t -> 3 / (1 + Math.pow((t - 4.3217) / 2e-4, 2)), 0.1, 2);
    ModelFit fit =
        Fits.on("y = a/(1 + ((x - m)*k)^2)", x, y, "a", "k")
            .parameter("m", Variable.between(0, 6))
            .build();

    FittedModel fitted = fit.run(fit.solver().seed(1).maxSteps(4).build());

    assertThat(fitted.parameters().get("m")).isCloseTo(4.3217, within(1e-4));
    assertThat(fitted.parameters().get("a")).isCloseTo(3, within(0.4));
  }
}
