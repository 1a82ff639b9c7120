package org.cbo4j.cli.internal.reproduce;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.cbo4j.Model;
import org.cbo4j.catalog.Spec;
import org.cbo4j.nn.Accuracy;
import org.cbo4j.pde.DeepRitz;
import org.cbo4j.pde.Equation;

/**
 * One run of {@code cbo pde singular}, which chooses all that these leave open.
 *
 * @param limit the steps, in place of the command's own number
 */
record PdeTrial(int dimension, Spec network, Spec optimizer, OptionalLong limit, long seed)
    implements Trial {
  static final String L2 = "l2_error";
  static final String MAX = "max_error";

  /** About the passes through the network in a step, differences included. */
  private static final int POINTS = 2000;

  /** Names an error at each step of {@link Training#STEPS}. */
  static String curve(String error) {
    return error + "_curve";
  }

  /** Names the solution on {@link Target#grid} along one axis through the origin. */
  static String profile(int axis) {
    return "profile_" + axis;
  }

  private DeepRitz job() {
    return DeepRitz.of(Equation.singular(dimension), network.toString());
  }

  private long steps(DeepRitz job) {
    return limit.orElseGet(() -> job.steps(optimizer));
  }

  @Override
  public List<String> arguments(Path folder) {
    return Trial.command(
        optimizer,
        steps(job()),
        seed,
        "pde",
        "singular",
        "--dim",
        Integer.toString(dimension),
        "--network",
        network.toString());
  }

  @Override
  public double work() {
    DeepRitz job = job();
    return (double) steps(job)
        * Training.work(job.optimizer(optimizer), job.network().parameterCount(), POINTS);
  }

  @Override
  public long bytes() {
    DeepRitz job = job();
    return Training.bytes(job.optimizer(optimizer), job.network().parameterCount());
  }

  @Override
  public Measures run(Launcher launcher) {
    DeepRitz job = job();
    Training training =
        Training.run(
            launcher, job.solver(optimizer.toString()).seed(seed), job.objective(), steps(job));
    List<Accuracy> curve =
        training.weights().stream().map(weights -> job.accuracy(weights).orElseThrow()).toList();
    Accuracy last = job.accuracy(training.result().x()).orElseThrow();
    Measures measures =
        training
            .measures()
            .put(L2, last.l2Error())
            .put(MAX, last.maxError())
            .put(curve(L2), curve.stream().mapToDouble(Accuracy::l2Error).toArray())
            .put(curve(MAX), curve.stream().mapToDouble(Accuracy::maxError).toArray());
    Model solution = job.model(training.result().x());
    IntStream.range(0, dimension)
        .forEach(
            axis ->
                measures.put(
                    profile(axis),
                    Arrays.stream(Target.grid())
                        .map(
                            x -> {
                              double[] point = new double[dimension];
                              point[axis] = x;
                              return solution.predict(point);
                            })
                        .toArray()));
    return measures;
  }
}
