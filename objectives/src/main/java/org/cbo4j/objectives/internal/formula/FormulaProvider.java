package org.cbo4j.objectives.internal.formula;

import org.cbo4j.Objective;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.ObjectiveProvider;
import org.cbo4j.catalog.Parameter;

/** Declares {@code formula}, so that a result's echo of a formula can be pasted back. */
public final class FormulaProvider extends ObjectiveProvider {
  private static final Parameter<String> TEXT = Parameter.text("text", "the formula");

  /** Declares {@code formula}. */
  public FormulaProvider() {
    super(
        "formula",
        "an arithmetic expression of the variables",
        TEXT,
        VariableParameters.NAMES,
        VariableParameters.DIM);
  }

  @Override
  protected Objective create(Arguments arguments) {
    return new FormulaObjective(
        Syntax.of(arguments.get(TEXT)), VariableParameters.read(name(), arguments));
  }
}
