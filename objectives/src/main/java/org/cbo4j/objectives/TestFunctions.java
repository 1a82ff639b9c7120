package org.cbo4j.objectives;

import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;

/**
 * Functions with known minima: {@code rastrigin}, {@code sphere}, {@code ellipsoid}, {@code
 * rosenbrock}, {@code ackley} and {@code griewank}. Each brings its own search space.
 *
 * <pre>{@code
 * Objective f = TestFunctions.of("ackley(dim=20, shift=-2, rotation=7)");
 * }</pre>
 */
public final class TestFunctions {
  private TestFunctions() {}

  /**
   * Returns the objective that a spec names.
   *
   * @throws InvalidInputException if a name is unknown or a value is not allowed
   */
  public static Objective of(String spec) {
    return of(Spec.parse(spec));
  }

  static Objective of(Spec spec) {
    return Catalog.standard().create(Objective.class, spec);
  }
}
