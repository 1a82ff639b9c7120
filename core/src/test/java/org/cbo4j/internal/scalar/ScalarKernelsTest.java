package org.cbo4j.internal.scalar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cbo4j.backend.AdamStep;
import org.cbo4j.backend.BackendKernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScalarKernelsTest {
  private final BackendKernels kernels = new ScalarKernels();
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void arithmeticFollowsItsFormulas() {
    double[] a = row(9);
    double[] b = row(9);
    double[] out = new double[9];
    kernels.add(a, b, out, 9);
    assertRow(out, j -> a[j] + b[j]);
    kernels.subtract(a, b, out, 9);
    assertRow(out, j -> a[j] - b[j]);
    kernels.multiply(a, b, out, 9);
    assertRow(out, j -> a[j] * b[j]);
    kernels.divide(a, b, out, 9);
    assertRow(out, j -> a[j] / b[j]);
    kernels.affine(2, a, 3, out, 9);
    assertRow(out, j -> 2 * a[j] + 3);
    kernels.addScaled(2, a, b, out, 9);
    assertRow(out, j -> 2 * a[j] + b[j]);
    kernels.abs(a, out, 9);
    kernels.sqrt(out, out, 9);
    assertRow(out, j -> Math.sqrt(Math.abs(a[j])));
  }

  @Test
  void clampSendsNanToTheLowerBound() {
    double[] x = {-5, 0.5, 5, Double.NaN};
    kernels.clamp(x, new double[] {-1, -1, -1, -2}, new double[] {1, 1, 1, 1}, 4);
    assertThat(x).containsExactly(-1, 0.5, 1, -2);
  }

  @Property(seed = "1")
  void sumsFollowTheirFormulas(@ForAll @IntRange(max = 70) int n) {
    double[] a = row(n);
    double[] b = row(n);
    assertThat(kernels.sum(a, n)).isCloseTo(Arrays.stream(a).sum(), within(1e-12));
    assertThat(kernels.dot(a, b, n))
        .isCloseTo(IntStream.range(0, n).mapToDouble(j -> a[j] * b[j]).sum(), within(1e-12));
    double rastrigin =
        Arrays.stream(a)
            .map(x -> x - 1.3)
            .map(z -> z * z - 10 * Math.cos(2 * Math.PI * z) + 10)
            .sum();
    assertThat(kernels.rastrigin(a, 1.3)).isCloseTo(rastrigin, within(2e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-100, -1e-9, 0x1.0000000000001p51, -3e31, 1e40, 1e150})
  void rastriginKeepsItsRelativeAccuracyNearZeroAndFarOut(double z) {
    double expected = z * z + 20 * Math.pow(Math.sin(Math.PI * z), 2);
    assertThat(kernels.rastrigin(new double[] {z}, 0))
        .isCloseTo(expected, within(2e-15 * expected));
  }

  @Test
  void weightedSumDoesNotReadARowOfWeightZero() {
    double[][] rows = {{9, 9}, {1, 2}, {Double.NaN, Double.NaN}, {4, 8}, {9, 9}};
    double[] out = {7, 7};
    kernels.weightedSum(rows, 1, new double[] {2, 0, 0.5, 1}, 3, out);
    assertThat(out).containsExactly(4, 8);
  }

  @Test
  void movesFollowTheirEquations() {
    double[] start = row(9);
    double[] consensus = row(9);
    double[] noise = row(9);
    double[] oldM = row(9);
    double[] oldV = random.doubles(9).toArray();
    double[] x = start.clone();
    double[] m = oldM.clone();
    double[] v = oldV.clone();
    kernels.adamMove(x, m, v, consensus, noise, new AdamStep(0.9, 0.99, 0.2, 0.01, 0.3));
    assertRow(m, j -> 0.9 * oldM[j] + 0.1 * (start[j] - consensus[j]));
    assertRow(v, j -> 0.99 * oldV[j] + 0.01 * Math.pow(start[j] - consensus[j], 2));
    assertRow(x, j -> start[j] - 0.2 * m[j] / (Math.sqrt(v[j]) + 0.01) + 0.3 * noise[j]);

    x = start.clone();
    kernels.cboMove(x, consensus, noise, 0.2, 0.3);
    assertRow(x, j -> start[j] + (0.3 * noise[j] - 0.2) * (start[j] - consensus[j]));
  }

  private double[] row(int n) {
    return random.doubles(n, -3, 3).toArray();
  }

  private static void assertRow(double[] actual, IntToDoubleFunction formula) {
    assertThat(actual)
        .containsExactly(
            IntStream.range(0, actual.length).mapToDouble(formula).toArray(), within(1e-13));
  }
}
