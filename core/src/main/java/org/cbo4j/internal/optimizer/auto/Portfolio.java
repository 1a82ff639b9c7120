package org.cbo4j.internal.optimizer.auto;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.optimizer.chain.StagedOptimizer;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;
import org.jspecify.annotations.Nullable;

/**
 * {@code auto}: one search after another, as the {@link SearchScheduler} chooses. A search has up
 * to three stages: one that explores, one that descends from the explorer's mean, and a polish if
 * it has found a new best point.
 *
 * <p>A new best point also has its scales checked. If they are off, a nested portfolio searches in
 * better ones, and hands back as soon as those prove off as well.
 */
final class Portfolio extends StagedOptimizer {
  /**
   * A stage whose values agree to this share of their distance from the best is in a worse minimum.
   */
  private static final double HOPELESS = 1e-4;

  private static final int HOPELESS_STEPS = 8;

  /** A search that is still breaking records may stretch the plan by this factor. */
  private static final int OVERRUN = 4;

  private static final String UNCONFIRMED =
      "the planned evaluations ran out before a second search reached this value, so there may be"
          + " a better one; set a limit that allows more evaluations";

  private final Function<Spec, OptimizerFactory> parts;
  private final StageSizes sizes;
  private final SearchScheduler scheduler;
  private final SearchResults results = new SearchResults();
  private final BestMinimum minimum;
  private final ScaleRevision revision;
  private final Role role;
  private SearchKind search;
  private StagePlan stage;

  /** The evaluations of the stages that have ended, and of those among them in earlier searches. */
  private long used;

  private long usedBeforeSearch;

  /** The run's best value when this stage began. */
  private double bestBefore = Double.POSITIVE_INFINITY;

  private double stageLeast = Double.POSITIVE_INFINITY;
  private double searchLeast = Double.POSITIVE_INFINITY;
  private int hopeless;

  /** The names of this search's stages so far. */
  private String route;

  /** Whether one of them took quasi-Newton steps. */
  private boolean descended;

  private boolean polishing;
  private boolean settled;

  /** Whether this nested portfolio has found that its scales are off. */
  private boolean outgrown;

  enum Role {
    /** The run's own portfolio. */
    WHOLE,
    /** In revised scales, until its searches agree. */
    NESTED,
    /** In revised scales, until its limit. */
    NESTED_TO_LIMIT
  }

  Portfolio(Setup setup, Function<Spec, OptimizerFactory> parts, Role role) {
    super(setup);
    this.role = role;
    minimum = new BestMinimum(setup.dimension());
    revision = new ScaleRevision(setup.dimension());
    this.parts = parts;
    sizes = new StageSizes(setup);
    scheduler = new SearchScheduler(setup, sizes);
    boolean checksFirst =
        role == Role.WHOLE && !scheduler.hasSwarm() && ScaleCheck.isNeededFirst(setup);
    search = checksFirst ? SearchKind.SCALES : scheduler.first();
    stage = scheduler.begin(search, left(), new Rng(setup.seed()));
    route = stage.spec().name();
    startStage();
  }

  @Override
  protected void startStage() {
    // Under a limit on steps, the opening must leave some for the first long search.
    double share =
        runs(StagePlan.Kind.RESCALED)
                || search == SearchKind.GRADUATED
                || search == SearchKind.SWARM
                || scheduler.done(SearchKind.GRADUATED) + scheduler.done(SearchKind.SWARM) > 0
            ? 0.7
            : 0.2;
    OptimizerFactory factory =
        switch (stage.kind()) {
          case SCALE_CHECK -> own -> new ScaleCheck(own, index == 0);
          case GRADUATED -> GraduatedEs::new;
          case RESCALED -> own -> new RescaledOptimizer(own, revision.scales(), this::nested);
          default -> parts.apply(stage.spec());
        };
    stage = stage.resolvedBy(factory);
    Setup within = stage.within(setup, index, stepsBefore, share);
    if (mayOverrun()) {
      within = within.withLimits(within.maxSteps(), OptionalLong.of(OVERRUN * scheduler.budget()));
    }
    current.start(stage.spec().name(), factory, within);
  }

  /** Cut off at the plan's end, an evolution strategy would lose the valley that it has learnt. */
  private boolean mayOverrun() {
    return runs(StagePlan.Kind.EVOLUTION)
        && setup.maxEvaluations().isEmpty()
        && setup.maxSteps().isEmpty()
        && stage.evaluations() >= scheduler.budget() - used
        && used < scheduler.budget();
  }

