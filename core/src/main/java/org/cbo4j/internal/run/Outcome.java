package org.cbo4j.internal.run;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.SearchSpace;
import org.cbo4j.StopReason;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.Numbers;

/** A result. It holds nothing of the run that made it, so the swarm can be collected. */
final class Outcome implements Result {
  private static final int SHOWN = 8;

  private final double[] x;
  private final double value;
  private final double[] estimate;
  private final long evaluations;
  private final long nonFinite;
  private final long steps;
  private final StopReason stop;
  private final long seed;
  private final Spec optimizer;
  private final Optional<String> stage;
  private final Optional<Spec> objective;
  private final SearchSpace space;
  private final String backend;
  private final int threads;
  private final Duration elapsed;

  /**
   * Reads a search that has ended; {@code estimateRank} is NaN if the estimate was not evaluated.
   */
  Outcome(Plan plan, Search search, Tally tally, double estimateRank, StopReason stop, long nanos) {
    estimate = plan.coordinates().decode(search.optimizer().estimate());
    boolean trustsEstimate =
        plan.noisy()
            && search.steps() > 0
            && estimateRank != Double.POSITIVE_INFINITY
            && stop != StopReason.UNBOUNDED;
    x = trustsEstimate || !tally.hasBest() ? estimate : plan.coordinates().decode(tally.point);
    double rank =
        !trustsEstimate ? tally.best : Double.isNaN(estimateRank) ? tally.level : estimateRank;
    value = tally.hasBest() ? plan.signed(rank) : Double.NaN;
    evaluations = tally.evaluations;
    nonFinite = tally.nonFinite;
    steps = search.steps();
    this.stop = stop;
    seed = plan.seed();
    optimizer = plan.optimizer().spec();
    stage = search.optimizer().stage();
    objective = Optional.ofNullable(plan.objective()).flatMap(Objective::spec);
    space = plan.coordinates().space();
    backend = plan.settings().backend().name();
    threads = plan.threads();
    elapsed = Duration.ofNanos(nanos);
  }

  @Override
  public double[] x() {
    return x.clone();
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double[] estimate() {
    return estimate.clone();
  }

  @Override
  public long evaluations() {
    return evaluations;
  }

  @Override
  public long nonFinite() {
    return nonFinite;
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public StopReason stop() {
    return stop;
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public Spec optimizer() {
    return optimizer;
  }

  @Override
  public Optional<String> stage() {
    return stage;
  }

  @Override
  public Optional<Spec> objective() {
    return objective;
  }

  @Override
  public SearchSpace space() {
    return space;
  }

  @Override
  public String backend() {
    return backend;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public Duration elapsed() {
    return elapsed;
  }

  /** Returns the first coordinates of a point, by name. */
  static String describe(SearchSpace space, double[] point) {
    return IntStream.range(0, Math.min(SHOWN, point.length))
        .mapToObj(j -> space.name(j) + "=" + Numbers.format(point[j], 8))
        .collect(Collectors.joining(", ", "", point.length > SHOWN ? ", ..." : ""));
  }

  @Override
  public String toString() {
    return Numbers.format(value, 8)
        + " at "
        + describe(space, x)
        + " after "
        + evaluations
        + " evaluations ("
        + stop.description()
        + "; seed "
        + seed
        + ")";
  }
}
