package org.cbo4j.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.cbo4j.Progress;
import org.cbo4j.Result;
import org.cbo4j.Run;
import org.cbo4j.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LambdaCheckpointTest {
  private static final double[] TIMES = {0, 1, 2, 3, 5, 8, 12, 20};
  private static final double[] TEMPS = {90.2, 79.1, 70.6, 62.4, 50.9, 38.2, 29.6, 22.7};
  private static final CurveFunction COOLING = (t, p) -> p[0] + p[1] * StrictMath.exp(-p[2] * t);

  @TempDir Path folder;

  /** It starts on a plateau, so that a search of several steps follows the first descent. */
  private static ModelFit fit(CurveFunction model) {
    return ModelFit.builder(model, TIMES, TEMPS)
        .parameter("room", Variable.near(20))
        .parameter("a", Variable.near(50))
        .parameter("k", Variable.near(500))
        .build();
  }

  private static Result resume(ModelFit fit, Path file) {
    try (Run run =
        fit.solver().build().resume(file, fit.objective(), fit.objective().space().orElseThrow())) {
      return run.finish();
    }
  }

  @Test
  void aRoughFitResumesToTheResultOfAnUnbrokenOne() {
    ModelFit fit = fit((t, p) -> Math.rint(100 * COOLING.value(t, p)) / 100);
    Result unbroken = fit.run().result();
    Path file = folder.resolve("fit.ckpt");
    Result stopped =
        fit.solver()
            .seed(0)
            .checkpoint(file)
            .listener(Progress::stop)
            .build()
            .minimize(fit.objective());

    Result resumed = resume(fit, file);

    assertThat(stopped.evaluations()).isLessThan(unbroken.evaluations());
    assertThat(resumed.x()).isEqualTo(unbroken.x());
    assertThat(resumed.evaluations()).isEqualTo(unbroken.evaluations());
  }

  @Test
  void aFitOfTheSecondReleaseGoesOn() throws IOException {
    Path file = folder.resolve("fit.ckpt");
    try (InputStream in = getClass().getResourceAsStream("/lambda-fit-release-0.2.0.ckpt")) {
      Files.copy(Objects.requireNonNull(in), file);
    }
    // From SciPy's curve_fit.
    assertThat(resume(fit(COOLING), file).x())
        .containsExactly(new double[] {20.137108, 70.009920, 0.166866}, within(1e-5));
  }
}
