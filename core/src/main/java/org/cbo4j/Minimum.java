package org.cbo4j;

import java.util.Arrays;

/** A point that was evaluated, and its value. Immutable. */
public final class Minimum {
  private final double[] x;
  private final double value;

  /** Copies the point. */
  public Minimum(double[] x, double value) {
    this.x = x.clone();
    this.value = value;
  }

  /** Returns a copy of the point. */
  public double[] x() {
    return x.clone();
  }

  /** Returns the value there. */
  public double value() {
    return value;
  }

  @Override
  public String toString() {
    return value + " at " + Arrays.toString(x);
  }
}
