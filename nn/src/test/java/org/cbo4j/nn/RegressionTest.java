package org.cbo4j.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.spi.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressionTest {
  private static final Network LINE = Network.of("mlp(hidden=[])", 1, 1);

  private static Objective.Worker worker(Objective objective) {
    return objective.newWorker(Kernels.create());
  }

  /** The line 2x + 1 misses these responses by 1, −2 and 0. */
  @ParameterizedTest
  @CsvSource({"SQUARED, 1.6666667", "ABSOLUTE, 1", "RELATIVE, 0.3162278"})
  void lossesAreAsWorkedByHand(Loss loss, double expected) {
    Regression table =
        Regression.onTable(new double[][] {{0, 1, 2}}, new double[] {0, 5, 5}).withLoss(loss);
    assertThat(LINE.objective(table).value(new double[] {2, 1})).isCloseTo(expected, within(1e-7));
    assertThat(table.accuracy(LINE, new double[] {2, 1}).maxError()).isEqualTo(2);
  }

  /** On [−1, 1], x² − ⅓ has the mean square 4/45, and x² has 1/5. */
  @Test
  void errorsOnABoxAreTheIntegrals() {
    Accuracy accuracy =
        Regression.onBox(x -> x[0] * x[0], 1, -1, 1).accuracy(LINE, new double[] {0, 1.0 / 3});
    assertThat(accuracy.l2Error()).isCloseTo(2.0 / 3, within(5e-3));
    assertThat(accuracy.maxError()).isCloseTo(2.0 / 3, within(1e-3));
  }

  @Test
  void aSampleFollowsFromItsKeyAlone() {
    Objective objective = LINE.objective(Targets.regression(Targets.sine(2)));
    Objective.Worker one = worker(objective);
    Objective.Worker other = worker(objective);
    double[] line = {0.3, 0.1};
    one.resample(7);
    other.resample(8);
    assertThat(other.value(line)).isNotEqualTo(one.value(line));
    assertThat(other.referenceValue(line)).isEqualTo(one.referenceValue(line));
    other.resample(7);
    assertThat(other.value(line)).isEqualTo(one.value(line));
  }

  @ParameterizedTest
  @CsvSource({
    "sigmoid, SQUARED",
    "sigmoid, ABSOLUTE",
    "tanh, RELATIVE",
    "sin, SQUARED",
    "relu, SQUARED",
    "requ, RELATIVE",
    "sqrt-abs, SQUARED"
  })
  void gradientsAgreeWithDifferences(String activation, Loss loss) {
    Network network = Network.of("mlp(hidden=[33, 4], activation=" + activation + ")", 2, 2);
    Random random = new Random(3);
    double[][] data = new double[4][];
    Arrays.setAll(data, j -> random.doubles(37, -1, 1).toArray());
    Objective.Worker worker =
        worker(
            network.objective(
                Regression.onTable(Arrays.copyOf(data, 2), data[2], data[3]).withLoss(loss)));
    // Biases of ±1 and small weights keep every unit away from a kink.
    double[] x = random.doubles(network.parameterCount(), -0.3, 0.3).toArray();
    for (int j = 66; j < 99; j++) {
      x[j] = j % 2 == 0 ? 1 : -1;
    }
    for (int j = 99; j < 235; j++) {
      x[j] = j < 231 ? x[j] / 8 : j == 231 ? -1 : 1;
    }
    double[] gradient = new double[x.length];
    assertThat(worker.gradient(x, gradient)).isEqualTo(worker.value(x));

    double[] differences = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double[] moved = x.clone();
      moved[j] = x[j] + 1e-3;
      double above = worker.value(moved);
      moved[j] = x[j] - 1e-3;
      differences[j] = (above - worker.value(moved)) / 2e-3;
    }
    assertThat(gradient).containsExactly(differences, within(1e-4));
  }

  @Test
  void stepsAreTrainedByConsensusAndRefusedByAdam() {
    Network network = Network.of("mlp(hidden=[8], activation=step)", 1, 1);
    Regression pulse = Regression.onBox(x -> Math.abs(x[0] - 0.2) < 0.4 ? 1 : 0, 1, -1, 1);
    Solver.Builder solver = Solver.builder().seed(1).maxSteps(1500);
    assertThatThrownBy(() -> solver.optimizer("adam").build().minimize(network.objective(pulse)))
        .hasMessageContaining("needs a gradient");

    solver.optimizer(
        "adam-cbo(particles=100, batch=10, sigma=geometric(start=0.3, end=1e-4), lambda=geometric(start=0.2, end=0.005))");
    Result result = solver.threads(1).build().minimize(network.objective(pulse));
    // The best single step leaves an error of 0.58.
    assertThat(pulse.accuracy(network, result.x()).l2Error()).isLessThan(0.3);
    assertThat(solver.threads(3).build().minimize(network.objective(pulse)).x())
        .containsExactly(result.x());
  }

  @Test
  void thePapersTargetsHaveItsValues() {
    assertThat(Targets.sine(2).applyAsDouble(0.5)).isCloseTo(1, within(1e-12));
    assertThat(Targets.chirp().applyAsDouble(0.25)).isCloseTo(2, within(1e-12));
    assertThat(DoubleStream.of(0, 0.25, -0.5, 0.75, -0.95).map(Targets.plateaus()).toArray())
        .containsExactly(1, 0, -1, 0, 1);
    assertThat(
            Catalog.standard()
                .create(Objective.class, Spec.parse("fit-sine(k=3)"))
                .space()
                .orElseThrow()
                .dimension())
        .isEqualTo(141);
  }
}
