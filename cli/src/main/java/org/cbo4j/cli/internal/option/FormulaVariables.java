package org.cbo4j.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cbo4j.InvalidInputException;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.objectives.Formula;

/**
 * The variables of a formula for which no {@code --var} is given: its names, in order of first use.
 * As in a fit, {@code d} is one of them, the last, while {@code e} and {@code pi} stay constants.
 */
public record FormulaVariables(String formula, List<String> names, boolean usesEuler) {
  private static final Pattern D = Pattern.compile("(?<![\\p{L}\\w.])d(?![\\p{L}\\w])");

  /** Returns none for a formula of x1, x2, … or x[i], whose variables are numbered. */
  public static Optional<FormulaVariables> of(String formula, SpaceOptions options) {
    if (!options.declarations.isEmpty()) {
      return Optional.empty();
    }
    Formula.Names used = Formula.names(formula);
    List<String> names = new ArrayList<>(used.unknowns());
    long numbered = names.stream().filter(Problem::isNumbered).count();
    boolean sized = options.dimension().isPresent();
    boolean hasD = used.constants().contains("d");
    boolean named =
        names.isEmpty() ? hasD && !sized : numbered < names.size() && !(sized && numbered > 0);
    if (used.indexed() || !named) {
      return Optional.empty();
    }
    if (hasD) {
      names.add("d");
    }
    return Optional.of(new FormulaVariables(formula, names, used.constants().contains("e")));
  }

  public Problem problem(SpaceOptions options) {
    return new Problem(
        Formula.parse(formula, names).objective(), options.applyTo(Problem.spaceOf(names)));
  }

  /** Refuses a name that only a constraint has: as a variable, a slip would void the constraint. */
  public void check(ConstraintOptions options) {
    String advice = " If it is a variable that the formula lacks, give every variable a --var";
    for (String text : options.constraints) {
      try {
        Formula.constraint(text, names);
      } catch (InvalidInputException e) {
        String fault = String.valueOf(e.getMessage());
        throw fault.contains("unknown name")
            ? new InvalidInputException(Messages.sentence(fault) + advice, e)
            : e;
      }
      if (!names.contains("d") && D.matcher(text).find()) {
        throw new InvalidInputException(
            "the constraint " + Messages.quote(text) + " uses 'd'." + advice);
      }
    }
  }

  /** Says which names were taken, and where they start. */
  public String note(SearchSpace space, SpaceOptions options) {
    Variable each = space.variable(0);
    String from = Numbers.format(each.startLower(), 6);
    String to = Numbers.format(each.startUpper(), 6);
    return "variables: "
        + Messages.list(names)
        + (options.bounds == null
            ? "; unbounded, starting between %s and %s (--bounds or --var changes that)"
                .formatted(from, to)
            : "; starting within --bounds")
        + (usesEuler ? "; e is Euler's number unless --var declares it" : "");
  }
}
