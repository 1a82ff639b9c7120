package org.cbo4j.backend;

/**
 * The constants of one step of Adam, with both bias corrections folded into {@code rate} and {@code
 * epsilon} so that a coordinate costs one square root and one division.
 */
public record AdamStep(double beta1, double beta2, double rate, double epsilon, double sigma) {
  /**
   * Returns the constants for which rate·m/(√v + ε′) is λ·m̂/(√v̂ + ε) at step t, counted from 1.
   */
  public static AdamStep at(
      long t, double lambda, double beta1, double beta2, double epsilon, double sigma) {
    double root = Math.sqrt(1 - StrictMath.pow(beta2, (double) t));
    double rate = lambda * root / (1 - StrictMath.pow(beta1, (double) t));
    return new AdamStep(beta1, beta2, rate, epsilon * root, sigma);
  }
}
