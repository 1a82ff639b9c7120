package org.cbo4j.backend;

/** The activations that backends compute. Each keeps NaN. Experimental: see the package. */
public enum Nonlinearity {
  /** 1 / (1 + exp −x), within 2e-7. */
  SIGMOID,
  /** tanh x, within 4e-7. */
  TANH,
  /** sin x, within 4e-7 · (1 + |x|) for |x| up to a million. */
  SIN,
  /** max(x, 0). */
  RELU,
  /** max(x, 0)². */
  REQU,
  /** √|x|. */
  SQRT_ABS,
  /** 1 above zero, and otherwise 0. */
  STEP
}
