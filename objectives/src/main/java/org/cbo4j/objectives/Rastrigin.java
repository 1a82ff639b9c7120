package org.cbo4j.objectives;

import org.cbo4j.Objective;
import org.cbo4j.catalog.Spec;

/** The paper's test function: the mean of z² − 10 cos 2πz + 10 with z = x − shift. */
public final class Rastrigin {
  private Rastrigin() {}

  /** Returns the function whose least value, 0, lies at {@code shift} in every coordinate. */
  public static Objective of(int dimension, double shift) {
    return TestFunctions.of(Spec.of("rastrigin").with("dim", dimension).with("shift", shift));
  }
}
