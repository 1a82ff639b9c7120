package org.cbo4j.internal.optimizer.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.optimizer.chain.StagedOptimizer;
import org.cbo4j.internal.optimizer.cma.CmaEsProvider;
import org.cbo4j.internal.optimizer.model.Archive;
import org.cbo4j.internal.optimizer.model.TrustRegion;
import org.cbo4j.internal.setup.BuiltInSetup;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/**
 * {@code auto} for few evaluations: a trust region from the start, and then other searches with
 * what is left. All of them add their points to one archive.
 */
final class ModelPortfolio extends StagedOptimizer {
  /** Above so many variables, the models take too many points and too much time. */
  static final int MOST_VARIABLES = 20;

  static final int MOST_CONSTRAINTS = 100;
  static final String TRUST_REGION = "trust-region";

  private static final double SAME_PLACE = 0.02;

  /** With fewer evaluations for each variable, neither CMA-ES nor a descent would get far. */
  private static final long WORTHWHILE = 25;

  /** Checkpoints hold these names. */
  private enum Search {
    /** A trust region from the start, or from the middle of the start range. */
    FIRST,
    /** One from a random point. */
    RESTART,
    /** One from near the best point. */
    HOP,
    /** CMA-ES, which sees the trend of a rugged function. */
    EVOLUTION,
    /** Quasi-Newton steps, which follow a kink better than a model does. */
    DESCENT,
    /** A trust region from the best point. */
    POLISH
  }

  private final Archive archive;
  private final Function<Spec, OptimizerFactory> parts;
  private final int n;
  private final long budget;
  private final SearchResults results = new SearchResults();
  private final double[] start;
  private Search search = Search.FIRST;
  private double spread = Double.NaN;
  private long limit;
  private long used;
  private double least = Double.POSITIVE_INFINITY;
  private boolean evolved;
  private boolean descended;

  ModelPortfolio(Setup setup, Archive archive, Function<Spec, OptimizerFactory> parts) {
    super(setup);
    this.archive = archive;
    this.parts = parts;
    n = setup.dimension();
    budget = setup.maxEvaluations().orElseThrow();
    limit = budget;
    start = setup.startPoint(0);
    if (setup.guess().isEmpty() && setup.givenPoints() == 0) {
      double[] from = setup.startLower();
      double[] to = setup.startUpper();
      Arrays.setAll(start, j -> from[j] / 2 + to[j] / 2);
    }
    startStage();
  }

  @Override
  protected void startStage() {
    OptimizerFactory factory =
        switch (search) {
          case EVOLUTION ->
              parts.apply(
                  StagePlan.Kind.EVOLUTION
                      .spec()
                      .with("population", CmaEsProvider.defaultPopulation(n, setup.parallel())));
          case DESCENT -> parts.apply(StageSizes.QUASI_NEWTON);
          default -> own -> new TrustRegion(BuiltInSetup.of(own), archive);
        };
    current.start(
        name(),
        factory,
        (index == 0 ? setup : setup.restart(index))
            .around(start, spread)
            .withLimits(OptionalLong.empty(), OptionalLong.of(Math.max(1, limit))));
  }

  /** Returns whether the stage adds its points to the archive by itself. */
  boolean isModelling() {
    return current.optimizer() instanceof TrustRegion;
  }

  /** Returns whether the first search has ended. */
  boolean hasOpened() {
    return index > 0;
  }

  @Override
  protected void afterStep(double[] values) {
    if (current.optimizer() instanceof TrustRegion region) {
      least = region.isFeasible() ? region.centre().cost() : Double.POSITIVE_INFINITY;
    } else {
      least = Math.min(least, Arrays.stream(values).min().orElseThrow());
    }
    if (index == 0) {
      results.sample(values);
    }
    boolean leads = results.beats(least, results.best());
    finder = leads || finder.isEmpty() ? name() : finder;
    boolean kinked = leads && meetsKink();
    boolean repeats = !leads && repeatsBest();
    if (current.optimizer().status() != Status.RUNNING
        || (search == Search.EVOLUTION && current.evaluations() >= (leads ? limit : limit * 0.6))
        || (!leads && isHopeless())
        || kinked
        || repeats) {
      used += current.evaluations();
      results.record(
          repeats ? results.best() : least, search == Search.FIRST || search == Search.RESTART);
      choose(leads, kinked);
      least = Double.POSITIVE_INFINITY;
      countStage();
      startStage();
    }
  }

