package org.cbo4j.pde;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.cbo4j.InvalidInputException;
import org.cbo4j.SearchSpace;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.pde.Terms.Plane;
import org.jspecify.annotations.Nullable;

/**
 * The equation −∇·(A∇u) = f in a box, with u = g on its boundary and a diagonal A(x). Immutable.
 * Its functions are called from several threads at once, and never outside the box.
 *
 * <pre>{@code
 * Equation equation = Equation.on(2, 0, 1).source(x -> -4).boundary(x -> x[0] * x[0] + x[1] * x[1]).build();
 * }</pre>
 */
public final class Equation {
  final Box box;
  final List<String> variables;
  final Terms terms;
  final Optional<CheckedFunction> exact;
  final TrainingDefaults training;

  /** A function of this class's own, which must not keep an energy from travelling. */
  private interface Field extends ToDoubleFunction<double[]>, Serializable {}

  private Equation(Builder builder, TrainingDefaults training) {
    box = builder.box;
    variables = builder.variables;
    terms =
        new Terms(
            box,
            new CheckedFunction("the source", box, builder.source),
            new CheckedFunction("the boundary value", box, builder.boundary),
            builder.coefficients,
            List.copyOf(builder.planes));
    exact =
        Optional.ofNullable(builder.exact)
            .map(u -> new CheckedFunction("the exact solution", box, u));
    this.training = training;
  }

  /** Begins an equation on a cube. Until more is set, A is 1, and f and g are 0. */
  public static Builder on(int dimension, double lower, double upper) {
    double[] lowers = new double[Box.checkDimension(dimension)];
    double[] uppers = new double[dimension];
    Arrays.fill(lowers, lower);
    Arrays.fill(uppers, upper);
    return on(lowers, uppers);
  }

  /** Like {@link #on(int, double, double)}, with bounds for each axis. */
  public static Builder on(double[] lower, double[] upper) {
    return new Builder(new Box(lower, upper));
  }

  /**
   * Returns the paper's problem on [−1, 1]^d: Aᵢ = √|xᵢ| and f = −Σ δ(xᵢ), with the solution Σ
   * √|xᵢ|.
   */
  public static Equation singular(int dimension) {
    Builder builder = on(dimension, -1, 1);
    List<ToDoubleFunction<double[]>> diagonal = new ArrayList<>();
    for (int j = 0; j < dimension; j++) {
      int axis = j;
      diagonal.add((Field) x -> Math.sqrt(Math.abs(x[axis])));
      builder.planeSource(axis, 0, (Field) x -> -1);
    }
    builder
        .coefficients(diagonal)
        .boundary((Field) Equation::sumOfRoots)
        .exact(Equation::sumOfRoots);
    return new Equation(builder, TrainingDefaults.singular(dimension));
  }

  private static double sumOfRoots(double[] x) {
    double sum = 0;
    for (double coordinate : x) {
      sum += Math.sqrt(Math.abs(coordinate));
    }
    return sum;
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return box.dimension();
  }

  @Override
  public String toString() {
    return describe(box, variables) + (exact.isPresent() ? ", with a known solution" : "");
  }

  private static String describe(Box box, List<String> variables) {
    return "elliptic equation in "
        + Messages.few(box.dimension(), j -> variables.get(j) + " (" + box.range(j) + ")");
  }

  /** Collects the parts of an equation. A wrong one is an {@link InvalidInputException}. */
  public static final class Builder {
    private final Box box;
    private final List<Plane> planes = new ArrayList<>();
    private List<String> variables;
    private ToDoubleFunction<double[]> source = (Field) x -> 0;
    private ToDoubleFunction<double[]> boundary = (Field) x -> 0;
    private List<CheckedFunction> coefficients = List.of();
    private @Nullable ToDoubleFunction<double[]> exact;

    private Builder(Box box) {
      this.box = box;
      variables = SearchSpace.box(box.dimension(), -1, 1).names();
      coefficient((Field) x -> 1);
    }

    /** Names the coordinates, for the model. By default they are x1 to xD. */
    public Builder variables(List<String> names) {
      if (names.size() != box.dimension() || Set.copyOf(names).size() != names.size()) {
        throw new InvalidInputException(
            "the coordinates need " + box.dimension() + " different names, not " + names);
      }
      variables = List.copyOf(names);
      return this;
    }

    /** Sets f. */
    public Builder source(ToDoubleFunction<double[]> f) {
      source = f;
      return this;
    }

    /** Sets g. */
    public Builder boundary(ToDoubleFunction<double[]> g) {
      boundary = g;
      return this;
    }

    /** Sets all of A's diagonal to one function, which is nowhere negative. */
    public Builder coefficient(ToDoubleFunction<double[]> a) {
      coefficients =
          Collections.nCopies(box.dimension(), new CheckedFunction("the coefficient", box, a));
      return this;
    }

    /** Sets A's diagonal, a function for each axis. */
    public Builder coefficients(List<? extends ToDoubleFunction<double[]>> diagonal) {
      if (diagonal.size() != box.dimension()) {
        throw new InvalidInputException(
            "give one coefficient, or one for each of the "
                + box.dimension()
                + " axes, not "
                + diagonal.size());
      }
      List<CheckedFunction> fields = new ArrayList<>();
      diagonal.forEach(
          a -> fields.add(new CheckedFunction("coefficient " + (fields.size() + 1), box, a)));
      coefficients = List.copyOf(fields);
      return this;
    }

    /** Adds density(x)·δ(x[axis] − position) to f. Axes count from 0. */
    public Builder planeSource(int axis, double position, ToDoubleFunction<double[]> density) {
      if (axis < 0 || axis >= box.dimension()) {
        throw new InvalidInputException(
            "a plane's axis must be from 0 to " + (box.dimension() - 1) + ", not " + axis);
      }
      if (!box.isInside(axis, position)) {
        throw new InvalidInputException(
            "a plane must lie inside the box, "
                + box.range(axis)
                + ", not at "
                + Numbers.format(position));
      }
      CheckedFunction field =
          new CheckedFunction("the source on plane " + (planes.size() + 1), box, density);
      planes.add(new Plane(axis, (position - box.centre(axis)) / box.halfWidth(axis), field));
      return this;
    }

    /** Sets the known solution. It serves only to measure errors, never to train. */
    public Builder exact(ToDoubleFunction<double[]> u) {
      exact = u;
      return this;
    }

    /** Returns the equation. */
    public Equation build() {
      return new Equation(this, TrainingDefaults.smooth(box.dimension()));
    }

    @Override
    public String toString() {
      return "builder of an " + describe(box, variables);
    }
  }
}
