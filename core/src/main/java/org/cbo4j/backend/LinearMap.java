package org.cbo4j.backend;

/**
 * Maps u to factor·u between two ends, which give exactly their values whatever the rounding.
 * Experimental: see the package.
 *
 * @param least the value for u up to {@code lower}, and for NaN
 * @param most the value for u from {@code upper} on
 */
public record LinearMap(double factor, double lower, double least, double upper, double most) {
  /** Returns the value at u. */
  public double at(double u) {
    if (!Double.isFinite(u)) {
      return u > 0 ? most : least;
    }
    // Masks, not branches: a hot swarm has a random quarter of its coordinates on the bounds.
    return ifNegative(u - upper, ifNegative(lower - u, factor * u, least), most);
  }

  private static double ifNegative(double test, double then, double otherwise) {
    // Adding zero turns −0 into +0.
    long mask = Double.doubleToRawLongBits(test + 0.0) >> 63;
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(then) & mask)
            | (Double.doubleToRawLongBits(otherwise) & ~mask));
  }
}
