package org.cbo4j.internal.optimizer.constrained;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cbo4j.internal.optimizer.constrained.Stage.Method;
import org.cbo4j.internal.setup.BuiltInOptimizer;
import org.cbo4j.internal.setup.BuiltInSetup;
import org.cbo4j.internal.setup.ConstraintValues;
import org.cbo4j.internal.setup.RunningStage;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/**
 * {@code auto} with constraints or discrete variables: one search after another, as the {@link
 * Schedule} chooses. Each ends with a {@link LocalSearch}. If that finds a new best point but stops
 * at a kink, CMA-ES polishes it. The stages read costs and constraints, and never the run's
 * penalty.
 */
public final class ConstrainedPortfolio implements BuiltInOptimizer {
  /** The most variables for which the dense matrices of a local search are affordable. */
  public static final int MOST_VARIABLES = 1000;

  private final BuiltInSetup setup;
  private final Populations populations;
  private final Domain domain;
  private final Comparison comparison;
  private final Schedule schedule;
  private Stage stage;
  private Search search;
  private RunningStage running = RunningStage.NONE;
  private long index;

  /** The rows of this step, once the search has made them. They follow from the saved state. */
  private double[][] asked = {};

  /** The best point of the run, and of the stages of this search. */
  private Point best;

  private Point searchBest;
  private boolean polished;

  /** The run's count when the last step ended. */
  private long counted;

  /** The names of this search's stages so far, and of those that found the best point. */
  private String route = Method.SAMPLE.label;

  private String finder = route;

  /** Starts with a sample that holds the user's points. */
  public ConstrainedPortfolio(BuiltInSetup setup, Populations populations) {
    this.setup = setup;
    this.populations = populations;
    domain = new Domain(setup);
    comparison = new Comparison(setup.constraints());
    schedule = new Schedule(domain, comparison, populations, setup.maxEvaluations().isPresent());
    best = comparison.unknown(domain.snap(setup.startPoint(0)));
    searchBest = best;
    counted = setup.evaluations();
    stage =
        new Stage(
            Method.SAMPLE,
            given() + Math.max(1, Math.min(16, populations.budget() / 20)),
            best.x());
    search = start();
  }

  /** Returns the bytes that its own stages hold at most. */
  public static long memory(BuiltInSetup setup) {
    long width = (long) setup.dimension() + setup.constraints().count() + 8;
    return width * (12 * width + 4000) * Double.BYTES;
  }

  private int given() {
    return setup.givenPoints() + (setup.guess().isPresent() ? 1 : 0);
  }

  /** Starts the current stage, which follows from the saved plan alone. */
  private Search start() {
    running = new RunningStage(stage.method().label);
    Setup own =
        setup
            .restart(index)
            .withLimits(OptionalLong.empty(), OptionalLong.of(Math.max(1, stage.limit())));
    Point known = schedule.best();
    return switch (stage.method()) {
      case SAMPLE -> new Listing(k -> setup.startPoint((int) k), stage.limit(), comparison);
      case ENUMERATION -> Listing.all(domain, comparison);
      case RELAXED, LOCAL ->
          new LocalSearch(
              domain,
              comparison,
              own.seed(),
              stage.centre(),
              stage.method() == Method.RELAXED,
              known);
      case EVOLUTION ->
          new DifferentialEvolution(domain, comparison, own.seed(), stage.limit(), known);
      case SWARM ->
          new AugmentedLagrangian(
              populations.swarm(stage.limit()).start(own),
              AugmentedLagrangian.SOFT,
              comparison,
              stage.limit(),
              known);
      case STRATEGY ->
          new AugmentedLagrangian(
              populations
                  .strategy(stage.multiple(), stage.limit())
                  .start(own.around(stage.centre(), stage.spread())),
              1,
              comparison,
              stage.limit(),
              known);
    };
  }

  @Override
  public double[][] ask() {
    if (asked.length == 0) {
      asked = search.ask();
    }
    return asked;
  }

