package org.cbo4j.benchmarks;

import java.util.Map;
import java.util.Objects;
import org.cbo4j.AdamCbo;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.Run;
import org.cbo4j.Solver;
import org.cbo4j.objectives.Rastrigin;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Whole steps of Adam-CBO on Rastrigin, through the public API. Only placing the swarm is left out.
 */
@State(Scope.Benchmark)
public class StepBenchmark {
  @Param("1000")
  public int dimension;

  @Param("10000")
  public int particles;

  @Param("50")
  public int batch;

  @Param("50")
  public int steps;

  @Param("2")
  public int threads;

  @Param("vector")
  public String backend = "";

  private @Nullable Run run;

  /** Returns nanoseconds per particle, coordinate and step. */
  static double measure(int dimension, int particles, int batch, String backend, int threads)
      throws RunnerException {
    long coordinates = (long) dimension * particles;
    long steps =
        Math.min(8000, (backend.equals("scalar") ? 50_000_000 : 600_000_000) / coordinates);
    return Jmh.nanos(
            StepBenchmark.class,
            Map.of(
                "dimension",
                dimension,
                "particles",
                particles,
                "batch",
                batch,
                "steps",
                steps,
                "backend",
                backend,
                "threads",
                threads))
        / (double) (coordinates * steps);
  }

  /** Places the swarm. */
  @Setup(Level.Invocation)
  public void start() {
    run = null;
    System.gc();
    Objective rastrigin = Rastrigin.of(dimension, 1.3);
    run =
        Solver.builder()
            .optimizer(AdamCbo.builder().particles(particles).batch(batch).build())
            .backend(backend)
            .threads(threads)
            .maxSteps(steps)
            .seed(1)
            .build()
            .start(rastrigin, rastrigin.space().orElseThrow());
  }

  /** Takes all steps. */
  @Benchmark
  public Result steps() {
    return Objects.requireNonNull(run).finish();
  }
}
