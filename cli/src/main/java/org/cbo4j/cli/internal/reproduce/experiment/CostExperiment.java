package org.cbo4j.cli.internal.reproduce.experiment;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.reproduce.trial.Measures;
import org.cbo4j.cli.internal.reproduce.trial.Quantity;
import org.cbo4j.cli.internal.reproduce.trial.RastriginTrial;
import org.cbo4j.cli.internal.reproduce.trial.SolverLauncher;
import org.cbo4j.cli.internal.reproduce.trial.Trial;
import org.cbo4j.report.figure.Axis;
import org.cbo4j.report.figure.Block;
import org.cbo4j.report.figure.Series;

/** The paper's claim that the cost of a step grows linearly with the dimension. */
public final class CostExperiment {
  private static final String METHOD =
      "Each run is Adam-CBO on the Rastrigin function with N = 1000 and M = 50, on one thread, and gives its median step."
          + " The exponent is that of time against dimension, from d = 100 to d = 10000; the paper claims 1, and gives no times."
          + " Run nothing else beside this experiment.";

  private static final List<Integer> DIMENSIONS = List.of(10, 30, 100, 300, 1000, 3000, 10_000);
  private static final Spec SWARM = Spec.parse("adam-cbo(particles=1000, batch=50, alpha=50)");

  /** The dimension times the steps of one run. */
  private static final int LENGTH = 300_000;

  private static final int RUNS = 3;

  private CostExperiment() {}

  /** One run at each dimension, back to back, so that all see the machine in the same state. */
  private record Sweep(OptionalLong steps, long seed) implements Trial {
    RastriginTrial at(int dimension) {
      return new RastriginTrial(
          dimension, SWARM, steps.orElse(Math.min(5000, LENGTH / dimension)), seed, false);
    }

    @Override
    public List<String> arguments(Path folder) {
      return List.of("reproduce", "cost");
    }

    @Override
    public double work() {
      return DIMENSIONS.stream().mapToDouble(dimension -> at(dimension).work()).sum();
    }

    @Override
    public long bytes() {
      return at(Collections.max(DIMENSIONS)).bytes();
    }

    @Override
    public boolean isKept() {
      return false;
    }

    @Override
    public Measures run(SolverLauncher launcher) {
      Measures measures = new Measures();
      // The first of these gives the JVM time to compile.
      medianStep(at(DIMENSIONS.get(DIMENSIONS.size() / 2)), launcher);
      DIMENSIONS.forEach(
          dimension -> measures.put(key(dimension), 1e3 * medianStep(at(dimension), launcher)));
      return measures;
    }
  }

  /** Returns the median time of a trial's steps, in seconds. */
  public static double medianStep(RastriginTrial trial, SolverLauncher launcher) {
    DoubleArrayList ends = DoubleArrayList.of(0);
    launcher.minimize(
        trial.solver().listener(progress -> ends.add(progress.elapsed().toNanos() / 1e9)),
        trial.objective());
    double[] times =
        IntStream.range(1, ends.size())
            .mapToDouble(i -> ends.getDouble(i) - ends.getDouble(i - 1))
            .sorted()
            .toArray();
    return times[times.length / 2];
  }

  private static String key(int dimension) {
    return "d=" + dimension;
  }

  public static ExperimentPlan layout(ExperimentOptions choices) {
    List<Trial> sweeps = choices.trials(RUNS, seed -> new Sweep(choices.steps(), seed));
    List<Cell> times =
        DIMENSIONS.stream()
            .map(d -> Cell.of(key(d) + ", ms for a step", Cell.NONE, sweeps, key(d)))
            .toList();
    List<Cell> cells = new ArrayList<>(times);
    cells.add(
        new Cell(
            "exponent",
            1,
            Quantity.MEAN,
            sweeps,
            measures ->
                StrictMath.log10(measures.number(key(10_000)) / measures.number(key(100))) / 2));
    return new ExperimentPlan(
        METHOD, cells, results -> figures(times.stream().mapToDouble(results::figure).toArray()));
  }

  private static List<Block> figures(double[] times) {
    double[] dimensions = DIMENSIONS.stream().mapToDouble(Integer::doubleValue).toArray();
    double slope = times[DIMENSIONS.indexOf(1000)] / 1000;
    double[] linear = Arrays.stream(dimensions).map(d -> slope * d).toArray();
    return List.of(
        new Block.Chart(
            "The time of a step",
            Axis.log("d, the dimension"),
            Axis.log("milliseconds"),
            List.of(
                Series.line("measured", dimensions, times),
                Series.dashed("in proportion to d", dimensions, linear))));
  }
}
