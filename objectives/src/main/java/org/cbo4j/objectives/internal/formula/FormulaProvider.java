package org.cbo4j.objectives.internal.formula;

import java.util.List;
import java.util.Optional;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.SearchSpace;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.ObjectiveProvider;
import org.cbo4j.catalog.Parameter;

/** Declares {@code formula}, so that a result's echo of a formula can be pasted back. */
public final class FormulaProvider extends ObjectiveProvider {
  private static final Parameter<String> TEXT = Parameter.text("text", "the formula");
  private static final Parameter<List<String>> VARIABLES =
      Parameter.text("variables", "the names of the variables, in order; or give dim")
          .list()
          .orAuto();
  private static final Parameter<Integer> DIM =
      Parameter.integer("dim", "the number of variables, named x1, x2, ...; or give variables")
          .atLeast(0)
          .atMost(SearchSpace.MAX_DIMENSION)
          .orAuto();

  /** Declares {@code formula}. */
  public FormulaProvider() {
    super("formula", "an arithmetic expression of the variables", TEXT, VARIABLES, DIM);
  }

  @Override
  protected Objective create(Arguments arguments) {
    Optional<List<String>> names = arguments.find(VARIABLES);
    Optional<Integer> dim = arguments.find(DIM);
    if (names.isPresent() == dim.isPresent()) {
      throw new InvalidInputException("formula: give either variables=[\"a\", \"b\"] or dim=D");
    }
    return new FormulaObjective(
        Syntax.of(arguments.get(TEXT)),
        names.map(Variables::named).orElseGet(() -> Variables.numbered(dim.orElseThrow())));
  }
}
