package org.cbo4j.internal.optimizer.auto;

import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.OptimizerProvider;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.optimizer.constrained.ConstrainedPortfolio;
import org.cbo4j.internal.optimizer.model.Archive;
import org.cbo4j.internal.setup.BuiltInFactory;
import org.cbo4j.internal.setup.BuiltInSetup;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;

/** Declares {@code auto}. */
public final class AutoProvider extends OptimizerProvider {
  /** Declares it. */
  public AutoProvider() {
    super(
        "auto",
        "the default: trust-region for few evaluations; else adam-cbo, bfgs, cma-es and a graduated search, with restarts");
  }

  /** Under noise or in very many variables, the usual stages serve, on the run's penalty. */
  private static boolean isConstrained(Setup setup) {
    BuiltInSetup own = BuiltInSetup.of(setup);
    return !setup.isNoisy()
        && setup.dimension() <= ConstrainedPortfolio.MOST_VARIABLES
        && (own.constraints().count() > 0 || own.hasGrid());
  }

  @Override
  protected OptimizerFactory create(Arguments arguments) {
    Function<Spec, OptimizerFactory> parts = spec -> arguments.create(OptimizerFactory.class, spec);
    return new BuiltInFactory() {
      @Override
      public boolean evaluatesEstimate() {
        return true;
      }

      @Override
      public Optimizer start(Setup setup) {
        return ModelSwitch.suits(setup)
            ? new ModelSwitch(BuiltInSetup.of(setup), parts, usual(setup))
            : usual(setup);
      }

      private Optimizer usual(Setup setup) {
        if (isConstrained(setup)) {
          StageSizes sizes = new StageSizes(setup);
          return FilledSteps.around(
              setup,
              new ConstrainedPortfolio(
                  BuiltInSetup.of(setup), new SizedPopulations(sizes, parts, sizes.budget(setup))));
        }
        return setup.isNoisy()
            ? NoisyChain.of(setup, parts)
            : FilledSteps.around(setup, new Portfolio(setup, parts, Portfolio.Role.WHOLE));
      }

      @Override
      public long memory(Setup setup) {
        StageSizes sizes = new StageSizes(setup);
        long named =
            Stream.of(
                    sizes.largestSwarm(setup),
                    sizes.evolution(sizes.largestPopulation(sizes.budget(setup))),
                    StageSizes.QUASI_NEWTON,
                    sizes.scan())
                .mapToLong(spec -> parts.apply(spec).memory(setup))
                .max()
                .orElseThrow();
        Setup longest =
            setup.withLimits(
                setup.maxSteps(), OptionalLong.of(Math.max(1, sizes.swarmLimit(setup))));
        return Math.max(named, GraduatedEs.memory(longest))
            + (ModelSwitch.suits(setup) ? Archive.memory(BuiltInSetup.of(setup)) : 0)
            + (isConstrained(setup) ? ConstrainedPortfolio.memory(BuiltInSetup.of(setup)) : 0);
      }
    };
  }
}
