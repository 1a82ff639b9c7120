package org.cbo4j.internal.optimizer.squares;

import java.util.function.BiFunction;
import org.cbo4j.InvalidInputException;
import org.cbo4j.internal.setup.BuiltInSetup;
import org.cbo4j.internal.shared.Remedies;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;

/** Starts an optimizer that needs residuals. */
record SquaresFactory(String name, BiFunction<Setup, ResidualFunction, Optimizer> optimizer)
    implements OptimizerFactory {
  @Override
  public void check(Setup setup) {
    BuiltInSetup.of(setup).requireSmooth(name);
    if (setup.residualCount() == 0) {
      throw new InvalidInputException(
          name
              + " minimizes a sum of squares and needs its residuals, "
              + Remedies.RESIDUALS
              + "; for this objective use auto or bfgs");
    }
  }

  @Override
  public Optimizer start(Setup setup) {
    return optimizer.apply(setup, ResidualFunction.of(setup));
  }

  @Override
  public long memory(Setup setup) {
    return ResidualFunction.memory(setup);
  }
}
