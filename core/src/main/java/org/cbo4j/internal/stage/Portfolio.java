package org.cbo4j.internal.stage;

import java.util.Optional;
import java.util.function.Function;
import org.cbo4j.catalog.Spec;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;
import org.jspecify.annotations.Nullable;

/**
 * {@code auto}: one search after another, as the {@link Agenda} chooses. A search has up to three
 * stages: one that explores, one that descends from a swarm's mean, and a polish if it has found a
 * new best point.
 */
final class Portfolio extends Staged {
  /**
   * A stage whose values agree to this share of their distance from the best is in a worse minimum.
   */
  private static final double HOPELESS = 1e-4;

  private static final int HOPELESS_STEPS = 8;

  private final Function<Spec, OptimizerFactory> parts;
  private final Recipes recipes;
  private final Agenda agenda;
  private final Evidence evidence = new Evidence();
  private Strategy search;
  private Leg leg;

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

  Portfolio(Setup setup, Function<Spec, OptimizerFactory> parts) {
    super(setup);
    this.parts = parts;
    recipes = new Recipes(setup.dimension());
    agenda = new Agenda(setup, recipes);
    search = agenda.first();
    leg = agenda.begin(search, left(), new Rng(setup.seed()));
    route = leg.spec().name();
    startStage();
  }

  @Override
  void startStage() {
    // Under a limit on steps, the opening must leave some for the swarm.
    double share = search == Strategy.SWARM || agenda.done(Strategy.SWARM) > 0 ? 0.7 : 0.2;
    OptimizerFactory factory = parts.apply(leg.spec());
    leg = leg.resolvedBy(factory);
    slot.start(factory, leg.within(setup, index, stepsBefore, share));
  }

  /** Beyond its plan, as under a limit on time, a run reckons with as much again as it has used. */
  private long left() {
    long rest = agenda.budget() - used;
    return setup.maxEvaluations().isPresent() && rest > 0 ? rest : Math.max(rest, used);
  }

  private boolean runs(Leg.Kind kind) {
    return leg.kind() == kind;
  }

  @Override
  void afterStep(double[] values) {
    if (runs(Leg.Kind.SWARM)) {
      evidence.sample(values);
    }
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = Math.min(least, value);
    }
    stageLeast = Math.min(stageLeast, least);
    if (runs(Leg.Kind.EVOLUTION) && !polishing) {
      watch(values, least);
    }
    if (slot.isOver() || hopeless >= HOPELESS_STEPS) {
      endStage();
    }
  }

  /** Counts the steps in which an evolution strategy only refines a minimum that is no news. */
  private void watch(double[] values, double least) {
    // A small population can linger on a plateau while it learns a valley.
    double share = values.length > recipes.leastPopulation() ? 100 * HOPELESS : HOPELESS;
    double bar = least + share * (stageLeast - evidence.best());
    int close = 0;
    for (double value : values) {
      close += value < bar ? 1 : 0;
    }
    boolean known =
        !evidence.beats(stageLeast, evidence.best()) && !evidence.beats(evidence.best(), least);
    hopeless = 2 * close > values.length || known ? hopeless + 1 : 0;
  }

  private void endStage() {
    used += slot.evaluations();
    searchLeast = Math.min(searchLeast, stageLeast);
    boolean gained = isLeading();

    if (gained || finder.isEmpty()) {
      finder = route;
    }
    descended |= runs(Leg.Kind.QUASI_NEWTON);
    if (polishing && descended) {
      agenda.recordSmoothness(!gained);
    }
    Leg next = followUp();
    if (next == null) {
      endSearch();
      next = agenda.begin(search, left(), new Rng(Rng.key(setup.seed(), index)));
      route = next.spec().name();
    } else if (!runs(next.kind())) {
      route += ", then " + next.spec().name();
    }
    leg = next;
    countStage();
    bestBefore = setup.bestValue();
    stageLeast = Double.POSITIVE_INFINITY;
    hopeless = 0;
    startStage();
  }

  /** Returns the next stage of this search, if it has one. */
  private @Nullable Leg followUp() {
    Spec evolution = recipes.evolution(recipes.leastPopulation());
    if (runs(Leg.Kind.SWARM)) {
      double[] mean = slot.optimizer().estimate();
      return search == Strategy.GLANCE
          ? new Leg(Recipes.QUASI_NEWTON, agenda.quasiNewtonLimit(left()), mean, Double.NaN)
          : new Leg(evolution, left(), mean, recipes.finishingSpread(spread()));
    }
    boolean news = evidence.beats(setup.bestValue(), evidence.best());
    boolean finished =
        runs(Leg.Kind.EVOLUTION)
            && stageLeast == setup.bestValue()
            && slot.optimizer().status() == Status.CONVERGED;
    if (polishing || !news || finished) {
      return null;
    }
    polishing = true;
    return new Leg(
        evolution, left(), setup.bestPoint().orElseThrow(), runs(Leg.Kind.SCAN) ? 1e-3 : 1e-4);
  }

  private void endSearch() {
    agenda.record(search, used - usedBeforeSearch, evidence.beats(searchLeast, evidence.best()));
    evidence.record(searchLeast, search != Strategy.SCAN && search != Strategy.HOP);
    settled =
        evidence.isUnanimous()
            ? evidence.agreeing() >= 5
            : agenda.done(Strategy.SCAN) > 0
                && evidence.agreeing() >= 2
                && used >= recipes.plan() / 4;
    search = agenda.next();
    usedBeforeSearch = used;
    searchLeast = Double.POSITIVE_INFINITY;
    descended = false;
    polishing = false;
  }

  private boolean isLeading() {
    return evidence.beats(setup.bestValue(), bestBefore);
  }

  @Override
  public double[] estimate() {
    return isLeading()
        ? slot.optimizer().estimate()
        : setup.bestPoint().orElseGet(slot.optimizer()::estimate);
  }

  @Override
  public Optional<String> stage() {
    return Optional.of(isLeading() || finder.isEmpty() ? route : finder);
  }

  @Override
  public Status status() {
    // A search that is still breaking records may overrun the plan, but not without end.
    return settled || fraction() >= (isLeading() ? 4 : 1) ? Status.COMPLETE : Status.RUNNING;
  }

  @Override
  public double fraction() {
    return (double) (used + slot.evaluations()) / (double) agenda.budget();
  }

  @Override
  void exchangePlan(State state) {
    search = Strategy.valueOf(state.exchange("search", search.name()));
    leg = leg.exchange(state, setup.dimension());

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
    agenda.exchange(state);
    evidence.exchange(state);
  }
}
