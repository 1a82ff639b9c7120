package org.cbo4j;

import org.cbo4j.catalog.Spec;

/**
 * Builds the spec of {@code adam-cbo} with typed methods. Settings left out keep their defaults,
 * which {@code cbo describe adam-cbo} lists.
 *
 * <pre>{@code
 * Solver.builder().optimizer(AdamCbo.builder().particles(10_000).batch(50).build())
 * }</pre>
 */
public final class AdamCbo {
  private AdamCbo() {}

  /** Returns a builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects the settings. They are checked when a run starts. */
  public static final class Builder {
    private Spec spec = Spec.of("adam-cbo");

    private Builder() {}

    /** Sets N, the size of the swarm. */
    public Builder particles(int count) {
      return set("particles", count);
    }

    /** Sets M, the number of particles that share a consensus. */
    public Builder batch(int size) {
      return set("batch", size);
    }

    /** Sets M for each step. */
    public Builder batch(Schedule size) {
      return set("batch", size);
    }

    /** Sets λ, the step length, in units of the variables' scales. */
    public Builder lambda(double lambda) {
      return set("lambda", lambda);
    }

    /** Sets λ for each step. */
    public Builder lambda(Schedule lambda) {
      return set("lambda", lambda);
    }

    /** Sets σ, the strength of the noise, in units of the variables' scales. */
    public Builder sigma(double sigma) {
      return set("sigma", sigma);
    }

    /** Sets σ for each step. */
    public Builder sigma(Schedule sigma) {
      return set("sigma", sigma);
    }

    /** Sets α in the weights exp(−α·f). By default it adapts to each batch. */
    public Builder alpha(double alpha) {
      return set("alpha", alpha);
    }

    /** Sets α for each step. */
    public Builder alpha(Schedule alpha) {
      return set("alpha", alpha);
    }

    /** Sets the decay of the first moment. */
    public Builder beta1(double beta1) {
      return set("beta1", beta1);
    }

    /** Sets the decay of the second moment. */
    public Builder beta2(double beta2) {
      return set("beta2", beta2);
    }

    /** Sets what keeps the step's denominator from zero. */
    public Builder epsilon(double epsilon) {
      return set("epsilon", epsilon);
    }

    /** Sets the noise process. */
    public Builder noise(Noise noise) {
      return set("noise", noise);
    }

    /** Returns the spec. */
    public Spec build() {
      return spec;
    }

    private Builder set(String parameter, Object value) {
      spec = spec.with(parameter, value);
      return this;
    }

    @Override
    public String toString() {
      return "builder of " + spec;
    }
  }
}
