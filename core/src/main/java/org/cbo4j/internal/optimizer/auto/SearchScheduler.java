package org.cbo4j.internal.optimizer.auto;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cbo4j.internal.setup.BuiltInSetup;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/** Chooses the next search of {@code auto}, and the size of its first stage. */
final class SearchScheduler {
  /** Each kind's share of the evaluations once the opening is over. */
  private static final Map<SearchKind, Double> SHARES =
      new EnumMap<>(
          Map.of(
              SearchKind.GRADUATED,
              0.15,
              SearchKind.EVOLUTION,
              0.55,
              SearchKind.RESTART,
              0.15,
              SearchKind.HOP,
              0.15));

  /** The first five end soon, and together show whether there is more than one minimum. */
  private static final List<SearchKind> OPENING =
      List.of(
          SearchKind.GLANCE,
          SearchKind.EVOLUTION,
          SearchKind.RESTART,
          SearchKind.RESTART,
          SearchKind.EVOLUTION,
          SearchKind.GRADUATED,
          SearchKind.SCAN);

  /** The kind that found the best point has its share multiplied by this. */
  private static final double LEAD = 3;

  private final Setup setup;
  private final StageSizes sizes;
  private final long budget;
  private final Map<SearchKind, Long> spent = new EnumMap<>(SearchKind.class);
  private final Map<SearchKind, Long> done = new EnumMap<>(SearchKind.class);
  private int opened;

  /** Whether the last graduated search found a new best point, and so suits the problem. */
  private boolean graduatedGained;

  /** The kind of search that found the best point. */
  private SearchKind leader = SearchKind.GUESS;

  /** How often quasi-Newton steps reached the bottom, less how often they stopped short. */
  private int smoothness;

  SearchScheduler(Setup setup, StageSizes sizes) {
    this.setup = setup;
    this.sizes = sizes;
    budget = sizes.budget(setup);
  }

  long budget() {
    return budget;
  }

  long done(SearchKind search) {
    return done.getOrDefault(search, 0L);
  }

  void record(SearchKind search, long evaluations, boolean news) {
    leader = news ? search : leader;
    graduatedGained = search == SearchKind.GRADUATED ? news : graduatedGained;
    spent.merge(search, evaluations, Long::sum);
    done.merge(search, 1L, Long::sum);
  }

  /**
   * Returns the population that goes on from a graduated search. Finer ripples need a larger one.
   */
  int finishingPopulation(long left) {
    return Math.min(
        sizes.leastPopulation() * (smoothness >= 0 ? 1 : 4), sizes.largestPopulation(left));
  }

  void recordSmoothness(boolean smooth) {
    smoothness += smooth ? 1 : -1;
  }

  SearchKind first() {
    return hasStart() ? SearchKind.GUESS : next(false);
  }

  /** Returns whether the user gave a point to descend from, and not a whole swarm. */
  private boolean hasStart() {
    return (setup.guess().isPresent() || setup.givenPoints() > 0) && !hasSwarm();
  }

  boolean hasSwarm() {
    return setup.givenPoints() >= BuiltInSetup.FULL_SWARM;
  }

  /** Chooses a search. While revised scales hold the best point, most evaluations go to them. */
  SearchKind next(boolean rescaledLeads) {
    if (opened < OPENING.size()) {
      return OPENING.get(opened++);
    }
    if (graduatedGained && leads(SearchKind.GRADUATED) && !rescaledLeads) {
      return SearchKind.GRADUATED;
    }
    long all = spent.values().stream().mapToLong(Long::longValue).sum();
    if (rescaledLeads && spent.getOrDefault(SearchKind.RESCALED, 0L) < all / 2) {
      return SearchKind.RESCALED;
    }
    SearchKind due = Collections.min(SHARES.keySet(), Comparator.comparingDouble(this::load));
    boolean swarmsTurn =
        leads(SearchKind.SWARM)
            || (!leads(SearchKind.GRADUATED)
                && done(SearchKind.SWARM) < done(SearchKind.GRADUATED));
    return due == SearchKind.GRADUATED && swarmsTurn ? SearchKind.SWARM : due;
  }

  /** Returns what a kind has spent over its share. Swarms take turns in the graduated searches'. */
  private double load(SearchKind search) {
    boolean shared = search == SearchKind.GRADUATED;
    long evaluations =
        spent.getOrDefault(search, 0L) + (shared ? spent.getOrDefault(SearchKind.SWARM, 0L) : 0);
    boolean leading = leads(search) || (shared && leads(SearchKind.SWARM));
    return (double) evaluations / (SHARES.getOrDefault(search, 1.0) * (leading ? LEAD : 1));
  }

  boolean leads(SearchKind search) {
    return leader == search;
  }

