package org.cbo4j;

import java.util.Locale;

/** Why a run ended. Releases may add reasons. */
public enum StopReason {
  /** A value reached the target. */
  TARGET("the target was reached"),
  /**
   * More steps would change nothing. A descent is then at a minimum, which may be local. A swarm
   * has shrunk to a point, which need not be a minimum.
   */
  CONVERGED("more steps would change nothing"),
  /**
   * No limit was given, and the optimizer ended by its own rule: {@code auto} when its searches
   * agree or its own budget is spent, a swarm after its planned steps. {@link Result#warnings} says
   * if only one search reached the answer.
   */
  COMPLETE("the optimizer ended its search"),
  /** The limit on steps was reached. */
  MAX_STEPS("the limit on steps was reached"),
  /** The limit on evaluations was reached. */
  MAX_EVALS("the limit on evaluations was reached"),
  /** The limit on time was reached. */
  MAX_TIME("the limit on time was reached"),
  /** Every finite value was the same. */
  CONSTANT("the objective had the same value at every point tried"),
  /**
   * The objective returned an infinitely good value, or kept improving far beyond the start range.
   */
  UNBOUNDED("the objective is unbounded: it improves without end"),
  /** The bounds leave one point. */
  FIXED("every variable is fixed"),
  /** A listener called {@link Progress#stop}. */
  LISTENER("a listener stopped the run"),
  /** {@link Run#stop} was called, or the run's thread was interrupted. */
  INTERRUPTED("the run was interrupted"),
  /** The result is that of a {@link RunFailedException}. */
  FAILED("the run failed"),
  /** The space is finite, and each of its points has been evaluated. */
  EXHAUSTED("every allowed point was tried"),
  /** No point met all constraints. The result is that of a {@link RunFailedException}. */
  INFEASIBLE("no feasible point was found");

  private final String description;

  StopReason(String description) {
    this.description = description;
  }

  /** Returns the name in JSON, such as {@code max-steps}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the reason as a clause. */
  public String description() {
    return description;
  }
}
