package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.Problems.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cbo4j.spi.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The optimizers that work on residuals. */
@ParameterizedClass
@ValueSource(
    strings = {
      "levenberg-marquardt(iterations=4)",
      "least-squares(effort=0.02)",
      "chain(stages=[cma-es, levenberg-marquardt])"
    })
record LeastSquaresTest(String optimizer) {
  private static final SearchSpace START = SearchSpace.near(-1.2, 1);

  /** Rosenbrock's function plus 1, which shows each point to a watcher. */
  private record Valley(Consumer<double[]> watcher) implements Objective, Objective.Worker {
    @Override
    public double value(double[] x) {
      return residuals(x, new double[3]);
    }

    @Override
    public double residuals(double[] x, double[] out) {
      watcher.accept(x.clone());
      out[0] = 10 * (x[1] - x[0] * x[0]);
      out[1] = 1 - x[0];
      out[2] = 1;
      return out[0] * out[0] + out[1] * out[1] + 1;
    }

    @Override
    public int residualCount() {
      return 3;
    }

    @Override
    public Worker newWorker(Kernels kernels) {
      return this;
    }
  }

  @Test
  void theValleysEndIsFoundAndEveryCallIsCounted() {
    List<double[]> calls = new ArrayList<>();
    Result result = solver(optimizer).build().minimize(new Valley(calls::add), START);
    assertThat(result.x()).containsExactly(new double[] {1, 1}, within(1e-6));
    assertThat(result.evaluations()).isEqualTo(calls.size());
  }

  @Test
  void aMinimumOnABoundIsFoundFromInside() {
    List<double[]> calls = new ArrayList<>();
    SearchSpace box = SearchSpace.box(new double[] {-2, -2}, new double[] {0.5, 2});
    Result result = solver(optimizer).build().minimize(new Valley(calls::add), box);
    assertThat(result.x()).containsExactly(new double[] {0.5, 0.25}, within(1e-6));
    assertThat(calls).allMatch(x -> x[0] >= -2 && x[0] <= 0.5 && Math.abs(x[1]) <= 2);
  }

  @Test
  void theLimitOnEvaluationsHoldsWithinAStep() {
    for (int limit = 1; limit < 60; limit += 3) {
      List<double[]> calls = new ArrayList<>();
      solver(optimizer).maxEvaluations(limit).build().minimize(new Valley(calls::add), START);
      assertThat(calls).hasSizeBetween(1, limit);
    }
  }

  @Test
  void aStepThatIsCutShortIsReplayedToTheSameBits(@TempDir Path folder) {
    Valley plain = new Valley(x -> {});
    Result whole = solver(optimizer).build().minimize(plain, START);
    for (long cut = 3; cut < whole.evaluations() - 3; cut += 1 + whole.evaluations() / 9) {
      Path file = folder.resolve(cut + ".ckpt");
      Solver solver = solver(optimizer).checkpoint(file).build();
      List<Run> runs = new ArrayList<>();
      long[] left = {cut};
      Valley stopping =
          new Valley(
              x -> {
                if (--left[0] == 0) {
                  runs.get(0).stop();
                }
              });
      try (Run run = solver.start(stopping, START)) {
        runs.add(run);
        assertThat(run.finish().stop()).isEqualTo(StopReason.INTERRUPTED);
      }
      try (Run run = solver.resume(file, plain, START)) {
        Result resumed = run.finish();
        assertThat(resumed.x()).isEqualTo(whole.x());
        assertThat(resumed.evaluations()).isEqualTo(whole.evaluations());
      }
    }
  }

  @Test
  void anObjectiveWithoutResidualsIsRefused() {
    assertThatThrownBy(() -> solver(optimizer).build().minimize(x -> x[0], START))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("needs its residuals");
  }
}
