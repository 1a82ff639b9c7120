package org.cbo4j.benchmarks;

import java.util.Map;
import java.util.Objects;
import org.cbo4j.AdamCbo;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.Run;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** Whole steps of Adam-CBO, through the public API. Only placing the swarm is left out. */
@State(Scope.Benchmark)
public class StepBenchmark {
  @Param("rastrigin(dim=1000)")
  public String objective = "";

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
  static double measure(String objective, int particles, int batch, String backend, int threads)
      throws RunnerException {
    long coordinates = (long) create(objective).space().orElseThrow().dimension() * particles;
    long work =
        backend.equals("scalar") ? 50_000_000 : coordinates < 1_000_000 ? 100_000_000 : 300_000_000;
    long steps = work / coordinates;
    return Jmh.nanos(
            StepBenchmark.class,
            Map.of(
                "objective",
                objective,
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

  private static Objective create(String spec) {
    return Catalog.standard().create(Objective.class, Spec.parse(spec));
  }

  /** Places the swarm. */
  @Setup(Level.Invocation)
  public void start() {
    run = null;
    System.gc();
    Objective function = create(objective);
    run =
        Solver.builder()
            .optimizer(AdamCbo.builder().particles(particles).batch(batch).build())
            .backend(backend)
            .threads(threads)
            .maxSteps(steps)
            .seed(1)
            .build()
            .start(function, function.space().orElseThrow());
  }

  /** Takes all steps. */
  @Benchmark
  public Result steps() {
    return Objects.requireNonNull(run).finish();
  }
}
