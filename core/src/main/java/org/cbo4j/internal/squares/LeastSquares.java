package org.cbo4j.internal.squares;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/**
 * A global search for the least sum of squares. The first rounds descend from the given starts.
 * Each later one draws candidates and descends from the best of them. A round that gains is
 * followed by steps that polish its point to full precision.
 *
 * <p>A step evaluates first and changes the state last, so one that is cut short can be replayed.
 */
final class LeastSquares implements Optimizer {
  /**
   * A descent stops this near the best value, relatively. It has found the same fit again, perhaps
   * with two terms swapped or an aliased period, and must not displace it by a rounding error.
   */
  private static final double SAME = 1e-7;

  /** A sum below this share of that without the linear terms is an exact fit. */
  private static final double EXACT = 1e-22;

  private static final double ROUGH = 1e-6;
  private static final int ITERATIONS = 30;
  private static final int MOST_POLISHES = 50;
  private static final int MOST_STARTS = 20;
  private static final int PROBES = 6;

  /** Linear coordinates are sought anew after so many rounds: a term may have come to life. */
  private static final int SURVEY = 21;

  private static final int[] CANDIDATES = {1, 8, 32, 128, 512};

  // The search goes on without a gain for the lesser of these amounts.
  private static final double EVALUATIONS_PER_VARIABLE = 40_000;
  private static final double RESIDUALS = 1e8;

  private final Setup setup;
  private final Squares squares;
  private final long patience;
  private final int starts;
  private final double[] best;
  private final double[] linear;
  private double value = Double.POSITIVE_INFINITY;
  private long round;
  private long finder;
  private long spent;
  private long idle;
  private int polishes;
  private boolean exact;

  LeastSquares(Setup setup, Squares squares, double effort) {
    this.setup = setup;
    this.squares = squares;
    double evaluations =
        Math.min(EVALUATIONS_PER_VARIABLE * setup.dimension(), RESIDUALS / squares.count);
    patience = (long) Math.max(1, effort * evaluations);
    starts = Math.max(1, Math.min(setup.givenPoints(), MOST_STARTS));
    best = setup.startPoint(0);
    linear = new double[best.length];
  }

  @Override
  public double[][] ask() {
    return new double[][] {best.clone()};
  }

  @Override
  public void tell(double[] values) {
    long before = squares.calls();
    boolean polishing = polishes > 0;
    double[] marks = !polishing && round % SURVEY == starts ? findLinear() : linear;
    Projection projection = new Projection(squares, marks);
    Sample end = polishing ? polish(projection) : search(projection);
    boolean gained = end.value() < value * (1 - (polishing ? 100 * Descent.ROUNDING : SAME));
    boolean settled = !gained && (polishing || round == starts);
    boolean perfect = settled && value <= EXACT * bareValue(projection);

    long cost = squares.calls() - before + 1;
    spent += cost;
    idle = end.value() < value * (1 - 100 * SAME) ? 0 : idle + cost;
    exact = perfect;
    System.arraycopy(marks, 0, linear, 0, linear.length);
    if (end.value() < value) {
      System.arraycopy(end.point(), 0, best, 0, best.length);
      value = end.value();
    }
    if (polishing) {
      polishes = gained && idle < patience ? polishes - 1 : 0;
    } else {
      finder = gained ? round : finder;
      polishes = gained ? MOST_POLISHES : 0;
      round++;
    }
  }

  private boolean isLost() {
    return value == Double.POSITIVE_INFINITY;
  }

  private double bareValue(Projection projection) {
    Sample bare = projection.bare(best);
    return bare.isFinite() ? bare.value() : 0;
  }

  private double[] findLinear() {
    Scatter scatter = new Scatter(setup, round, isLost());
    List<Sample> probes =
        IntStream.range(0, 5 * PROBES)
            .mapToObj(k -> squares.at(k == 0 ? best : scatter.anywhere()))
            .filter(Sample::isFinite)
            .limit(PROBES)
            .toList();
    return Projection.findLinear(squares, probes);
  }

  private Sample polish(Projection projection) {
    Sample start = squares.at(best);
    if (polishes < MOST_POLISHES - 1) {
      // Two steps were not enough, so this is a long, curved valley, which projection straightens.
      Sample end = projection.descend(projection.solve(best), ITERATIONS, ROUGH, sum -> false);
      start = end.value() < start.value() ? end : start;
    }
    return Descent.from(squares, start, ITERATIONS, Descent.ROUNDING, sum -> false);
  }

  private Sample search(Projection projection) {
    DoublePredicate known = sum -> Math.abs(sum / value - 1) <= SAME;
    Sample start;
    if (round < starts) {
      start = squares.at(setup.startPoint((int) round));
    } else {
      start = round == starts ? projection.solve(setup.startPoint(0)) : candidate(projection);
      if (round == starts || round % 3 != 0) {
        start = projection.descend(start, ITERATIONS / 2, 100 * ROUGH, known);
      }
    }
    return Descent.from(squares, start, ITERATIONS, ROUGH, known);
  }

  private Sample candidate(Projection projection) {
    Scatter scatter = new Scatter(setup, round, isLost());
    int[] others = projection.others();
    boolean varies = round % 2 == 0 && others.length > 0 && !isLost();
    int[] few = varies ? scatter.few(others) : others;
    // Many candidates find a narrow basin. Few avoid the plateau where a term has vanished.
    long count =
        Math.min(
            CANDIDATES[(int) (round % CANDIDATES.length)], 1 + (isLost() ? 15 : patience / 100));
    Sample chosen = projection.solve(varies ? scatter.vary(best, few) : scatter.anywhere());
    for (int k = 1; k < count && others.length > 0; k++) {
      Sample next = projection.solve(varies ? scatter.vary(best, few) : scatter.anywhere());
      chosen = next.value() < chosen.value() ? next : chosen;
    }
    // A descent from an erratic point would fit rounding errors. One from the best ends at once.
    return scatter.isErratic(squares, chosen, others) ? squares.at(best) : chosen;
  }

  @Override
  public double[] estimate() {
    return best.clone();
  }

  @Override
  public Status status() {
    if (exact || value == 0) {
      return Status.CONVERGED;
    }
    return polishes == 0 && round > starts && fraction() >= 1 ? Status.COMPLETE : Status.RUNNING;
  }

  @Override
  public double fraction() {
    return Math.min(1, Math.max((double) idle, spent / 5.0) / patience);
  }

  @Override
  public Optional<String> stage() {
    return Optional.of(
        "levenberg-marquardt from " + (finder <= starts ? "the start" : "a sampled point"));
  }

  @Override
  public void exchange(State state) {
    state.exchange("best", best);
    state.exchange("linear", linear);
    value = state.exchange("value", value);
    round = state.exchange("round", round);
    finder = state.exchange("finder", finder);
    spent = state.exchange("spent", spent);
    idle = state.exchange("idle", idle);
    polishes = state.exchange("polishes", polishes);
    exact = state.exchange("exact", exact);
  }
}
