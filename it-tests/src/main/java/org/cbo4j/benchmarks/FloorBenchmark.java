package org.cbo4j.benchmarks;

import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/**
 * The least that a step can cost: X, M and V read and written once, in the order of their
 * addresses.
 */
@State(Scope.Benchmark)
public class FloorBenchmark {
  private static final int COORDINATES = 10_000_000;

  @Param("2")
  public int threads;

  private final double[] x = new double[COORDINATES];
  private final double[] m = new double[COORDINATES];
  private final double[] v = new double[COORDINATES];

  /** Returns nanoseconds per coordinate. */
  static double measure(int threads) throws RunnerException {
    return Jmh.nanos(FloorBenchmark.class, Map.of("threads", threads)) / COORDINATES;
  }

  /** Passes over the arrays once. */
  @Benchmark
  public void pass() {
    int share = COORDINATES / threads;
    IntStream.range(0, threads)
        .parallel()
        .forEach(part -> touch(x, m, v, part * share, (part + 1) * share));
  }

  private static void touch(double[] x, double[] m, double[] v, int from, int to) {
    for (int j = from; j < to; j++) {
      x[j] += 1;
      m[j] += 1;
      v[j] += 1;
    }
  }
}
