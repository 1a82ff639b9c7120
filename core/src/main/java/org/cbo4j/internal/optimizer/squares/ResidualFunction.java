package org.cbo4j.internal.optimizer.squares;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.ToDoubleBiFunction;
import org.cbo4j.Objective;
import org.cbo4j.SearchSpace;
import org.cbo4j.spi.Setup;

/** Residuals as a function on a box, with a count of its calls. For one thread. */
public final class ResidualFunction {
  /** Keeps the difference of two coordinates finite. */
  private static final double FARTHEST = 1e305;

  final int count;
  final double[] lower;
  final double[] upper;
  private final ToDoubleBiFunction<double[], double[]> function;
  private final Deque<double[]> spares;
  private long calls;

  /** The step of a difference in each coordinate, or none if the Jacobian is to choose them. */
  private double[] steps = {};

  /** The function sets {@code count} residuals, and returns the sum of their squares. */
  public ResidualFunction(
      int count, double[] lower, double[] upper, ToDoubleBiFunction<double[], double[]> function) {
    this(count, lower, upper, function, new ArrayDeque<>());
  }

  private ResidualFunction(
      int count,
      double[] lower,
      double[] upper,
      ToDoubleBiFunction<double[], double[]> function,
      Deque<double[]> spares) {
    this.spares = spares;
    this.count = count;
    this.lower = lower;
    this.upper = upper;
    this.function = function;
  }

  /** Returns a worker's residuals within the bounds of a space. */
  public static ResidualFunction of(int count, SearchSpace space, Objective.Worker worker) {
    double[] lower = new double[space.dimension()];
    double[] upper = new double[space.dimension()];
    Arrays.setAll(lower, j -> space.variable(j).lower());
    Arrays.setAll(upper, j -> space.variable(j).upper());
    return new ResidualFunction(count, lower, upper, worker::residuals);
  }

  /** Returns a run's residuals. */
  static ResidualFunction of(Setup setup) {
    return new ResidualFunction(
        setup.residualCount(),
        Arrays.stream(setup.lower()).map(bound -> Math.max(bound, -FARTHEST)).toArray(),
        Arrays.stream(setup.upper()).map(bound -> Math.min(bound, FARTHEST)).toArray(),
        setup::residuals);
  }

  /** Returns the bytes that a descent holds. */
  static long memory(Setup setup) {
    long columns = setup.dimension() + 8L;
    return ((columns + 4) * setup.residualCount() + 4 * columns * columns) * Double.BYTES;
  }

  /** Evaluates the nearest point in the box. */
  public ResidualPoint at(double[] point) {
    double[] inside = clamp(point);
    double[] residuals = zeros();
    calls++;
    double value = function.applyAsDouble(inside, residuals);
    return new ResidualPoint(
        inside, residuals, Double.isNaN(value) ? Double.POSITIVE_INFINITY : value);
  }

  /** Returns the value alone. */
  double valueAt(double[] point) {
    ResidualPoint sample = at(point);
    recycle(sample.residuals());
    return sample.value();
  }

  /** Returns an array with a zero for each residual. */
  double[] zeros() {
    double[] spare = spares.poll();
    if (spare == null) {
      return new double[count];
    }
    Arrays.fill(spare, 0);
    return spare;
  }

  /** Returns a copy of a point's residuals. */
  double[] copyOf(ResidualPoint sample) {
    double[] spare = spares.poll();
    double[] copy = spare == null ? new double[count] : spare;
    System.arraycopy(sample.residuals(), 0, copy, 0, count);
    return copy;
  }

  /**
   * Takes back arrays that no one will read again. On a long table each has megabytes, and new ones
   * would swell the heap faster than it is collected.
   */
  void recycle(double[]... arrays) {
    for (double[] array : arrays) {
      if (spares.size() < dimension() + 3) {
        spares.push(array);
      }
    }
  }

  /** Returns another function with as many residuals, which shares the spare arrays. */
  ResidualFunction derive(
      double[] from, double[] to, ToDoubleBiFunction<double[], double[]> other) {
    return new ResidualFunction(count, from, to, other, spares);
  }

  /** Returns this function with fixed steps for its differences. */
  ResidualFunction withSteps(double[] fixed) {
    ResidualFunction rough = derive(lower, upper, function);
    rough.steps = fixed;
    return rough;
  }

  double[] steps() {
    return steps;
  }

  /** Returns the distance from a value of a coordinate to its nearer bound. */
  public double room(int j, double x) {
    return Math.min(x - lower[j], upper[j] - x);
  }

  double[] clamp(double[] point) {
    double[] inside = new double[point.length];
    Arrays.setAll(inside, j -> point[j] >= lower[j] ? Math.min(point[j], upper[j]) : lower[j]);
    return inside;
  }

  int dimension() {
    return lower.length;
  }

  long calls() {
    return calls;
  }
}
