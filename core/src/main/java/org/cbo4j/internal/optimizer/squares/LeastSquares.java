package org.cbo4j.internal.optimizer.squares;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.cbo4j.internal.setup.BuiltInOptimizer;
import org.cbo4j.internal.setup.BuiltInSetup;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;
import org.jspecify.annotations.Nullable;

/**
 * A global search for the least sum of squares. The first rounds descend from the given starts.
 * Each later one draws candidates and descends from the best of them. A round that gains is
 * followed by steps that polish its point to full precision.
 *
 * <p>Its answer need not have the lowest value seen. A gain that rounding explains does not count,
 * and of minima that the data cannot tell apart it keeps the one nearest the preferred point.
 *
 * <p>A step evaluates first and changes the state last, so one that is cut short can be replayed.
 */
final class LeastSquares implements BuiltInOptimizer {
  private static final double SAME = LocalFit.SAME;

  /** A sum below this share of that without the linear terms is an exact fit. */
  private static final double EXACT = 1e-22;

  private static final double ROUGH = 1e-6;

  private static final int ITERATIONS = 30;
  private static final int NEARER_ITERATIONS = 10;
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
  private final ResidualFunction squares;
  private final @Nullable DescentFirst descentFirst;
  private final long patience;
  private final int starts;
  private final double[] preferred;
  private final double[] best;
  private final double[] linear;
  private double value = Double.POSITIVE_INFINITY;

  /** The lowest value that {@link #best} has had. */
  private double least = Double.POSITIVE_INFINITY;

  /** How much of {@link #value} rounding errors may have taken off. */
  private double slack = Double.POSITIVE_INFINITY;

  /** The lowest value among the given points, which the answer may not exceed. */
  private double ceiling = Double.POSITIVE_INFINITY;

  private long round;
  private long finder;
  private long spent;
  private long idle;
  private int polishes;
  private boolean exact;

  /** Whether the search was done before the run, so that only a budget makes it go on. */
  private boolean scouted;

  /** Whether the first descent has made a search needless. */
  private boolean accepted;

  /** Whether a brief search after that descent has yet to find a proper minimum. */
  private boolean stranded;

  /** Whether that descent has found the residuals rough, so that polishing follows their trend. */
  private boolean rough;

  LeastSquares(
      Setup setup, ResidualFunction squares, double effort, @Nullable DescentFirst descentFirst) {
    this.descentFirst = descentFirst;
    this.setup = setup;
    this.squares = squares;
    double evaluations =
        Math.min(EVALUATIONS_PER_VARIABLE * setup.dimension(), RESIDUALS / squares.count);
    patience = (long) Math.max(1, effort * evaluations);
    starts = Math.max(1, Math.min(setup.givenPoints(), MOST_STARTS));
    preferred = BuiltInSetup.of(setup).preferredPoint();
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
    if (round == 0 && BuiltInSetup.of(setup).startsInBestBasin() && finishStart()) {
      return;
    }
    if (round == 0 && descentFirst != null && tryDescent(descentFirst)) {
      return;
    }
    boolean polishing = polishes > 0;
    double given = round == 0 ? setup.bestValue() : ceiling;
    double[] marks = !polishing && round % SURVEY == starts ? findLinear() : linear;
    VariableProjection projection = new VariableProjection(squares, marks);
    Optional<ResidualPoint> found = polishing ? polish(projection) : search(projection);
    double reached = found.map(ResidualPoint::value).orElse(value);
    double doubt = found.map(end -> LocalFit.slack(squares, end)).orElse(slack);
    boolean gained = reached < value * (1 - (polishing ? 100 * Descent.ROUNDING : SAME));
    boolean settled = !gained && (polishing || round == starts);
    boolean perfect = settled ? value <= EXACT * bareValue(projection) : exact;
    boolean news = Double.isFinite(reached) && (found.isPresent() || round == starts);
    boolean unsound = stranded;
    if (descentFirst != null && news) {
      unsound = !DescentFirst.isSound(squares, judge(found.orElseGet(() -> squares.at(best))));
    }

    long cost = squares.calls() - before + 1;
    spent += cost;
    idle = !exact && reached < least * (1 - 100 * SAME) ? 0 : idle + cost;
    exact = perfect;
    stranded = unsound;
    ceiling = given;
    slack = doubt;
    System.arraycopy(marks, 0, linear, 0, linear.length);
    found.ifPresent(end -> System.arraycopy(end.point(), 0, best, 0, best.length));
    least = reached > value * LocalFit.noiseFactor(squares) ? reached : Math.min(least, reached);
    value = reached;
    if (polishing) {
      polishes = gained && idle < patience ? polishes - 1 : 0;
    } else {
      finder = found.isPresent() && (gained || round > starts) ? round : finder;
      polishes = found.isPresent() ? MOST_POLISHES : 0;
      round++;
    }
  }

