package org.cbo4j.internal.run.space;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;
import org.cbo4j.backend.BackendKernels;
import org.cbo4j.backend.LinearMap;
import org.cbo4j.internal.run.batch.RowMap;
import org.cbo4j.internal.setup.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Maps an optimizer's coordinates u to the user's x: x = scale·u, or exp(scale·u), for each free
 * variable, and then to the nearest allowed value. There is no offset, so u is as precise near zero
 * as x is.
 */
public final class Coordinates {
  private final SearchSpace space;
  private final int[] free;
  private final Axis[] axes;
  private final boolean identity;
  private final boolean bounded;
  private final boolean discrete;
  private final Map<double[], double[]> exact = RowMap.create();

  /** The one map of all variables, if they are free, linear and alike, as in a box. */
  private final @Nullable LinearMap uniform;

  /** One free variable. {@code lower} and {@code upper} are its bounds in u. */
  private record Axis(
      Variable variable, double scale, double lower, double upper, @Nullable DiscreteAxis grid) {
    static Axis of(Variable declared) {
      DiscreteAxis grid = declared.isDiscrete() ? new DiscreteAxis(declared) : null;
      Variable variable = grid == null ? declared : grid.relaxed;
      double scale = variable.scale();
      return new Axis(
          variable,
          scale,
          encode(variable, scale, variable.lower()),
          encode(variable, scale, variable.upper()),
          grid);
    }

    static double encode(Variable variable, double scale, double x) {
      return (variable.isLogarithmic() ? StrictMath.log(x) : x) / scale;
    }

    /** Decodes a linear variable. Strictly inside, no rounding can cross a bound. */
    LinearMap linear() {
      return new LinearMap(scale, lower, variable.lower(), upper, variable.upper());
    }

    double decode(double u) {
      // A coordinate on a bound gives that very bound, whatever the rounding.
      double x =
          u <= lower
              ? variable.lower()
              : u >= upper
                  ? variable.upper()
                  : variable.isLogarithmic() ? StrictMath.exp(scale * u) : scale * u;
      double inside = x >= variable.lower() ? Math.min(x, variable.upper()) : variable.lower();
      return grid == null ? inside : grid.round(inside);
    }
  }

  public Coordinates(SearchSpace space) {
    this(space, List.of());
  }

  /** The given points decode to themselves, whatever the rounding. */
  public Coordinates(SearchSpace space, List<double[]> given) {
    this.space = space;
    free =
        IntStream.range(0, space.dimension())
            .filter(j -> space.variable(j).lower() < space.variable(j).upper())
            .toArray();
    Map<Variable, Axis> shared = new HashMap<>();
    axes =
        Arrays.stream(free)
            .mapToObj(j -> shared.computeIfAbsent(space.variable(j), Axis::of))
            .toArray(Axis[]::new);
    bounded =
        shared.values().stream()
            .anyMatch(axis -> Double.isFinite(axis.lower()) || Double.isFinite(axis.upper()));
    discrete = shared.values().stream().anyMatch(axis -> axis.grid() != null);
    boolean alike =
        free.length == space.dimension()
            && shared.size() == 1
            && !axes[0].variable().isLogarithmic()
            && !discrete;
    uniform = alike ? axes[0].linear() : null;
    identity =
        free.length == space.dimension()
            && !bounded
            && !discrete
            && shared.values().stream()
                .allMatch(axis -> axis.scale() == 1 && !axis.variable().isLogarithmic());
    for (double[] x : given) {
      double[] u = encode(x);
      if (!Arrays.equals(decode(u), x)) {
        exact.putIfAbsent(u, x);
      }
    }
  }

  public SearchSpace space() {
    return space;
  }

  /** Returns the number of free variables. */
  public int dimension() {
    return free.length;
  }

  /** Returns whether x is u, so that an objective can read an optimizer's rows in place. */
  public boolean isIdentity() {
    return identity;
  }

  public boolean isBounded() {
    return bounded;
  }

  /** Returns a property of each free variable, in u. */
  public double[] encode(ToDoubleFunction<Variable> property) {
    return Arrays.stream(axes)
        .mapToDouble(
            axis ->
                Axis.encode(axis.variable(), axis.scale(), property.applyAsDouble(axis.variable())))
        .toArray();
  }

  /** Returns the length of each free variable's own unit, in u; NaN if logarithmic or discrete. */
  public double[] units() {
    return Arrays.stream(axes)
        .mapToDouble(
            axis ->
                axis.variable().isLogarithmic() || axis.grid() != null
                    ? Double.NaN
                    : 1 / axis.scale())
        .toArray();
  }

  /** Returns whether some free variable is discrete. */
  public boolean hasGrid() {
    return discrete;
  }

  public Optional<Grid> grid(int index) {
    return Optional.ofNullable(axes[index].grid());
  }

  /** Returns the number of allowed points: +∞ if a variable is continuous. */
  public double size() {
    double size = 1;
    for (int j = 0; j < axes.length && size < Double.POSITIVE_INFINITY; j++) {
      size *=
          grid(j)
              .map(grid -> (double) (grid.last() - grid.first() + 1))
              .orElse(Double.POSITIVE_INFINITY);
    }
    return size;
  }

  /** Returns the name of a free variable. */
  public String name(int index) {
    return space.name(free[index]);
  }

  public double[] encode(double[] x) {
    double[] u = new double[free.length];
    for (int j = 0; j < u.length; j++) {
      DiscreteAxis grid = axes[j].grid();
      u[j] =
          Axis.encode(
              axes[j].variable(),
              axes[j].scale(),
              grid == null ? x[free[j]] : grid.relax(x[free[j]]));
    }
    return u;
  }

  /** Returns a new point in which the fixed variables are set. */
  public double[] newPoint() {
    double[] x = new double[space.dimension()];
    if (free.length < x.length) {
      Arrays.setAll(x, j -> space.variable(j).lower());
    }
    return x;
  }

  public double[] decode(double[] u) {
    if (identity) {
      return u.clone();
    }
    double[] x = newPoint();
    decode(u, x);
    return x;
  }

  /** Sets the free variables of a {@link #newPoint}, always within their bounds. */
  public void decode(double[] u, double[] x) {
    double[] given = exact.isEmpty() ? null : exact.get(u);
    if (given != null) {
      System.arraycopy(given, 0, x, 0, x.length);
      return;
    }
    if (uniform != null) {
      for (int j = 0; j < x.length; j++) {
        x[j] = uniform.at(u[j]);
      }
      return;
    }
    for (int j = 0; j < free.length; j++) {
      x[free[j]] = axes[j].decode(u[j]);
    }
  }

  /** Does the same on the calling thread's kernels, where they are quicker. */
  public void decode(double[] u, double[] x, BackendKernels kernels) {
    if (uniform == null || (!exact.isEmpty() && exact.containsKey(u))) {
      decode(u, x);
    } else {
      kernels.map(uniform, u, x, x.length);
    }
  }

  /** Converts a gradient at x to one in u, by the chain rule, and multiplies it by a factor. */
  public void pullBack(double[] x, double[] gradient, double factor, double[] out) {
    for (int j = 0; j < free.length; j++) {
      out[j] =
          factor
              * gradient[free[j]]
              * axes[j].scale()
              * (axes[j].variable().isLogarithmic() ? x[free[j]] : 1);
    }
  }
}
