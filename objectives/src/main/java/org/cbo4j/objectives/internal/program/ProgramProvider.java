package org.cbo4j.objectives.internal.program;

import org.cbo4j.Objective;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.ObjectiveProvider;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.objectives.internal.formula.VariableParameters;

/** Declares {@code exec}. */
public final class ProgramProvider extends ObjectiveProvider {
  private static final Parameter<String> COMMAND =
      Parameter.text("command", "for the system's shell; with {name} it runs once for each point");
  private static final Parameter<Double> TIMEOUT =
      Parameter.number("timeout", "the seconds that one evaluation may take; 0 sets no limit")
          .atLeast(0)
          .byDefault("0");
  private static final Parameter<Integer> RETRIES =
      Parameter.integer("retries", "how often a point is tried again after a crash or a time-out")
          .atLeast(0)
          .atMost(100)
          .byDefault("2");

  /** Declares {@code exec}. */
  public ProgramProvider() {
    super(
        "exec",
        "an external program, in any language",
        COMMAND,
        VariableParameters.NAMES,
        VariableParameters.DIM,
        TIMEOUT,
        RETRIES);
  }

  @Override
  protected Objective create(Arguments arguments) {
    return new ProgramObjective(
        new Command(arguments.get(COMMAND), VariableParameters.read(name(), arguments)),
        arguments.get(TIMEOUT),
        arguments.get(RETRIES));
  }
}
