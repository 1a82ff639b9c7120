package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.Problems.paperSpace;
import static org.cbo4j.Problems.trajectory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cbo4j.catalog.Spec;

/** Both updates against a plain transcription of the paper's Algorithms 1 and 2. */
class PaperEquationsTest {
  private static final int STEPS = 12;
  private static final double ALPHA = 0.7;
  private static final Objective F = x -> Arrays.stream(x).map(v -> v * v - Math.cos(3 * v)).sum();

  /** Noise that the transcription can compute too. It is the same for all particles of a step. */
  private static double z(long step, int coordinate) {
    return Math.sin(1.0 + 7 * (double) step + 3 * coordinate);
  }

  private static final Noise KNOWN = (draw, row) -> Arrays.setAll(row, j -> z(draw.step(), j));

  private interface Rule {
    double[] move(int t, int particle, double[] x, double[] consensus);
  }

  @Property(seed = "1", tries = 25)
  void adamCboIsAlgorithm2(
      @ForAll @IntRange(min = 1, max = 20) int d,
      @ForAll @IntRange(min = 1, max = 4) int batches,
      @ForAll long seed) {
    double[][] m = new double[4 * batches][d];
    double[][] v = new double[4 * batches][d];
    Spec spec = AdamCbo.builder().particles(4 * batches).batch(4).alpha(ALPHA).noise(KNOWN).build();
    follow(
        spec,
        d,
        seed,
        (t, i, x, consensus) -> {
          double[] next = new double[d];
          for (int j = 0; j < d; j++) {
            m[i][j] = 0.9 * m[i][j] + 0.1 * (x[j] - consensus[j]);
            v[i][j] = 0.99 * v[i][j] + 0.01 * Math.pow(x[j] - consensus[j], 2);
            double mHat = m[i][j] / (1 - Math.pow(0.9, t + 1));
            double vHat = v[i][j] / (1 - Math.pow(0.99, t + 1));
            next[j] =
                x[j] - 0.1 * mHat / (Math.sqrt(vHat) + 1e-8) + Math.pow(0.99, t / 20.0) * z(t, j);
          }
          return next;
        });
  }

  @Property(seed = "1", tries = 25)
  void cboIsAlgorithm1(
      @ForAll @IntRange(min = 1, max = 20) int d, @ForAll boolean isotropic, @ForAll long seed) {
    Spec spec =
        Spec.parse("cbo(particles=12, batch=4, lambda=2, gamma=0.04, sigma=0.5)")
            .with("alpha", ALPHA)
            .with("noise", KNOWN)
            .with("isotropic", isotropic);
    follow(
        spec,
        d,
        seed,
        (t, i, x, consensus) -> {
          double distance =
              Math.sqrt(
                  IntStream.range(0, d).mapToDouble(j -> Math.pow(x[j] - consensus[j], 2)).sum());
          return IntStream.range(0, d)
              .mapToDouble(
                  j ->
                      x[j]
                          - 2 * 0.04 * (x[j] - consensus[j])
                          + 0.5
                              * Math.sqrt(0.04)
                              * (isotropic ? distance : x[j] - consensus[j])
                              * z(t, j))
              .toArray();
        });
  }

  /**
   * Checks that each ask holds the predicted swarm. Its order gives the batches, four rows each.
   */
  private static void follow(Spec spec, int d, long seed, Rule rule) {
    List<double[][]> asked =
        trajectory(Solver.builder().optimizer(spec).seed(seed).maxSteps(STEPS), paperSpace(d), F);
    double[][] predicted = asked.get(0).clone();
    for (int t = 0; t < STEPS; t++) {
      double[][] rows = asked.get(t);
      double[][] next = new double[rows.length][];
      for (int k = 0; k < rows.length; k++) {
        int particle = nearest(predicted, rows[k]);
        assertThat(rows[k]).containsExactly(predicted[particle], within(1e-6));
        assertThat(next[particle]).isNull();
        next[particle] =
            rule.move(
                t,
                particle,
                rows[k],
                consensus(Arrays.copyOfRange(rows, k / 4 * 4, k / 4 * 4 + 4)));
      }
      predicted = next;
    }
  }

  private static double[] consensus(double[][] batch) {
    double total = Arrays.stream(batch).mapToDouble(x -> Math.exp(-ALPHA * F.value(x))).sum();
    return IntStream.range(0, batch[0].length)
        .mapToDouble(
            j ->
                Arrays.stream(batch).mapToDouble(x -> x[j] * Math.exp(-ALPHA * F.value(x))).sum()
                    / total)
        .toArray();
  }

  private static int nearest(double[][] rows, double[] x) {
    return IntStream.range(0, rows.length)
        .boxed()
        .min(
            Comparator.comparingDouble(
                i ->
                    IntStream.range(0, x.length)
                        .mapToDouble(j -> Math.abs(rows[i][j] - x[j]))
                        .sum()))
        .orElseThrow();
  }
}
