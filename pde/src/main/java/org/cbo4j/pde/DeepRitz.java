package org.cbo4j.pde;

import java.util.Optional;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Model;
import org.cbo4j.Objective;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.nn.Accuracy;
import org.cbo4j.nn.Network;

/**
 * The job of training a network to solve an equation in any units, with settings that suit it.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * DeepRitz job = DeepRitz.of(Equation.singular(2));
 * Result result = job.solver("adam-cbo").seed(1).build().minimize(job.objective());
 * double u = job.model(result.x()).predict(0.25, -0.5);
 * }</pre>
 */
public final class DeepRitz {
  private final Equation equation;
  private final Catalog catalog;
  private final Network network;
  private final ScaledEquation scaled;
  private final Objective objective;

  private DeepRitz(Equation equation, Catalog catalog, Spec spec) {
    this.equation = equation;
    this.catalog = catalog;
    TrainingDefaults training = equation.training;
    network = Network.of(training.network(spec), equation.dimension(), 1, catalog);
    scaled = new ScaledEquation(equation);
    objective = network.objective(scaled.energy(), training.start());
  }

  /**
   * Returns the job with the default network.
   *
   * @throws InvalidInputException naming the point, if one of the equation's functions is not
   *     finite or a coefficient is negative
   */
  public static DeepRitz of(Equation equation) {
    return of(equation, "mlp");
  }

  /** Takes a network, such as {@code mlp(activation=relu)}, and chooses what that leaves open. */
  public static DeepRitz of(Equation equation, String network) {
    return of(equation, Spec.parse(network), Catalog.standard());
  }

  /** Like {@link #of(Equation, String)}, with the activations and optimizers of a catalog. */
  public static DeepRitz of(Equation equation, Spec network, Catalog catalog) {
    return new DeepRitz(equation, catalog, network);
  }

  /** Returns the network's shape. */
  public Network network() {
    return network;
  }

  /** Returns the energy, in the equation's units, as a function of the network's weights. */
  public Objective objective() {
    return objective;
  }

  /**
   * Returns the optimizer with this job's choice for each setting that the spec leaves open. There
   * are choices for {@code adam-cbo}, {@code adam} and {@code sgd}, which follow the run's limits.
   */
  public Spec optimizer(Spec spec) {
    return equation.training.optimizer(spec, scaled.scales.energy(equation));
  }

  /** Returns the number of steps that suits an optimizer. */
  public long steps(Spec optimizer) {
    return equation.training.steps(optimizer);
  }

  /** Returns a solver's builder, set to {@link #optimizer} and limited to {@link #steps}. */
  public Solver.Builder solver(String optimizer) {
    Spec spec = Spec.parse(optimizer);
    return Solver.builder().catalog(catalog).optimizer(optimizer(spec)).maxSteps(steps(spec));
  }

  /** Returns the solution that a result's or a listener's point stands for. Its name is u. */
  public Model model(double[] weights) {
    return scaled.model(network, weights);
  }

  /**
   * Returns the errors of {@link #model} at 100,000 uniform points that training never sees, if the
   * equation has a known solution.
   */
  public Optional<Accuracy> accuracy(double[] weights) {
    return scaled.accuracy(model(weights));
  }

  @Override
  public String toString() {
    return "Deep Ritz method with " + network + " for the " + equation;
  }
}