  @Override
  public void tell(double[] values) {
    Point[] points = read(ask());
    asked = new double[0][];
    if (stage.method() == Method.SAMPLE) {
      comparison.calibrate(points);
    }
    search.tell(points);
    // Known points are free, but a plan must end even if they are all that it meets.
    schedule.spend(Math.max(setup.evaluations() - counted, 1 + points.length / 16));
    counted = setup.evaluations();
    finder = comparison.beats(search.best(), best) ? route : finder;
    best = comparison.best(best, search.best());
    if (search.isDone()) {
      searchBest = comparison.best(searchBest, search.best());
      stage = next(points);
      if (!route.endsWith(stage.method().label)) {
        route += (route.isEmpty() ? "" : ", then ") + stage.method().label;
      }
      index++;
      search = start();
    }
  }

  private Point[] read(double[][] rows) {
    ConstraintValues outcomes = setup.constraints();
    Point[] points = new Point[rows.length];
    Arrays.setAll(
        points,
        i ->
            new Point(
                domain.snap(rows[i]),
                outcomes.cost(i),
                outcomes.at(i),
                outcomes.violation(i) == 0 && outcomes.cost(i) < Double.POSITIVE_INFINITY));
    return points;
  }

  private Stage next(Point[] points) {
    long n = domain.dimension;
    long most = Math.max(1, schedule.left() / 2);
    if (stage.method() == Method.SAMPLE) {
      route = "";
      Point start =
          given() == 0 || given() > points.length
              ? best
              : comparison.best(points[0], Arrays.copyOf(points, given()));
      return new Stage(Method.RELAXED, 0, start.x());
    }
    if (stage.method() == Method.SWARM && search instanceof AugmentedLagrangian swarm) {
      return new Stage(
          Method.STRATEGY,
          Math.min(most, Math.min(stage.limit(), 300 * n)),
          swarm.end(),
          populations.finishingSpread(swarm.spread()),
          1);
    }
    if (!(search instanceof LocalSearch local)) {
      return new Stage(
          Method.LOCAL, 0, search.best().feasible() ? search.best().x() : search.end());
    }
    if (!polished
        && !local.isStationary()
        && searchBest.feasible()
        && comparison.beats(searchBest, schedule.best())) {
      polished = true;
      double size =
          Arrays.stream(domain.continuous)
              .mapToDouble(j -> Math.abs(searchBest.x()[j]))
              .max()
              .orElse(1);
      return new Stage(
          Method.STRATEGY,
          Math.min(1 + most / 3, 400 * n + 40 * n * n),
          searchBest.x(),
          1e-3 * Math.max(1e-12, Math.min(size, 1)),
          1);
    }
    schedule.record(searchBest);
    searchBest = comparison.unknown(best.x());
    polished = false;
    route = "";
    return schedule.next(new Rng(Rng.key(setup.seed(), index)));
  }

  @Override
  public double[] estimate() {
    return setup.bestPoint().orElseGet(() -> best.x().clone());
  }

  @Override
  public RunningStage runningStage() {
    return running;
  }

  @Override
  public Optional<String> stage() {
    return Optional.of(finder);
  }

  @Override
  public boolean revisesScales() {
    return true;
  }

  @Override
  public Status status() {
    // A search that is still breaking records may overrun the plan, but not without end.
    boolean leading = comparison.beats(best, schedule.best());
    return !schedule.isEnumerable()
            && ((schedule.isSettled() && !leading) || fraction() >= (leading ? 2 : 1))
        ? Status.COMPLETE
        : Status.RUNNING;
  }

  @Override
  public double fraction() {
    return (double) schedule.used() / (double) populations.budget();
  }

  @Override
  public List<String> warnings() {
    return schedule.isDoubtful() && !schedule.isEnumerable()
        ? List.of(SEARCHES_DISAGREE)
        : List.of();
  }

  @Override
  public void exchange(State state) {
    index = state.exchange("constrained stage", index);
    stage = stage.exchange(state);
    comparison.exchange(state);
    schedule.exchange(state);
    best = best.exchange(state);
    searchBest = searchBest.exchange(state);
    polished = state.exchange("polished", polished);
    counted = state.exchange("counted", counted);
    route = state.exchange("route", route);
    finder = state.exchange("finder", finder);
    if (state.isRestoring()) {
      search = start();
      asked = new double[0][];
    }
    search.exchange(state);
  }
}
