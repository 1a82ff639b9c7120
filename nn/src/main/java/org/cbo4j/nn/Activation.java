package org.cbo4j.nn;

/**
 * The function of a hidden unit. It is called from several threads at once. To give one a name,
 * list a {@code Provider<Activation>} in {@code META-INF/services/org.cbo4j.catalog.Provider}.
 */
@FunctionalInterface
public interface Activation {
  /** Returns the value at {@code x}. */
  float apply(float x);

  /** An activation through which gradients pass. */
  interface Differentiable extends Activation {
    /** Returns the derivative at {@code x}, where the function has the given value. */
    float derivative(float x, float value);
  }
}