  private String name() {
    return search == Search.EVOLUTION ? "cma-es" : search == Search.DESCENT ? "bfgs" : TRUST_REGION;
  }

  /** Returns whether a search only refines a minimum that is worse than the best. */
  private boolean isHopeless() {
    return current.optimizer() instanceof TrustRegion region
        && region.isFeasible()
        && region.spread() < 0.3
        && 100 * region.promise() < least - results.best();
  }

  /** Returns whether a search from elsewhere has come to the best point. */
  private boolean repeatsBest() {
    if (current.optimizer() instanceof TrustRegion region) {
      return (search == Search.RESTART || search == Search.HOP)
          && results.best() < Double.POSITIVE_INFINITY
          && region.centre().distance(estimate()) < SAME_PLACE;
    }
    return search == Search.EVOLUTION && current.optimizer().spread() < SAME_PLACE;
  }

  private boolean meetsKink() {
    return !descended
        && isFree()
        && setup.parallel() == 1
        && budget - used - current.evaluations() > WORTHWHILE * (n + 1)
        && current.optimizer() instanceof TrustRegion region
        && region.isAtKink();
  }

  private boolean isFree() {
    return BuiltInSetup.of(setup).constraints().count() == 0;
  }

  private void choose(boolean led, boolean kinked) {
    Rng random = new Rng(Rng.key(setup.seed(), index));
    long left = budget - used;
    double[] from = estimate();
    double reach = current.optimizer().spread();
    limit = left;
    if (kinked) {
      search = Search.DESCENT;
      descended = true;
      spread = reach;
    } else if (led && !isModelling()) {
      search = Search.POLISH;
      spread = Double.isNaN(reach) ? 1e-3 : Math.max(1e-6, 2 * reach);
    } else if (!evolved && isFree() && index > 0 && left > WORTHWHILE * n) {
      search = Search.EVOLUTION;
      evolved = true;
      spread = 0.8;
      limit = left - Math.min(left / 4, 12L * n);
    } else if (index > 0 && index % 2 == 0 && !led) {
      search = Search.HOP;
      spread = 0.5;
      Arrays.setAll(from, j -> from[j] + 2 * random.nextDouble() - 1);
    } else {
      search = Search.RESTART;
      spread = Double.NaN;
      System.arraycopy(setup.restart(random.nextLong()).startPoint(0), 0, from, 0, n);
    }
    System.arraycopy(from, 0, start, 0, n);
  }

  @Override
  public double[] estimate() {
    return setup.bestPoint().orElseGet(current.optimizer()::estimate);
  }

  @Override
  public Optional<String> stage() {
    return Optional.of(finder.isEmpty() ? name() : finder);
  }

  @Override
  public List<String> warnings() {
    return results.isUnanimous() || results.agreeing() > 1 ? List.of() : List.of(SEARCHES_DISAGREE);
  }

  @Override
  public Status status() {
    return fraction() >= 1 ? Status.COMPLETE : Status.RUNNING;
  }

  @Override
  public double fraction() {
    return (double) (used + current.evaluations()) / (double) budget;
  }

  @Override
  protected void exchangePlan(State state) {
    search = Search.valueOf(state.exchange("search", search.name()));
    state.exchange("start", start);
    spread = state.exchange("spread", spread);
    limit = state.exchange("limit", limit);
    used = state.exchange("used", used);
    least = state.exchange("least", least);
    evolved = state.exchange("evolved", evolved);
    descended = state.exchange("descended", descended);
    results.exchange(state);
  }
}
