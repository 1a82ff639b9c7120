package org.cbo4j.internal.stage;

import java.util.Optional;
import java.util.OptionalLong;
import org.cbo4j.internal.StartRange;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Rng;
import org.cbo4j.spi.Setup;
import org.jspecify.annotations.Nullable;

/** The setup of a stage: its parent's problem, with a start, a seed and limits of its own. */
public final class DerivedSetup implements Setup {
  private final Setup parent;
  private final long seed;
  private final OptionalLong steps;
  private final OptionalLong evaluations;

  /** A start of its own, which is never wider than the parent's bounds. */
  private final @Nullable StartRange start;

  private DerivedSetup(
      Setup parent,
      long seed,
      OptionalLong steps,
      OptionalLong evaluations,
      @Nullable StartRange start) {
    this.parent = parent;
    this.seed = seed;
    this.steps = steps;
    this.evaluations = evaluations;
    this.start = start;
  }

  /** See {@link Setup#withLimits}. */
  public static Setup withLimits(Setup parent, OptionalLong steps, OptionalLong evaluations) {
    return new DerivedSetup(parent, parent.seed(), steps, evaluations, null);
  }

  /** See {@link Setup#restart}. */
  public static Setup restart(Setup parent, long index) {
    return new DerivedSetup(
        parent,
        Rng.key(Rng.key(parent.seed(), -3), index),
        parent.maxSteps(),
        parent.maxEvaluations(),
        new StartRange(parent.startLower(), parent.startUpper(), Optional.empty()));
  }

  /** See {@link Setup#around}. */
  public static Setup around(Setup parent, double[] centre, double spread) {
    double[] lower = parent.lower();
    double[] upper = parent.upper();
    double[] from = parent.startLower();
    double[] to = parent.startUpper();
    double[] guess = new double[centre.length];
    for (int j = 0; j < guess.length; j++) {
      guess[j] = Math.max(lower[j], Math.min(centre[j], upper[j]));
      if (!Double.isNaN(spread)) {
        from[j] = Math.max(lower[j], guess[j] - Math.sqrt(3) * spread);
        to[j] = Math.min(upper[j], guess[j] + Math.sqrt(3) * spread);
      }
    }
    return new DerivedSetup(
        parent,
        parent.seed(),
        parent.maxSteps(),
        parent.maxEvaluations(),
        new StartRange(from, to, Optional.of(guess)));
  }

  @Override
  public double[] startPoint(int particle) {
    return start == null ? parent.startPoint(particle) : start.point(seed, particle);
  }

  @Override
  public double[] startLower() {
    return start == null ? parent.startLower() : start.lower().clone();
  }

  @Override
  public double[] startUpper() {
    return start == null ? parent.startUpper() : start.upper().clone();
  }

  @Override
  public Optional<double[]> guess() {
    return start == null ? parent.guess() : start.guess().map(double[]::clone);
  }

  @Override
  public int givenPoints() {
    return start == null ? parent.givenPoints() : 0;
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public OptionalLong maxSteps() {
    return steps;
  }

  @Override
  public OptionalLong maxEvaluations() {
    return evaluations;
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
  public boolean isBounded() {
    return parent.isBounded();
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
  public int workers() {
    return parent.workers();
  }

  @Override
  public Kernels newKernels() {
    return parent.newKernels();
  }
}
