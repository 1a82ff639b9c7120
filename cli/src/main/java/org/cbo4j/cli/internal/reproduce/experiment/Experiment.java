package org.cbo4j.cli.internal.reproduce.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.cbo4j.InvalidInputException;
import org.cbo4j.internal.shared.Messages;

/** The paper's tables and figures. */
public enum Experiment {
  LANDSCAPE("Figure 1, and the count of local minima", choices -> LandscapeExperiment.layout()),
  NOISE("CBO against Adam-CBO under five noise processes", SuccessTables::noise),
  BATCH("success against the size of a batch, in 100 dimensions", SuccessTables::batch),
  PARTICLES("success against the size of the swarm, in 1000 dimensions", SuccessTables::particles),
  ZERO_START("success when all particles start at the origin", SuccessTables::zeroStart),
  COST("time of a step against the dimension", CostExperiment::layout),
  STABILITY(
      "Theorem 1: decay rates of the linearized system, and what the algorithm does",
      choices -> StabilityExperiment.layout()),
  FREQUENCY("a network learns low frequencies first", FrequencyExperiment::layout),
  DEPTH("error of networks of four depths, beside SGD and Adam", DepthExperiment::layout),
  SINGULAR_PDE("an equation with a singular solution, beside Adam", SingularPdeExperiment::layout);

  private final String summary;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<ExperimentOptions, ExperimentPlan> layout;

  Experiment(String summary, Function<ExperimentOptions, ExperimentPlan> layout) {
    this.summary = summary;
    this.layout = layout;
  }

  /** Returns the experiment of a name, or names the nearest. */
  public static Experiment named(String name) {
    List<String> keys = Arrays.stream(values()).map(Experiment::key).toList();
    if (!keys.contains(name)) {
      throw new InvalidInputException(
          Messages.unknown("experiment", name, keys, "'cbo reproduce' lists all"));
    }
    return values()[keys.indexOf(name)];
  }

  /** Returns its name on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a line that says what it shows. */
  public String summary() {
    return summary;
  }

  public ExperimentPlan layout(ExperimentOptions choices) {
    return layout.apply(choices);
  }
}
