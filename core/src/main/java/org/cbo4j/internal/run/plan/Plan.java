package org.cbo4j.internal.run.plan;

import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.SearchSpace;
import org.cbo4j.catalog.Component;
import org.cbo4j.internal.run.space.Coordinates;
import org.cbo4j.internal.setup.BuiltInFactory;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Rng;
import org.jspecify.annotations.Nullable;

/**
 * A solver's settings, resolved for one problem.
 *
 * @param horizon the limits for which the optimizer plans; those of the settings say where to stop
 * @param earlierNanos how long the run had worked before it was resumed
 */
public record Plan(
    Settings settings,
    @Nullable Objective objective,
    Constraints constraints,
    GivenPoints given,
    Coordinates coordinates,
    Component<OptimizerFactory> optimizer,
    long seed,
    int threads,
    boolean noisy,
    Limits horizon,
    long earlierNanos,
    boolean resumed) {
  /** Under noise, the most values that the estimate and a given point each get in a comparison. */
  public static final int REPEATS = 4;

  /** The most steps that move an estimate onto its constraints. */
  public static final int REPAIRS = 8;

  /** Resolves the settings. With no objective, the caller evaluates. */
  public static Plan of(Settings settings, @Nullable Objective objective, SearchSpace space) {
    int expected =
        objective == null ? space.dimension() : objective.space().orElse(space).dimension();
    if (expected != space.dimension()) {
      throw new InvalidInputException(
          "the objective takes "
              + expected
              + " variables, but the search space has "
              + space.dimension());
    }
    Constraints constraints =
        settings
            .constraints()
            .on(objective == null ? settings.constraints().outputs() : objective.outputs());
    GivenPoints given =
        GivenPoints.of(space, settings.swarm(), settings.known(), constraints.outputs().size());
    Coordinates coordinates = new Coordinates(space, given.all());
    boolean parallel = objective == null || objective.isThreadSafe();
    return new Plan(
        settings,
        objective,
        constraints,
        given,
        coordinates,
        settings
            .optimizer()
            .resolve(
                settings.catalog(),
                Math.max(1, coordinates.dimension()),
                settings.swarm().size(),
                settings.parallel().orElse(1)),
        // Below 2^53, so that a JSON reader keeps it.
        settings.seed().orElseGet(() -> ThreadLocalRandom.current().nextLong(1L << 53)),
        settings
            .parallel()
            .orElse(
                settings
                    .threads()
                    .orElse(parallel ? Runtime.getRuntime().availableProcessors() : 1)),
        settings.noisy() || (objective != null && objective.isNoisy()),
        settings.limits(),
        0,
        false);
  }

  public Plan resuming(Limits first, long nanos) {
    return new Plan(
        settings,
        objective,
        constraints,
        given,
        coordinates,
        optimizer,
        seed,
        threads,
        noisy,
        first,
        nanos,
        true);
  }

  public Limits limits() {
    return settings.limits();
  }

  /**
   * Returns the evaluations that steps may use. One is kept for the estimate, and under noise a few
   * more to compare it with the given points, and with constraints some to repair it, but none at
   * the cost of those points.
   */
  public OptionalLong searchEvaluations(Limits limits) {
    if (limits.evaluations().isEmpty()) {
      return OptionalLong.empty();
    }
    long limit = limits.evaluations().getAsLong();
    if (remembers() && BuiltInFactory.evaluatesEstimate(optimizer.value())) {
      // The memory has the outcome of the estimate.
      return OptionalLong.of(limit);
    }
    int points = given.unknown();
    long kept =
        1 + (noisy && points + given.known().size() > 0 ? 2 * Math.min(REPEATS, limit / 40) : 0);
    long repair = (long) coordinates.dimension() + REPAIRS;
    kept += constraints.count() > 0 && limit >= 20 * repair ? repair : 0;
    return OptionalLong.of(Math.max(Math.max(1, Math.min(points, limit)), limit - kept));
  }

  /** A sum of squares has a least value, however large its parameters are. */
  public boolean mayBeUnbounded() {
    return !isSumOfSquares() || settings.maximize();
  }

  public boolean isSumOfSquares() {
    return objective != null && objective.residualCount() > 0;
  }

  /**
   * Returns the cost of a value, which is what the run minimizes: the value with the goal's sign,
   * and +∞ for NaN.
   */
  public double cost(double value) {
    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : signed(value);
  }

  /** Converts between the user's sign and the optimizer's. */
  public double signed(double value) {
    return settings.maximize() ? -value : value;
  }

  /** Returns the key of the sample that all points of a step share. */
  public long sample(long step) {
    return Rng.key(Rng.key(seed, -1), step);
  }

  public Kernels newKernels() {
    return settings.backend().newKernels();
  }

  /** Returns whether every variable is continuous and no constraint applies. */
  public boolean isSmooth() {
    return constraints.count() == 0 && !coordinates.hasGrid();
  }

  /** Returns whether the run keeps the outcomes of its points, to evaluate none twice. */
  public boolean remembers() {
    return !noisy
        && (coordinates.hasGrid()
            || !given.known().isEmpty()
            || settings.journal().isPresent()
            || (objective != null && objective.isCostly()));
  }

  /**
   * Returns the seed of the search. A run that knows more points does not draw the same ones again.
   */
  public long searchSeed() {
    return given.known().isEmpty() ? seed : Rng.key(Rng.key(seed, -6), given.known().size());
  }

  /** Returns whether the run attends to each evaluation by itself: to its time, or its failure. */
  public boolean tracksEvaluations() {
    return settings.journal().isPresent() || settings.skipsFailures();
  }
}
