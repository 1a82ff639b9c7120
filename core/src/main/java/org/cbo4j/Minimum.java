package org.cbo4j;

import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;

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
    return Numbers.format(value, 8) + " at " + Messages.point(x);
  }
}
