package org.cbo4j.internal.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.spi.Setup;

/** What every setup offers to the built-in optimizers, beyond the public API. */
public interface BuiltInSetup extends Setup {
  /** A table with so many rows is a whole swarm, unless the swarm's size is stated. */
  int FULL_SWARM = 10;

  /** Returns the same object: all setups are made by the run. */
  static BuiltInSetup of(Setup setup) {
    return (BuiltInSetup) setup;
  }

  /** Returns how long each variable's own unit is in these coordinates; NaN if logarithmic. */
  double[] units();

  /** Returns the allowed values of an axis, if it is discrete. */
  Optional<Grid> grid(int axis);

  /** Returns whether any axis is discrete. */
  default boolean hasGrid() {
    return IntStream.range(0, dimension()).anyMatch(axis -> grid(axis).isPresent());
  }

  ConstraintValues constraints();

  /** Does so many independent tasks on the run's threads. Call it only within a tell. */
  void share(int count, Tasks tasks);

  /** Work that can be split. */
  interface Tasks {
    /** Does those from {@code from} to below {@code to}, on one of the {@link Setup#workers}. */
    void run(int from, int to, int worker);
  }

  /**
   * Returns the given and known points that had their outcomes before the optimizer started. Read
   * them in the constructor and save what is needed: an optimizer that is being restored gets none.
   */
  List<PriorPoint> priorPoints();

  /**
   * A point with its outcome.
   *
   * @param cost without a penalty; +∞ if it has no value
   * @param constraints each constraint's g
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record PriorPoint(double[] row, double cost, double[] constraints) {}

  /**
   * Refuses a problem with constraints or discrete variables, for a method that cannot serve it.
   */
  default void requireSmooth(String optimizer) {
    if (constraints().count() > 0 || hasGrid()) {
      throw new InvalidInputException(
          optimizer
              + " cannot serve "
              + (hasGrid() ? "discrete variables" : "constraints")
              + "; use the optimizer auto, which can");
    }
  }

  /**
   * Returns the point that decides between equally good answers, of which the nearest is wanted. It
   * has each variable's start, and 0 for one that has none. A start of 1 for all counts as none.
   */
  default double[] preferredPoint() {
    return guess().orElseGet(() -> new double[dimension()]);
  }

  /** Returns whether the objective vouches for a given point, as a {@code ScoutedObjective} may. */
  default boolean startsInBestBasin() {
    return false;
  }

  /** Returns the given point with the best value so far, or else the start of particle 0. */
  double[] bestStart();
}
