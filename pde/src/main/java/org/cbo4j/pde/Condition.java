package org.cbo4j.pde;

/**
 * What a network N should meet at one point of the cube: the equation −Σ (stiffness·∂²N + drift·∂N)
 * = target inside, or N = target on the boundary, where stiffness and drift are empty.
 *
 * @param weight multiplies both sides, so that the squares of all misses sum to about the
 *     solution's mean squared error
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Condition(double[] point, double[] stiffness, double[] drift, double target, double weight) {
  /** Returns the condition N = target. */
  static Condition value(double[] point, double target, double weight) {
    return new Condition(point, new double[0], new double[0], target, weight);
  }

  boolean isInside() {
    return stiffness.length > 0;
  }
}
