package org.cbo4j.internal.optimizer.auto;

import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.optimizer.cma.CmaEsProvider;
import org.cbo4j.internal.shared.Sizes;
import org.cbo4j.spi.Setup;

/**
 * The stages of {@code auto} in the notation, sized for a dimension and a number of evaluations.
 */
final class StageSizes {
  static final Spec QUASI_NEWTON = StagePlan.Kind.QUASI_NEWTON.spec();

  /** The coordinates that a swarm or population may have in all: 290 MB for Adam-CBO. */
  static final long MOST_COORDINATES = 12_000_000;

  /** The coordinates that the plan for a run with no limit may evaluate. */
  private static final double MOST_WORK = 1e11;

  /** A full graduated search has GRADUATED·d·ln d evaluations. */
  private static final double GRADUATED = 1100;

  private static final int LEAST_PARTICLES = 8;

  /** A full swarm has PARTICLES·√d·ln d particles and takes STEPS·√d steps. */
  private static final double PARTICLES = 60;

  private static final double STEPS = 25;
  private static final int LEAST_STEPS = 20;
  private static final int BATCH = 20;

  /**
   * Momentum averages the consensus over steps, as more particles would. It needs so many steps to
   * pay.
   */
  private static final int LONG_SWARM = 300;

  private static final double MOMENTUM = 0.85;

  /** From nearly half the start range to a sixtieth of it. */
  private static final Spec COOLING = Spec.of("geometric").with("start", 2.5).with("end", 0.1);

  private final int dimension;

  /** Every population is a multiple of this. */
  private final int width;

  StageSizes(Setup setup) {
    dimension = setup.dimension();
    width = setup.parallel();
  }

  /**
   * Returns the evaluations of a full swarm. In a rugged funnel the values scatter by √d. Averaging
   * that out takes √d·ln d particles, so that no coordinate of the mean strays, and √d steps.
   */
  long fullSwarm() {
    return (long) Math.min(PARTICLES * STEPS * dimension * logarithm(), MOST_WORK / 5 / dimension);
  }

  /**
   * Returns the evaluations with which a graduated search finds the bottom of a rugged funnel. Its
   * ripples scatter the values by √d, and none of the d coordinates of the mean may stray. A run
   * with no limit ends only once two searches agree, so there each of the two gets half.
   */
  long firstGraduated(Setup setup) {
    long full = (long) Math.min(GRADUATED * dimension * logarithm(), MOST_WORK / 5 / dimension);
    return setup.maxEvaluations().isPresent() ? full : full / 2;
  }

  private double logarithm() {
    return StrictMath.log(dimension + 2);
  }

  /** Returns the evaluations of a run with no limit, if it finds no reason to end sooner. */
  long plan() {
    return Math.max(30_000, 5 * fullSwarm());
  }

  long budget(Setup setup) {
    return setup.maxEvaluations().orElse(plan());
  }

  /** Returns the most evaluations of one swarm. */
  long swarmLimit(Setup setup) {
    return Math.min(8 * fullSwarm(), budget(setup) / 2);
  }

  Spec largestSwarm(Setup setup) {
    return swarm(swarmLimit(setup), setup.givenPoints());
  }

  /**
   * Returns a swarm whose particles land near their batch's consensus in every step, since λ = σ.
   * Its points are then nearly independent samples of f smoothed over σ, and its mean follows that
   * function's minimum as σ falls.
   */
  Spec swarm(long evaluations, int leastParticles) {
    long wanted =
        Math.min(
            (long) Math.sqrt((double) evaluations * logarithm() * PARTICLES / STEPS),
            evaluations / LEAST_STEPS);
    long particles =
        Math.max(
            Math.max(leastParticles, LEAST_PARTICLES),
            Math.min(wanted, MOST_COORDINATES / dimension));

    // A given swarm is used as it stands.
    particles = particles == leastParticles ? particles : Sizes.roundUp(particles, width);
    return StagePlan.Kind.SWARM
        .spec()
        .with("particles", particles)
        .with("batch", Math.min(particles, BATCH))
        .with("lambda", COOLING)
        .with("sigma", COOLING)
        .with("beta1", evaluations / particles >= LONG_SWARM ? MOMENTUM : 0)
        .with("beta2", 0.9);
  }

  /**
   * In many variables a small population's mean strays further than its steps, and would leave the
   * swarm's basin.
   */
  double finishingSpread(double ofSwarm) {
    return ofSwarm / 2 * Math.min(1, Math.sqrt(40.0 / dimension));
  }

  int leastPopulation() {
    return CmaEsProvider.defaultPopulation(dimension, width);
  }

  /** Returns the largest population that can converge within so many evaluations. */
  int largestPopulation(long evaluations) {
    long affordable = evaluations / (60 + (long) (30 * Math.sqrt(dimension)));
    return (int)
        Math.max(
            leastPopulation(),
            Math.min(affordable, Math.min(512L * leastPopulation(), MOST_COORDINATES / dimension))
                / width
                * width);
  }

  Spec evolution(int population) {
    return StagePlan.Kind.EVOLUTION.spec().with("population", population);
  }

  Spec scan() {
    return StagePlan.Kind.SCAN.spec().with("passes", 3).with("points", Sizes.roundUp(48, width));
  }

  long scanCost() {
    return 160L * dimension;
  }

  /** Returns the evaluations after which quasi-Newton steps have shown that they do not suit. */
  long quasiNewtonCost() {
    return Math.max(dimension + 4L, Sizes.roundUp(dimension, width) + width)
        * (50 + 10L * dimension);
  }
}
