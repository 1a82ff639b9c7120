package org.cbo4j.pde;

import java.util.List;
import java.util.Optional;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Model;
import org.cbo4j.Objective;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.OptimizerProvider;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.shared.WorkerObjective;
import org.cbo4j.nn.Accuracy;
import org.cbo4j.nn.Network;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;

/**
 * The job of solving an equation whose solution is smooth, to many digits. The solution is one
 * layer of sines. A search chooses their number and frequencies, and least squares gives the last
 * layer, so that the equation holds at many points. Immutable and thread-safe.
 *
 * <pre>{@code
 * Collocation job = Collocation.of(Equation.on(2, 0, 1).source(x -> 1).build());
 * Result result = job.solver().seed(1).build().minimize(job.objective());
 * double u = job.model(result.x()).predict(0.25, 0.5);
 * double error = job.errorEstimate(result.x());
 * }</pre>
 */
public final class Collocation {
  private static final String OPTIMIZER = "collocation";

  private final Catalog catalog;
  private final ScaledEquation scaled;
  private final ConditionSampler sampler;
  private final ErrorEstimator estimator;
  private final Objective objective;
  private final int d;
  private final int leastUnits;
  private final int mostUnits;

  private Collocation(Equation equation, Spec network, Catalog catalog) {
    obstacle(equation, network, catalog)
        .ifPresent(
            reason -> {
              throw new InvalidInputException("collocation does not serve here: " + reason);
            });
    this.catalog = catalog;
    boolean given = network.argument("hidden").isPresent();
    leastUnits = given ? resolve(equation, network, catalog).widths().get(1) : 1;
    mostUnits = given ? leastUnits : FrequencySearch.MOST_UNITS;
    d = equation.dimension();
    scaled = new ScaledEquation(equation);
    sampler = new ConditionSampler(equation.terms, scaled.scales);
    estimator = new ErrorEstimator(sampler, scaled.scales, d);
    objective = new SparseEnergy(scaled.energy(), mostUnits);
  }

  /**
   * Returns the job that chooses the number of units.
   *
   * @throws InvalidInputException if there is an {@link #obstacle}, if one of the equation's
   *     functions is not finite, or if a coefficient is negative
   */
  public static Collocation of(Equation equation) {
    return of(equation, Spec.of("mlp"), Catalog.standard());
  }

  /** Takes a network, such as {@code mlp(hidden=[40])}, and the catalog of a run's evaluator. */
  public static Collocation of(Equation equation, Spec network, Catalog catalog) {
    return new Collocation(equation, network, catalog);
  }

  /**
   * Returns why this method cannot serve, if it cannot. A plane source or a coefficient that jumps
   * gives the solution a kink, and the network must be one layer of sines. {@link DeepRitz} serves
   * in all those cases.
   */
  public static Optional<String> obstacle(Equation equation, Spec network, Catalog catalog) {
    Network shape = resolve(equation, network, catalog);
    boolean sines =
        shape.spec().name().equals("mlp")
            && shape.widths().size() == 3
            && shape.spec().argument("activation").equals(Optional.of("sin"));
    return sines
        ? Smoothness.obstacle(equation.terms)
        : Optional.of("the network is not one layer of sines");
  }

  private static Network resolve(Equation equation, Spec network, Catalog catalog) {
    return Network.of(equation.training.network(network), equation.dimension(), 1, catalog);
  }

  /**
   * Returns the energy, in the equation's units, as a function of the weights of the widest layer
   * that the job may use. Units that are not in use have weights of 0.
   */
  public Objective objective() {
    return objective;
  }

  /** Returns a solver's builder, set to this job's optimizer. It needs no limit. */
  public Solver.Builder solver() {
    return Solver.builder().catalog(catalog.with(new SearchProvider())).optimizer(OPTIMIZER);
  }

  /** Returns the solution that a result's or a listener's point stands for. Its name is u. */
  public Model model(double[] point) {
    SineNetwork network = inUse(point);
    return scaled.model(network.shape(), network.weights());
  }

  /** Returns the shape of the network of {@link #model}, which has only the units in use. */
  public Network network(double[] point) {
    return inUse(point).shape();
  }

  /** Returns the weights of that {@link #network}. */
  public double[] weights(double[] point) {
    return inUse(point).weights();
  }

  /**
   * Returns an estimate of the relative L2 error of {@link #model}, from how far it misses the
   * equation and the boundary values at fresh points. It is at most 1, and no bound.
   */
  public double errorEstimate(double[] point) {
    return estimator.of(waves(point), Kernels.create()).relative();
  }

  /** Returns the errors of {@link #model} at 100,000 fresh points, if the solution is known. */
  public Optional<Accuracy> accuracy(double[] point) {
    return scaled.accuracy(model(point));
  }

  private SineNetwork inUse(double[] point) {
    return SineNetwork.of(waves(point), d, leastUnits);
  }

  private List<Wave> waves(double[] point) {
    WorkerObjective.checkLength(point, Wave.parameterCount(d, mostUnits));
    return Wave.fromWeights(point, d);
  }

  /** The optimizer belongs to one equation, so only this job's catalog has it. */
  private final class SearchProvider extends OptimizerProvider {
    SearchProvider() {
      super(OPTIMIZER, "chooses frequencies, and solves for the last layer by least squares");
    }

    @Override
    protected OptimizerFactory create(Arguments arguments) {
      return new OptimizerFactory() {
        @Override
        public void check(Setup setup) {
          if (setup.dimension() != Wave.parameterCount(d, mostUnits)) {
            throw new InvalidInputException("collocation minimizes only its own job's objective");
          }
        }

        @Override
        public Optimizer start(Setup setup) {
          return new FrequencySearch(setup, sampler, estimator, mostUnits);
        }

        @Override
        public long memory(Setup setup) {
          return FrequencySearch.memory(d, mostUnits);
        }
      };
    }
  }

  @Override
  public String toString() {
    return "collocation with "
        + (leastUnits == mostUnits ? "" : "up to ")
        + mostUnits
        + " sines for the "
        + scaled.equation;
  }
}