  /** Descends from the best given point, and returns whether that has completed the plan. */
  private boolean finishStart() {
    ResidualPoint start = squares.at(setup.bestPoint().orElse(best));
    if (!start.isFinite()) {
      return false;
    }
    LocalFit fit = judge(start);
    if (!fit.isFinished()) {
      fit = judge(Descent.from(squares, start, ITERATIONS, Descent.ROUNDING, sum -> false));
    }
    if (!fit.isFinished()) {
      return false;
    }
    endFirstRound(start, fit);
    idle = patience;
    scouted = true;
    return true;
  }

  /** Makes a whole descent the first round, and returns false if the start has no value. */
  private boolean tryDescent(DescentFirst rule) {
    ResidualPoint start = squares.at(setup.bestPoint().orElse(best));
    if (!start.isFinite()) {
      return false;
    }
    DescentFirst.Outcome outcome = rule.descend(squares, start, preferred);
    accepted = outcome.accepted();
    rough = outcome.rough();
    endFirstRound(start, outcome.fit());
    return true;
  }

  private void endFirstRound(ResidualPoint start, LocalFit fit) {
    System.arraycopy(fit.sample().point(), 0, best, 0, best.length);
    value = fit.value();
    least = value;
    slack = fit.slack();
    ceiling = start.value();
    round = 1;
  }

  private boolean isLost() {
    return value == Double.POSITIVE_INFINITY;
  }

  private double bareValue(VariableProjection projection) {
    ResidualPoint bare = projection.bare(best);
    return bare.isFinite() ? bare.value() : 0;
  }

  private double[] findLinear() {
    StartSampler scatter = new StartSampler(setup, round, isLost());
    List<ResidualPoint> probes =
        IntStream.range(0, 5 * PROBES)
            .mapToObj(k -> squares.at(k == 0 ? best : scatter.anywhere()))
            .filter(ResidualPoint::isFinite)
            .limit(PROBES)
            .toList();
    return VariableProjection.findLinear(squares, probes);
  }

  private Optional<ResidualPoint> polish(VariableProjection projection) {
    ResidualPoint start = squares.at(best);
    if (rough && polishes == MOST_POLISHES) {
      Optional<RoughDescent.End> trend =
          RoughDescent.from(squares, start).filter(RoughDescent.End::settled);
      if (trend.isPresent()) {
        return trend.map(RoughDescent.End::sample);
      }
    }
    ResidualPoint end = start;
    if (polishes != MOST_POLISHES - 1) {
      // Projection straightens a long, curved valley, and keeps the digits of linear terms.
      ResidualPoint projected =
          projection.descend(projection.solve(best), ITERATIONS, ROUGH, sum -> false);
      end = projected.value() < start.value() ? projected : start;
    }
    end = Descent.from(squares, end, ITERATIONS, Descent.ROUNDING, sum -> false);
    // A gain too small to matter needs no proof, and settles the last digits of the point.
    return end.value() < value
            && (end.value() > value * (1 - SAME) || judge(end).isBelow(judge(start)))
        ? Optional.of(end)
        : Optional.empty();
  }

  private Optional<ResidualPoint> search(VariableProjection projection) {
    DoublePredicate known = sum -> Math.abs(sum / value - 1) <= SAME;
    ResidualPoint start;
    ResidualPoint end;
    if (round < starts) {
      double[] given = setup.startPoint((int) round);
      start = squares.at(round == 0 && starts > 1 ? setup.bestPoint().orElse(given) : given);
      end = start;
    } else {
      start = round == starts ? projection.solve(setup.startPoint(0)) : candidate(projection);
      end =
          round == starts || round % 3 != 0
              ? projection.descend(start, ITERATIONS / 2, 100 * ROUGH, known)
              : start;
    }
    end = Descent.from(squares, end, ITERATIONS, ROUGH, known);
    Optional<ResidualPoint> chosen = challenge(end);
    // A descent may pass through good fits on its way into rounding errors.
    if (chosen.isEmpty() && start.value() < value) {
      chosen = challenge(start);
    }
    if (chosen.isEmpty()
        && round % 3 == 2
        && round > starts
        && !isLost()
        && projection.others().length > 0) {
      // The same fit may lie nearer, with a smaller phase or a positive width.
      double[] nearer =
          new StartSampler(setup, round, false).shrink(best, preferred, projection.others());
      start = projection.solve(nearer);
      chosen = challenge(projection.descend(start, NEARER_ITERATIONS, ROUGH, known));
    }
    return chosen;
  }

