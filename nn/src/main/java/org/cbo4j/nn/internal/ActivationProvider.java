package org.cbo4j.nn.internal;

import java.io.Serializable;
import java.util.Locale;
import org.cbo4j.backend.Nonlinearity;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.Provider;
import org.cbo4j.internal.scalar.ScalarLayers;
import org.cbo4j.nn.Activation;

/** Declares the built-in activations. */
public abstract class ActivationProvider extends Provider<Activation> {
  private final Activation activation;

  private ActivationProvider(String name, String summary, BuiltInActivation activation) {
    super(Activation.class, name, summary);
    this.activation = activation;
  }

  @Override
  protected final Activation create(Arguments arguments) {
    return activation;
  }

  private interface Slope extends Serializable {
    float at(float x, float value);
  }

  private record WithSlope(Nonlinearity function, Slope slope)
      implements BuiltInActivation, Activation.Differentiable {
    @Override
    public float derivative(float x, float value) {
      return slope.at(x, value);
    }

    @Override
    public String toString() {
      return nameOf(function);
    }
  }

  private record WithoutSlope(Nonlinearity function) implements BuiltInActivation {
    @Override
    public String toString() {
      return nameOf(function);
    }
  }

  private static String nameOf(Nonlinearity function) {
    return function.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Declares {@code sigmoid}. */
  public static final class Sigmoid extends ActivationProvider {
    /** For {@link java.util.ServiceLoader}. */
    public Sigmoid() {
      super(
          "sigmoid",
          "1 / (1 + exp(-x))",
          new WithSlope(Nonlinearity.SIGMOID, (x, value) -> value * (1 - value)));
    }
  }

  /** Declares {@code tanh}. */
  public static final class Tanh extends ActivationProvider {
    /** For {@link java.util.ServiceLoader}. */
    public Tanh() {
      super(
          "tanh",
          "hyperbolic tangent",
          new WithSlope(Nonlinearity.TANH, (x, value) -> 1 - value * value));
    }
  }

  /** Declares {@code sin}. */
  public static final class Sin extends ActivationProvider {
    /** For {@link java.util.ServiceLoader}. */
    public Sin() {
      super(
          "sin",
          "sine, which suits smooth functions",
          new WithSlope(
              Nonlinearity.SIN,
              (x, value) -> ScalarLayers.apply(Nonlinearity.SIN, x + (float) (Math.PI / 2))));
    }
  }

  /** Declares {@code relu}. */
  public static final class Relu extends ActivationProvider {
    /** For {@link java.util.ServiceLoader}. */
    public Relu() {
      super("relu", "max(x, 0)", new WithSlope(Nonlinearity.RELU, (x, value) -> x > 0 ? 1 : 0));
    }
  }

  /** Declares {@code requ}. */
  public static final class Requ extends ActivationProvider {
    /** For {@link java.util.ServiceLoader}. */
    public Requ() {
      super(
          "requ", "max(x, 0)^2", new WithSlope(Nonlinearity.REQU, (x, value) -> x > 0 ? 2 * x : 0));
    }
  }

  /** Declares {@code sqrt-abs}. */
  public static final class SqrtAbs extends ActivationProvider {
    /** For {@link java.util.ServiceLoader}. */
    public SqrtAbs() {
      super(
          "sqrt-abs",
          "sqrt(|x|), whose derivative is unbounded near 0",
          new WithSlope(
              Nonlinearity.SQRT_ABS, (x, value) -> x == 0 ? 0 : Math.copySign(0.5f / value, x)));
    }
  }

  /** Declares {@code step}. */
  public static final class Step extends ActivationProvider {
    /** For {@link java.util.ServiceLoader}. */
    public Step() {
      super("step", "1 above 0, otherwise 0; has no gradient", new WithoutSlope(Nonlinearity.STEP));
    }
  }
}
