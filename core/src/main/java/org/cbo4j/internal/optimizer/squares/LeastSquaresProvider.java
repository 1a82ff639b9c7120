package org.cbo4j.internal.optimizer.squares;

import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.OptimizerProvider;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.spi.OptimizerFactory;

/** Declares {@code least-squares}. */
public final class LeastSquaresProvider extends OptimizerProvider {
  private static final Parameter<Double> EFFORT =
      Parameter.number("effort", "a factor on how long the search goes on without a gain")
          .above(0)
          .atMost(1e6)
          .byDefault("1");

  /** Declares it. */
  public LeastSquaresProvider() {
    super(
        "least-squares",
        "samples ever more widely and runs Levenberg-Marquardt from the best, for a sum of squares",
        EFFORT);
  }

  @Override
  protected OptimizerFactory create(Arguments arguments) {
    double effort = arguments.get(EFFORT);
    return new SquaresFactory(
        name(), (setup, squares) -> new LeastSquares(setup, squares, effort, null));
  }
}