  /** Returns the fit that takes the place of the best one, if the end of a descent leads to one. */
  private Optional<ResidualPoint> challenge(ResidualPoint end) {
    if (isLost() || !end.isFinite()) {
      return Optional.of(end).filter(ResidualPoint::isFinite);
    }
    // The luck of an alias is worth a few times the noise.
    double factor = LocalFit.noiseFactor(squares);
    if (end.value() > (value + slack) * StrictMath.pow(factor, 4)) {
      return Optional.empty();
    }
    LocalFit held = judge(squares.at(best));
    LocalFit rival = judge(end);
    boolean wins;
    if (value > ceiling) {
      wins = end.value() < value;
    } else if (rival.isLevelWith(held)) {
      wins = rival.isNearerThan(held) && rival.slack() <= 4 * held.slack() + SAME * value;
    } else if (rival.isBelow(held)) {
      wins = !(held.isNearerThan(rival) && held.isAsGoodAs(rival, rival.value(), squares));
    } else if (rival.value() > value && rival.isNearerThan(held)) {
      rival = judge(Descent.from(squares, end, ITERATIONS, Descent.ROUNDING, sum -> false));
      wins = rival.isNearerThan(held) && rival.isAsGoodAs(held, least, squares);
    } else {
      wins = false;
    }
    return wins && rival.value() <= Math.max(ceiling, value)
        ? Optional.of(rival.sample())
        : Optional.empty();
  }

  private LocalFit judge(ResidualPoint sample) {
    return LocalFit.of(squares, sample, preferred);
  }

  private ResidualPoint candidate(VariableProjection projection) {
    StartSampler scatter = new StartSampler(setup, round, isLost());
    int[] others = projection.others();
    boolean varies = round % 2 == 0 && others.length > 0 && !isLost();
    int[] few = varies ? scatter.few(others) : others;
    // Many candidates find a narrow basin. Few avoid the plateau where a term has vanished.
    long count =
        Math.min(
            CANDIDATES[(int) (round % CANDIDATES.length)], 1 + (isLost() ? 15 : patience / 100));
    ResidualPoint chosen = projection.solve(varies ? scatter.vary(best, few) : scatter.anywhere());
    for (int k = 1; k < count && others.length > 0; k++) {
      ResidualPoint next = projection.solve(varies ? scatter.vary(best, few) : scatter.anywhere());
      boolean better = next.value() < chosen.value();
      squares.recycle((better ? chosen : next).residuals());
      chosen = better ? next : chosen;
    }
    return chosen;
  }

  @Override
  public OptionalDouble answerValue() {
    return isLost() || value > ceiling || (round < starts && !scouted && !accepted)
        ? OptionalDouble.empty()
        : OptionalDouble.of(value);
  }

  @Override
  public double[] estimate() {
    return best.clone();
  }

  @Override
  public Status status() {
    // An exact fit may be an alias too, unless it is the only one or the one at the user's start.
    boolean wanted =
        Arrays.stream(linear).allMatch(mark -> mark != 0)
            || (finder <= starts && Arrays.stream(preferred).allMatch(x -> x != 0));
    if (accepted || ((exact || value == 0) && (wanted || idle >= patience / 4))) {
      return Status.CONVERGED;
    }
    return polishes == 0 && (round > starts || scouted) && fraction() >= 1
        ? Status.COMPLETE
        : Status.RUNNING;
  }

  @Override
  public double fraction() {
    return Math.min(
        1, Math.max((double) idle / (stranded ? DescentFirst.LONGER : 1), spent / 5.0) / patience);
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
    scouted = state.has("scouted") && state.exchange("scouted", scouted);
    accepted = descentFirst != null && state.exchange("accepted", accepted);
    stranded = descentFirst != null && state.exchange("stranded", stranded);
    rough = descentFirst != null && state.has("rough") && state.exchange("rough", rough);
    least = state.has("least") ? state.exchange("least", least) : value;
    slack = state.has("slack") ? state.exchange("slack", slack) : slack;
    ceiling = state.has("ceiling") ? state.exchange("ceiling", ceiling) : ceiling;
  }
}
