package org.cbo4j.catalog;

import java.util.List;
import java.util.Optional;
import org.cbo4j.Objective;
import org.cbo4j.SearchSpace;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.spi.Kernels;

/** An objective together with the spec that made it, so that no provider need remember its own. */
record CatalogObjective(Objective inner, Spec resolved, List<Provider<?>> providers)
    implements Objective {
  @Override
  public double value(double[] x) {
    return inner.value(x);
  }

  @Override
  public boolean isThreadSafe() {
    return inner.isThreadSafe();
  }

  @Override
  public boolean isNoisy() {
    return inner.isNoisy();
  }

  @Override
  public Optional<SearchSpace> space() {
    return inner.space();
  }

  @Override
  public Optional<double[]> minimizer() {
    return inner.minimizer();
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.of(resolved);
  }

  @Override
  public List<String> warnings() {
    return inner.warnings();
  }

  @Override
  public Worker newWorker(Kernels kernels) {
    return inner.newWorker(kernels);
  }

  @Override
  public String toString() {
    return Messages.cut(resolved.toString());
  }

  @Override
  public boolean hasGradient() {
    return inner.hasGradient();
  }

  @Override
  public int residualCount() {
    return inner.residualCount();
  }

  @Override
  public List<String> outputs() {
    return inner.outputs();
  }

  @Override
  public boolean isCostly() {
    return inner.isCostly();
  }
}
