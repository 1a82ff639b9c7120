package org.cbo4j.catalog;

import java.util.Optional;
import org.cbo4j.internal.setup.BuiltInFactory;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;

/** An optimizer's settings together with the spec that made them. */
record CatalogOptimizer(OptimizerFactory inner, Spec resolved) implements BuiltInFactory {
  @Override
  public void check(Setup setup) {
    inner.check(setup);
  }

  @Override
  public Optimizer start(Setup setup) {
    // For an optimizer that starts this one as a stage, and has not asked.
    check(setup);
    return inner.start(setup);
  }

  @Override
  public long memory(Setup setup) {
    return inner.memory(setup);
  }

  @Override
  public boolean evaluatesEstimate() {
    return BuiltInFactory.evaluatesEstimate(inner);
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.of(resolved);
  }

  @Override
  public String toString() {
    return Messages.cut(resolved.toString());
  }
}
