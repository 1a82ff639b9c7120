package org.cbo4j.internal.optimizer.auto;

/**
 * The kinds of search among which {@code auto} divides its evaluations. Checkpoints hold their
 * names.
 */
enum SearchKind {
  /** Quasi-Newton steps from the user's guess. */
  GUESS,
  /** A short swarm, then quasi-Newton steps from its mean. */
  GLANCE,
  /** A long swarm, then an evolution strategy from its mean. */
  SWARM,
  /** A descent of f under less and less smoothing, then a local search from where it ends. */
  GRADUATED,
  /** An evolution strategy whose population doubles from one search to the next. */
  EVOLUTION,
  /** A scan along the axes through the best point. */
  SCAN,
  /** A local search from a random point. */
  RESTART,
  /** A local search from near the best point. */
  HOP,
  /** A check of the scales before any search, for bounds that are very wide. */
  SCALES,
  /** All of these, in the revised scales in which the best point was found. */
  RESCALED
}
