package org.cbo4j.objectives;

import java.util.List;
import java.util.Map;
import org.cbo4j.Constraint;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.objectives.internal.formula.ColumnEvaluator;
import org.cbo4j.objectives.internal.formula.ConstraintParser;
import org.cbo4j.objectives.internal.formula.FormulaObjective;
import org.cbo4j.objectives.internal.formula.Syntax;
import org.cbo4j.objectives.internal.formula.Variables;
import org.cbo4j.spi.Kernels;

/**
 * An arithmetic expression of named variables, parsed once. Immutable and thread-safe.
 *
 * <pre>{@code
 * Formula f = Formula.parse("(a - 1)^2 + sin(3*b)", List.of("a", "b"));
 * double y = f.value(new double[] {1, 0.5});
 * }</pre>
 *
 * <p>A formula can do nothing but arithmetic. Once parsed it never fails: a result that is
 * undefined is NaN.
 */
public final class Formula {
  private final FormulaObjective objective;

  private Formula(String text, Variables variables) {
    objective = new FormulaObjective(Syntax.of(text), variables);
  }

  /**
   * Parses a formula of the given variables. It need not use them all.
   *
   * @throws InvalidInputException with the position of the fault
   */
  public static Formula parse(String text, List<String> variables) {
    return new Formula(text, Variables.named(variables));
  }

  /** Like {@link #parse(String, List)}, for the variables x1 … xD. */
  public static Formula parse(String text, int dimension) {
    return new Formula(text, Variables.numbered(dimension));
  }

  /**
   * Parses a constraint such as {@code pi*r^2*h = 1000}: two formulas with {@code <=}, {@code >=}
   * or {@code =} between them. A variable that takes words is its word's index from 0.
   *
   * @throws InvalidInputException for an unknown name, and unless there is just one such sign
   */
  public static Constraint constraint(String text, List<String> variables) {
    return constraint(text, variables, List.of());
  }

  /**
   * Like {@link #constraint(String, List)}, for formulas that may also use the objective's {@link
   * Objective#outputs outputs}. Give all of them, in their order.
   */
  public static Constraint constraint(String text, List<String> variables, List<String> outputs) {
    return ConstraintParser.parse(text, Variables.named(variables).withOutputs(outputs));
  }

  /**
   * Returns the names that a text uses, before its variables are known.
   *
   * @throws InvalidInputException with the position of a syntax error
   */
  public static Names names(String text) {
    return new Names(Syntax.of(text));
  }

  /** Returns the names of the variables, in order. */
  public List<String> variables() {
    return objective.variables();
  }

  /** Returns the value where the variables, in order, are {@code x}. */
  public double value(double[] x) {
    return objective.value(x);
  }

  /** Returns the formula as an objective. It has a spec, but brings no search space. */
  public Objective objective() {
    return objective;
  }

  /**
   * Returns one thread's evaluator for a table, in which the named variables are columns. The
   * arrays are not copied: each evaluation reads what they hold then.
   *
   * @throws InvalidInputException if a column is not one of the variables
   */
  public Columns over(Map<String, double[]> columns, Kernels kernels) {
    return new ColumnEvaluator(objective, columns, kernels)::evaluate;
  }

  /** Returns the text that was parsed. */
  @Override
  public String toString() {
    return objective.toString();
  }

  /**
   * The names in a text, each once and in order of first use. Functions and indices are left out.
   */
  public static final class Names {
    private final Syntax syntax;

    private Names(Syntax syntax) {
      this.syntax = syntax;
    }

    /** Returns the names that must be variables. */
    public List<String> unknowns() {
      return syntax.unknowns();
    }

    /** Returns those among {@code pi}, {@code π}, {@code e} and {@code d}, which may be. */
    public List<String> constants() {
      return syntax.constants();
    }

    /**
     * Returns whether the text uses {@code x[…]}, and so may read variables that it does not name.
     */
    public boolean indexed() {
      return syntax.isIndexed();
    }

    @Override
    public String toString() {
      return "unknowns ["
          + Messages.list(unknowns())
          + "], constants ["
          + Messages.list(constants())
          + "]"
          + (indexed() ? ", and x[...]" : "");
    }
  }

  /**
   * A formula bound to the columns of a table. For one thread at a time. Call this interface, never
   * implement it: releases add methods.
   */
  public interface Columns {
    /**
     * Sets out[r] to the value in row r, for each r below {@code out.length}. It has the same bits
     * as {@link Formula#value}.
     *
     * @param scalars the variables that are not columns, in their order
     */
    void evaluate(double[] scalars, double[] out);
  }
}
