package org.cbo4j.internal.run.plan;

import java.util.List;
import java.util.stream.Stream;
import org.cbo4j.Constraint.Relation;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;

/**
 * The outputs and constraints of a run. Beside its cost, each point then has <i>details</i>: an
 * array with the outputs, followed by the left and right side of each constraint.
 */
public record Constraints(List<String> outputs, List<Definition> all, double tolerance) {
  /** One constraint. */
  public record Definition(String text, Side left, Relation relation, Side right) {}

  /** One side of a constraint. */
  public sealed interface Side {
    /** A number. */
    record Constant(double value) implements Side {
      @Override
      public String toString() {
        return Numbers.format(value);
      }
    }

    /** An output of the objective. */
    record Output(String name) implements Side {
      @Override
      public String toString() {
        return name;
      }
    }

    /** A function of the variables, which are followed by the outputs if it {@code seesOutputs}. */
    record Function(Objective function, boolean seesOutputs) implements Side {
      @Override
      public String toString() {
        return function.spec().map(spec -> Messages.cut(spec.toString())).orElse("f(x)");
      }
    }
  }

  /** Returns these constraints on an objective's outputs, and refuses a name that it lacks. */
  Constraints on(List<String> names) {
    if (names.stream().distinct().count() < names.size()) {
      throw new InvalidInputException("two outputs have the same name: " + Messages.list(names));
    }
    for (Definition constraint : all) {
      if (constraint.left() instanceof Side.Output output && !names.contains(output.name())) {
        throw new InvalidInputException(
            "constraint "
                + Messages.quote(constraint.text())
                + ": "
                + Messages.unknown("output", output.name(), names));
      }
    }
    return new Constraints(List.copyOf(names), all, tolerance);
  }

  public int count() {
    return all.size();
  }

  /** Returns the sides in the order of the details. */
  public List<Side> sides() {
    return all.stream()
        .flatMap(constraint -> Stream.of(constraint.left(), constraint.right()))
        .toList();
  }

  /** Returns the length of the details. */
  public int width() {
    return outputs.size() + 2 * count();
  }

  public boolean isEquality(int constraint) {
    return all.get(constraint).relation() == Relation.EQUAL;
  }

  public double left(double[] details, int constraint) {
    return details[outputs.size() + 2 * constraint];
  }

  public double right(double[] details, int constraint) {
    return details[outputs.size() + 2 * constraint + 1];
  }

  /** Returns g, which is at most 0 where an inequality holds, and 0 where an equality does. */
  public double value(double[] details, int constraint) {
    double left = left(details, constraint);
    double right = right(details, constraint);
    double g = all.get(constraint).relation() == Relation.AT_LEAST ? right - left : left - right;
    return left == right ? 0 : Double.isNaN(g) ? Double.POSITIVE_INFINITY : g;
  }

  /** Returns by how much a constraint is broken: 0 if it holds. */
  public double excess(double[] details, int constraint) {
    return excess(value(details, constraint), constraint);
  }

  /** Returns by how much a constraint is broken at a value of g. */
  public double excess(double g, int constraint) {
    return Math.max(0, isEquality(constraint) ? Math.abs(g) - tolerance : g);
  }

  /** Returns the largest excess. */
  public double violation(double[] details) {
    double largest = 0;
    for (int i = 0; i < count(); i++) {
      largest = Math.max(largest, excess(details, i));
    }
    return largest;
  }
}
