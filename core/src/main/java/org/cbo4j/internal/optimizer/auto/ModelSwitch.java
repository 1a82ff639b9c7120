package org.cbo4j.internal.optimizer.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.cbo4j.Minimum;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.optimizer.model.Archive;
import org.cbo4j.internal.setup.BuiltInOptimizer;
import org.cbo4j.internal.setup.BuiltInSetup;
import org.cbo4j.internal.setup.RunningStage;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between the {@link ModelPortfolio} and the usual one. A small budget goes to the models
 * whole. With any other, they interrupt the usual portfolio for one search if its first differences
 * prove useless.
 */
final class ModelSwitch implements BuiltInOptimizer {
  private static final String PHASE = "use of models";

  /** A small budget has at most so many times d + 1 evaluations, without and with constraints. */
  private static final long SMALL = 100;

  private static final long SMALL_WITH_CONSTRAINTS = 40;

  /** Differences are judged within so many times d + 1 evaluations, or never. */
  private static final long WATCHED = 100;

  /** Checkpoints hold these names. */
  private enum Phase {
    MODELS,
    WATCHING,
    INTERRUPTED,
    USUAL
  }

  private final BuiltInSetup setup;
  private final Function<Spec, OptimizerFactory> parts;
  private final Optimizer usual;
  private final Archive archive;
  private final long plenty;
  private @Nullable ModelPortfolio models;
  private Phase phase;
  private long watched;

  /** The best value of an interruption that found the run's best point; else NaN. */
  private double reached = Double.NaN;

  /** A copy of the last ask, since a swarm may move its rows before the tell. */
  private double[][] asked = {};

  ModelSwitch(BuiltInSetup setup, Function<Spec, OptimizerFactory> parts, Optimizer usual) {
    this.setup = setup;
    this.parts = parts;
    this.usual = usual;
    archive = new Archive(setup);
    plenty = setup.dimension() + 1L;
    long small = plenty * (setup.constraints().count() == 0 ? SMALL : SMALL_WITH_CONSTRAINTS);
    boolean isSmall =
        setup.maxEvaluations().orElse(Long.MAX_VALUE) <= small && !ScaleCheck.isNeededFirst(setup);
    enter(isSmall ? Phase.MODELS : Phase.WATCHING);
  }

  /** Returns whether models can serve a problem. */
  static boolean suits(Setup setup) {
    return !setup.isNoisy()
        && setup.dimension() <= ModelPortfolio.MOST_VARIABLES
        && !BuiltInSetup.of(setup).hasGrid()
        && BuiltInSetup.of(setup).constraints().count() <= ModelPortfolio.MOST_CONSTRAINTS;
  }

  private void enter(Phase next) {
    phase = next;
    models =
        switch (next) {
          case MODELS -> new ModelPortfolio(setup, archive, parts);
          case INTERRUPTED ->
              new ModelPortfolio(
                  setup
                      .around(setup.bestPoint().orElseGet(setup::bestStart), Double.NaN)
                      .withLimits(OptionalLong.empty(), OptionalLong.of(SMALL * plenty)),
                  archive,
                  parts);
          case WATCHING, USUAL -> null;
        };
    if (next == Phase.USUAL) {
      archive.samples().clear();
    }
  }

  private Optimizer active() {
    return models == null ? usual : models;
  }

  private boolean records() {
    return phase == Phase.WATCHING || (models != null && !models.isModelling());
  }

  @Override
  public double[][] ask() {
    double[][] rows = active().ask();
    if (records()) {
      asked =
          Arrays.stream(rows).limit(WATCHED * plenty).map(double[]::clone).toArray(double[][]::new);
    }
    return rows;
  }

  @Override
  public Optional<Blocks> blocks() {
    return active().blocks();
  }

  @Override
  public void tell(double[] values) {
    if (records()) {
      archive.record(asked, values);
    }
    active().tell(values);
    if (phase == Phase.WATCHING) {
      watched += values.length;
      DifferenceCheck check = DifferenceCheck.of(archive.samples());
      if (check == DifferenceCheck.USELESS) {
        archive.thin();
        reached = setup.constraints().bestCost();
        enter(Phase.INTERRUPTED);
      } else if (check == DifferenceCheck.USEFUL || watched > WATCHED * plenty) {
        enter(Phase.USUAL);
      }
    } else if (phase == Phase.INTERRUPTED
        && models != null
        && (models.hasOpened() || models.fraction() >= 1)) {
      double best = setup.constraints().bestCost();
      reached = best == reached ? Double.NaN : best;
      enter(Phase.USUAL);
    }
  }

  @Override
  public double[] estimate() {
    return active().estimate();
  }

  @Override
  public RunningStage runningStage() {
    return BuiltInOptimizer.runningStageOf(active());
  }

  @Override
  public Optional<String> stage() {
    return phase == Phase.USUAL && reached == setup.constraints().bestCost()
        ? Optional.of(ModelPortfolio.TRUST_REGION)
        : active().stage();
  }

  @Override
  public double spread() {
    return active().spread();
  }

  @Override
  public List<Minimum> minima() {
    return active().minima();
  }

  @Override
  public Status status() {
    return phase == Phase.INTERRUPTED ? Status.RUNNING : active().status();
  }

  @Override
  public double fraction() {
    return (phase == Phase.MODELS ? active() : usual).fraction();
  }

  @Override
  public boolean revisesScales() {
    return true;
  }

  @Override
  public List<String> warnings() {
    return active() instanceof BuiltInOptimizer own ? own.warnings() : List.of();
  }

  @Override
  public void exchange(State state) {
    Phase saved = Phase.USUAL;
    if (state.has(PHASE)) {
      saved = Phase.valueOf(state.exchange(PHASE, phase.name()));
      watched = state.exchange("watched", watched);
      reached = state.exchange("reached by models", reached);
      archive.exchange(state);
    }
    if (state.isRestoring()) {
      enter(saved);
    }
    if (models != null) {
      models.exchange(state);
    }
    if (phase != Phase.MODELS) {
      usual.exchange(state);
    }
  }
}
