package org.cbo4j.cli.internal.reproduce.experiment;

import java.util.List;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.reproduce.trial.Quantity;
import org.cbo4j.cli.internal.reproduce.trial.RastriginTrial;
import org.cbo4j.cli.internal.reproduce.trial.Trial;

/**
 * What a cell of the paper's tables on the Rastrigin function varies. All else is as the paper
 * prints it, with the authors' values where it is silent.
 */
record RastriginSetting(
    String method, int dimension, int particles, int batch, String noise, boolean zeroStart) {
  static final String CBO = "cbo";
  static final String ADAM_CBO = "adam-cbo";

  private static final long CBO_STEPS = 10_000;

  /**
   * The steps after which Adam-CBO's noise has a deviation of 0.064. No particle leaves its basin
   * then, so further steps change no verdict.
   */
  private static final long STEPS = 5_500;

  private static final long UNIFORM_STEPS = 3_000;

  /** A cell has 100 runs if one costs less than this, which is about a second. */
  private static final double QUICK = 3e8;

  Cell cell(double paperPercent, ExperimentOptions choices) {
    List<Trial> trials = choices.trials(runs(choices), seed -> trial(choices, seed));
    return new Cell(toString(), paperPercent / 100, Quantity.RATE, trials, RastriginTrial::success);
  }

  private int runs(ExperimentOptions choices) {
    if (dimension <= 100) {
      return trial(choices, 0).work() < QUICK ? 100 : 10;
    }
    // A run takes minutes, so only the cells that carry the paper's main claim get ten.
    return particles <= 10_000 && noise.equals("gaussian") ? 10 : 2;
  }

  private RastriginTrial trial(ExperimentOptions choices, long seed) {
    boolean plain = method.equals(CBO);
    Spec optimizer = plain ? cbo(choices.authors()) : adamCbo(choices.authors());
    long steps = plain ? CBO_STEPS : noise.equals("uniform") ? UNIFORM_STEPS : STEPS;
    return new RastriginTrial(
        dimension,
        optimizer.with("noise", process(plain && !choices.authors())),
        choices.steps().orElse(steps),
        seed,
        zeroStart);
  }

  /**
   * The paper prints U(−1, 1), and its authors ran U(−0.5, 0.5). Its figures for CBO are those of
   * the first, and its figures for Adam-CBO those of the second.
   */
  private Spec process(boolean wide) {
    return wide && noise.equals("uniform") ? Spec.of(noise).with("width", 2) : Spec.of(noise);
  }

  /** Each σ is √2 times the printed one. The authors' consensus is that of all particles. */
  private Spec cbo(boolean authors) {
    Spec swarm =
        Spec.of(CBO)
            .with("particles", particles)
            .with("batch", authors ? particles : batch)
            .with("alpha", 30);
    return switch (noise) {
      case "uniform" -> swarm.with("lambda", 0.01).with("gamma", 0.1).with("sigma", 4.243);
      case "wiener" -> swarm.with("lambda", 0.5).with("gamma", 0.1).with("sigma", 0.1414);
      default -> swarm.with("lambda", 1).with("gamma", 0.01).with("sigma", 7.212);
    };
  }

  private Spec adamCbo(boolean authors) {
    Spec swarm =
        Spec.of(ADAM_CBO).with("particles", particles).with("batch", batch).with("alpha", 50);
    return authors ? swarm.with("beta2", 0.999) : swarm;
  }

  @Override
  public String toString() {
    return method + ", d=" + dimension + ", N=" + particles + ", M=" + batch + ", " + noise;
  }
}
