package org.cbo4j;

import static org.cbo4j.internal.shared.Sizes.MAX_DIMENSION;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cbo4j.internal.shared.Messages;

/**
 * The variables of a problem, in the order in which the objective receives them. Immutable.
 *
 * <pre>{@code
 * SearchSpace space = SearchSpace.builder()
 *     .add("thickness", Variable.between(1e-9, 1e-6).logarithmic())
 *     .add("modulus", Variable.near(2e11))
 *     .build();
 * }</pre>
 */
public final class SearchSpace {

  private final List<Variable> variables;
  // Empty when the variables are x1 … xD, of which there may be millions.
  private final List<String> names;

  private SearchSpace(List<Variable> variables, List<String> names) {
    this.variables = variables;
    this.names = names;
  }

  /** Returns the variables x1 … xD, each between the same bounds. */
  public static SearchSpace box(int dimension, double lower, double upper) {
    return of(dimension, Variable.between(lower, upper));
  }

  /** Returns the variables x1 … xD, each between its own bounds. */
  public static SearchSpace box(double[] lower, double[] upper) {
    if (lower.length != upper.length) {
      throw new InvalidInputException(
          "there are " + lower.length + " lower bounds but " + upper.length + " upper ones");
    }
    return of(
        IntStream.range(0, lower.length)
            .mapToObj(j -> Variable.between(lower[j], upper[j]))
            .toList());
  }

  /** Returns the unbounded variables x1 … xD, with a first guess. */
  public static SearchSpace near(double... start) {
    return of(Arrays.stream(start).mapToObj(Variable::near).toList());
  }

  /** Returns the variables x1 … xD, all alike. */
  public static SearchSpace of(int dimension, Variable variable) {
    checkDimension(dimension);
    check("x1", variable);
    return new SearchSpace(Collections.nCopies(dimension, variable), List.of());
  }

  /** Returns the given variables, named x1 … xD. */
  public static SearchSpace of(List<Variable> variables) {
    checkDimension(variables.size());
    SearchSpace space = new SearchSpace(List.copyOf(variables), List.of());
    for (int j = 0; j < space.dimension(); j++) {
      check(space.name(j), space.variable(j));
    }
    return space;
  }

  /** Returns a builder for named variables. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of variables, fixed ones included. */
  public int dimension() {
    return variables.size();
  }

  /** Returns the variable at an index, counted from 0. */
  public Variable variable(int index) {
    return variables.get(index);
  }

  /** Returns the name of the variable at an index, counted from 0. */
  public String name(int index) {
    return names.isEmpty() ? "x" + (Objects.checkIndex(index, dimension()) + 1) : names.get(index);
  }

  /** Returns all names, in order. */
  public List<String> names() {
    return IntStream.range(0, dimension()).mapToObj(this::name).toList();
  }

  @Override
  public String toString() {
    int count = dimension();
    boolean alike =
        count > 1 && names.isEmpty() && variables.stream().allMatch(variable(0)::equals);
    return count
        + (count == 1 ? " variable: " : " variables: ")
        + (alike
            ? "x1 to x" + count + " (" + variable(0) + ")"
            : Messages.few(
                count, j -> name(j) + " (" + Messages.cut(variable(j).toString()) + ")"));
  }

  int indexOf(String name) {
    List<String> all = names.isEmpty() ? names() : names;
    int index = all.indexOf(name);
    if (index < 0) {
      throw new InvalidInputException(Messages.unknown("variable", name, all));
    }
    return index;
  }

  private static void checkDimension(int dimension) {
    if (dimension < 1 || dimension > MAX_DIMENSION) {
      throw new InvalidInputException(
          "a search space needs from 1 to " + MAX_DIMENSION + " variables, not " + dimension);
    }
  }

  private static void check(String name, Variable variable) {
    variable
        .fault()
        .ifPresent(
            fault -> {
              throw new InvalidInputException("variable " + name + ": " + fault);
            });
  }

  /** Collects named variables. */
  public static final class Builder {
    private final Map<String, Variable> variables = new LinkedHashMap<>();

    private Builder() {}

    /** Adds a bounded variable. */
    public Builder add(String name, double lower, double upper) {
      return add(name, Variable.between(lower, upper));
    }

    /** Adds a variable. */
    public Builder add(String name, Variable variable) {
      if (name.isBlank()) {
        throw new InvalidInputException("variable " + (variables.size() + 1) + " has no name");
      }
      check(name, variable);
      if (variables.putIfAbsent(name, variable) != null) {
        throw new InvalidInputException("variable " + name + " is declared twice");
      }
      return this;
    }

    /** Returns the space. */
    public SearchSpace build() {
      checkDimension(variables.size());
      return new SearchSpace(List.copyOf(variables.values()), List.copyOf(variables.keySet()));
    }

    @Override
    public String toString() {
      return "builder of " + (variables.isEmpty() ? "a space with no variable yet" : build());
    }
  }
}