  /** Returns the first stage of a search, given the evaluations that are left. */
  StagePlan begin(SearchKind search, long left, Rng random) {
    double[] best = setup.bestPoint().orElse(new double[0]);
    return switch (search) {
      case GUESS ->
          new StagePlan(
              StageSizes.QUASI_NEWTON,
              quasiNewtonLimit(left),
              done(SearchKind.SCALES) > 0 ? best : new double[0],
              Double.NaN);
      case SCALES -> StagePlan.anywhere(StagePlan.Kind.SCALE_CHECK.spec(), left / 2);
      case RESCALED -> rescaled(left);
      case GLANCE ->
          swarm(Math.min(left / 6, 50L * setup.dimension()), hasSwarm() ? setup.givenPoints() : 0);
      case SWARM -> swarm(size(sizes.fullSwarm(), search, left), 0);
      case GRADUATED ->
          StagePlan.anywhere(
              StagePlan.Kind.GRADUATED.spec(), size(sizes.firstGraduated(setup), search, left));
      case EVOLUTION -> StagePlan.anywhere(sizes.evolution(population(done(search), left)), left);
      case SCAN ->
          new StagePlan(sizes.scan(), Math.min(sizes.scanCost(), left * 3 / 4), best, Double.NaN);
      case RESTART ->
          local(
              setup.restart(random.nextLong()).startPoint(0),
              StrictMath.pow(30, -random.nextDouble()),
              left,
              random);
      case HOP -> hop(best, left, random);
    };
  }

  /** Returns a search around the best point in revised scales. A small budget goes to it whole. */
  StagePlan rescaled(long left) {
    long limit = Math.max(left * 7 / 10, Math.min(left, sizes.quasiNewtonCost()));
    return new StagePlan(
        StagePlan.Kind.RESCALED.spec(), limit, setup.bestPoint().orElseThrow(), Double.NaN);
  }

  /**
   * Each search has twice the evaluations of the one before, and leaves enough for a descent. In a
   * run with no limit the second is there to confirm the first, and is no larger.
   */
  private long size(long full, SearchKind search, long left) {
    long doublings = done(search) - (setup.maxEvaluations().isPresent() ? 0 : 1);
    long wanted =
        Math.min(
            Math.min(full, budget / 4) << Math.max(0, Math.min(3, doublings)),
            sizes.swarmLimit(setup));
    return Math.min(wanted, (long) ((double) left * 0.85));
  }

  /** Returns 1, 6, 12, 24, … times the usual population. */
  private int population(long earlier, long left) {
    long factor = earlier == 0 ? 1 : 3L << Math.min(8, earlier);
    return (int)
        Math.min(factor * sizes.leastPopulation(), sizes.largestPopulation(Math.min(left, budget)));
  }

  private StagePlan swarm(long evaluations, int leastParticles) {
    return StagePlan.anywhere(sizes.swarm(evaluations, leastParticles), evaluations);
  }

  /** Jumps by a hundredth of a scale up to a whole one, in all coordinates or in a few. */
  private StagePlan hop(double[] best, long left, Rng random) {
    double length = 1.5 * StrictMath.pow(100, -random.nextDouble());
    double share = random.nextInt(2) == 0 ? 1 : StrictMath.pow(best.length, -random.nextDouble());
    double[] jump = new double[best.length];
    setup.newKernels().gaussian(random.nextLong(), jump);
    int certain = random.nextInt(setup.dimension());
    for (int j = 0; j < best.length; j++) {
      best[j] +=
          j == certain || random.nextDouble() < share
              ? Math.min(2, length / Math.sqrt(share)) * jump[j]
              : 0;
    }
    return local(best, length, left, random);
  }

  private StagePlan local(double[] start, double spread, long left, Rng random) {
    if (smoothness >= 0 && (opened < OPENING.size() || random.nextInt(16) > 0)) {
      long limit = Math.min(quasiNewtonLimit(left), Math.max(budget / 20, 100L * start.length));
      return new StagePlan(StageSizes.QUASI_NEWTON, limit, start, spread);
    }
    int population =
        Math.min(
            sizes.leastPopulation() << random.nextInt(3),
            sizes.largestPopulation(Math.min(left, budget) / 4));
    return new StagePlan(
        sizes.evolution(population),
        Math.min(left, Math.max(budget / 10, 300L * start.length)),
        start,
        spread);
  }

  /** Of a small budget quasi-Newton steps may take most, since nothing else would get far. */
  long quasiNewtonLimit(long left) {
    return Math.min(
        sizes.quasiNewtonCost(),
        Math.max(left / 4, Math.min(left, 100L * (setup.dimension() + 1))));
  }

  void exchange(State state) {
    opened = state.exchange("opened", opened);
    leader = SearchKind.valueOf(state.exchange("leader", leader.name()));
    smoothness = state.exchange("smoothness", smoothness);
    if (state.has("graduated gained")) {
      graduatedGained = state.exchange("graduated gained", graduatedGained);
    }
    for (SearchKind search : SearchKind.values()) {
      if (!state.has("spent on " + search)) {
        continue;
      }
      spent.put(search, state.exchange("spent on " + search, spent.getOrDefault(search, 0L)));
      done.put(search, state.exchange("done of " + search, done(search)));
    }
  }
}
