package org.cbo4j.internal.setup;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cbo4j.SearchSpace;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Setup;

/** A setup that is its parent's, in all that a subclass does not override. */
public abstract class ForwardingSetup implements BuiltInSetup {
  protected final BuiltInSetup parent;

  protected ForwardingSetup(Setup parent) {
    this.parent = BuiltInSetup.of(parent);
  }

  @Override
  public SearchSpace space() {
    return parent.space();
  }

  @Override
  public int dimension() {
    return parent.dimension();
  }

  @Override
  public double[] lower() {
    return parent.lower();
  }

  @Override
  public double[] upper() {
    return parent.upper();
  }

  @Override
  public double[] units() {
    return parent.units();
  }

  @Override
  public boolean isBounded() {
    return parent.isBounded();
  }

  @Override
  public double[] startLower() {
    return parent.startLower();
  }

  @Override
  public double[] startUpper() {
    return parent.startUpper();
  }

  @Override
  public Optional<double[]> guess() {
    return parent.guess();
  }

  @Override
  public int givenPoints() {
    return parent.givenPoints();
  }

  @Override
  public double[] startPoint(int particle) {
    return parent.startPoint(particle);
  }

  @Override
  public double[] bestStart() {
    return parent.bestStart();
  }

  @Override
  public long seed() {
    return parent.seed();
  }

  @Override
  public OptionalLong maxSteps() {
    return parent.maxSteps();
  }

  @Override
  public OptionalLong maxEvaluations() {
    return parent.maxEvaluations();
  }

  @Override
  public boolean isNoisy() {
    return parent.isNoisy();
  }

  @Override
  public long evaluations() {
    return parent.evaluations();
  }

  @Override
  public double bestValue() {
    return parent.bestValue();
  }

  @Override
  public Optional<double[]> bestPoint() {
    return parent.bestPoint();
  }

  @Override
  public boolean hasGradient() {
    return parent.hasGradient();
  }

  @Override
  public double gradient(double[] point, double[] out) {
    return parent.gradient(point, out);
  }

  @Override
  public int residualCount() {
    return parent.residualCount();
  }

  @Override
  public double residuals(double[] point, double[] out) {
    return parent.residuals(point, out);
  }

  @Override
  public void share(int count, Tasks tasks) {
    parent.share(count, tasks);
  }

  @Override
  public int workers() {
    return parent.workers();
  }

  @Override
  public Kernels newKernels() {
    return parent.newKernels();
  }

  @Override
  public Optional<Grid> grid(int axis) {
    return parent.grid(axis);
  }

  @Override
  public ConstraintValues constraints() {
    return parent.constraints();
  }

  @Override
  public int parallel() {
    return parent.parallel();
  }

  @Override
  public List<PriorPoint> priorPoints() {
    return parent.priorPoints();
  }
}