  private Portfolio nested(Setup rescaled) {
    return new Portfolio(
        rescaled, parts, search == SearchKind.RESCALED ? Role.NESTED_TO_LIMIT : Role.NESTED);
  }

  /** Beyond its plan, as under a limit on time, a run reckons with as much again as it has used. */
  private long left() {
    long rest = scheduler.budget() - used;
    return setup.maxEvaluations().isPresent() && rest > 0 ? rest : Math.max(rest, used);
  }

  private boolean runs(StagePlan.Kind kind) {
    return stage.kind() == kind;
  }

  @Override
  protected void afterStep(double[] values) {
    if (runs(StagePlan.Kind.SWARM)) {
      results.sample(values);
    }
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = Math.min(least, value);
    }
    stageLeast = Math.min(stageLeast, least);
    if (runs(StagePlan.Kind.EVOLUTION) && !polishing) {
      watch(values, least);
    }
    if (current.isOver() || hopeless >= HOPELESS_STEPS) {
      endStage();
    }
  }

  /** Counts the steps in which an evolution strategy only refines a minimum that is no news. */
  private void watch(double[] values, double least) {
    // A small population can linger on a plateau while it learns a valley.
    double share = values.length > sizes.leastPopulation() ? 100 * HOPELESS : HOPELESS;
    double bar = least + share * (stageLeast - results.best());
    int close = 0;
    for (double value : values) {
      close += value < bar ? 1 : 0;
    }
    boolean known =
        !results.beats(stageLeast, results.best()) && !results.beats(results.best(), least);
    hopeless = 2 * close > values.length || known ? hopeless + 1 : 0;
  }

  private void endStage() {
    used += current.evaluations();
    searchLeast = Math.min(searchLeast, stageLeast);
    boolean gained = isLeading();

    if (gained || finder.isEmpty()) {
      finder = route();
    }
    if (current.optimizer() instanceof RescaledOptimizer rescaled
        && rescaled.inner() instanceof Portfolio nested) {
      boolean agreed =
          (nested.settled || nested.results.agreeing() >= 3)
              && !ScaleRevision.gains(setup.bestValue(), stageLeast);
      revision.record(bestBefore, setup.bestValue(), agreed);
    }
    descended |= runs(StagePlan.Kind.QUASI_NEWTON);
    if (polishing && descended && runs(StagePlan.Kind.EVOLUTION)) {
      scheduler.recordSmoothness(!gained);
    }
    StagePlan next = followUp();
    if (next == null) {
      endSearch();
      next = scheduler.begin(search, left(), new Rng(Rng.key(setup.seed(), index)));
      route = next.spec().name();
    } else if (next.kind().isInCatalog() && !route.endsWith(next.spec().name())) {
      route += ", then " + next.spec().name();
    }
    stage = next;
    countStage();
    bestBefore = setup.bestValue();
    stageLeast = Double.POSITIVE_INFINITY;
    hopeless = 0;
    startStage();
  }

  /** Returns the next stage of this search, if it has one. */
  private @Nullable StagePlan followUp() {
    Spec evolution = sizes.evolution(sizes.leastPopulation());
    if (runs(StagePlan.Kind.GRADUATED)) {
      double[] mean = current.optimizer().estimate();
      return new StagePlan(
          sizes.evolution(scheduler.finishingPopulation(left())),
          left(),
          mean,
          sizes.finishingSpread(2 * spread()));
    }
    if (runs(StagePlan.Kind.SWARM)) {
      double[] mean = current.optimizer().estimate();
      return search == SearchKind.GLANCE
          ? new StagePlan(
              StageSizes.QUASI_NEWTON, scheduler.quasiNewtonLimit(left()), mean, Double.NaN)
          : new StagePlan(evolution, left(), mean, sizes.finishingSpread(spread()));
    }
    double best = setup.bestValue();
    polishing |=
        runs(StagePlan.Kind.RESCALED)
            || (runs(StagePlan.Kind.EVOLUTION)
                && stageLeast == best
                && current.optimizer().status() == Status.CONVERGED);
    if (current.optimizer() instanceof ScaleCheck check) {
      results.limit(check.relevantChange());
      if (revision.adopt(check, best)) {
        if (role == Role.WHOLE) {
          return scheduler.rescaled(left());
        }
        outgrown = true;
      }
    } else if (revision.isCheckDue(best)) {
      return new StagePlan(
          StagePlan.Kind.SCALE_CHECK.spec(), left(), setup.bestPoint().orElseThrow(), Double.NaN);
    }
    if (polishing || search == SearchKind.SCALES || !results.beats(best, results.best())) {
      return null;
    }
    polishing = true;
    return new StagePlan(
        evolution,
        left(),
        setup.bestPoint().orElseThrow(),
        search == SearchKind.SCAN ? 1e-3 : 1e-4);
  }

  private void endSearch() {
    boolean news = results.beats(searchLeast, results.best());
    scheduler.record(search, used - usedBeforeSearch, news);
    boolean rescaledLeads = revision.leads(setup.bestValue());
    if (search != SearchKind.SCALES || rescaledLeads) {
      boolean independent = search != SearchKind.SCAN && search != SearchKind.HOP;
      if (news) {
        setup.bestPoint().ifPresent(minimum::replace);
      } else if (independent) {
        minimum.compare(current.optimizer().estimate());
      }
      results.record(searchLeast, independent);
    }
    // Short searches can agree by luck, so they need a share of the plan behind them.
    boolean thorough = used >= sizes.plan() / 4 || scheduler.leads(SearchKind.GRADUATED);
    settled =
        results.isUnanimous()
            ? results.agreeing() >= 5
            : scheduler.done(SearchKind.SCAN) > 0
                && ((isConfirmed() && thorough) || revision.confirms(setup.bestValue()));
    search = search == SearchKind.SCALES ? scheduler.first() : scheduler.next(rescaledLeads);
    usedBeforeSearch = used;
    searchLeast = Double.POSITIVE_INFINITY;
    descended = false;
    polishing = false;
  }

  /** Returns whether two searches have ended at the best point, or three at the best value. */
  private boolean isConfirmed() {
    return results.agreeing() >= (minimum.isRevisited() ? 2 : 3);
  }

  private boolean isLeading() {
    return runs(StagePlan.Kind.RESCALED)
        ? ScaleRevision.gains(setup.bestValue(), bestBefore)
        : results.beats(setup.bestValue(), bestBefore);
  }

  private String route() {
    return runs(StagePlan.Kind.RESCALED)
        ? current.optimizer().stage().orElse(route) + ", in revised scales"
        : route;
  }

  @Override
  public boolean revisesScales() {
    return true;
  }

  @Override
  public List<String> warnings() {
    boolean agreed = results.agreeing() > 1 && !results.beats(setup.bestValue(), results.best());
    return settled || agreed || revision.confirms(setup.bestValue())
        ? List.of()
        : List.of(results.isUnanimous() ? UNCONFIRMED : SEARCHES_DISAGREE);
  }

  @Override
  public double[] estimate() {
    return isLeading()
        ? current.optimizer().estimate()
        : setup.bestPoint().orElseGet(current.optimizer()::estimate);
  }

  @Override
  public Optional<String> stage() {
    return Optional.of(isLeading() || finder.isEmpty() ? route() : finder);
  }

  @Override
  public Status status() {
    if (outgrown || role == Role.NESTED_TO_LIMIT) {
      return outgrown ? Status.CONVERGED : Status.RUNNING;
    }
    return settled || fraction() >= (isLeading() ? OVERRUN : 1) ? Status.COMPLETE : Status.RUNNING;
  }

  @Override
  public double fraction() {
    return (double) (used + current.evaluations()) / (double) scheduler.budget();
  }

  @Override
  protected void exchangePlan(State state) {
    search = SearchKind.valueOf(state.exchange("search", search.name()));
    stage = stage.exchange(state, setup.dimension());

    used = state.exchange("used", used);
    usedBeforeSearch = state.exchange("used before search", usedBeforeSearch);
    bestBefore = state.exchange("best before", bestBefore);
    stageLeast = state.exchange("stage least", stageLeast);
    searchLeast = state.exchange("search least", searchLeast);
    hopeless = state.exchange("hopeless", hopeless);
    route = state.exchange("route", route);
    descended = state.exchange("descended", descended);
    polishing = state.exchange("polishing", polishing);
    settled = state.exchange("settled", settled);
    scheduler.exchange(state);
    results.exchange(state);
    minimum.exchange(state);
    revision.exchange(state);
  }
}
