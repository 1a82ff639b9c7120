package org.cbo4j.variants.internal;

import org.cbo4j.InvalidInputException;
import org.cbo4j.Schedule;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.OptimizerProvider;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.spi.Batch;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.SwarmOptimizer;
import org.cbo4j.spi.SwarmSettings;

/**
 * Fornasier, Huang, Pareschi and Sünnen, "Anisotropic diffusion in consensus-based optimization on
 * the sphere" (2022): X ← X + P(−λ(X − x*) + σ(X − x*)·z), where P projects on the tangent plane at
 * X, and X is then scaled back to the sphere. That scaling takes the place of their Itô term.
 */
public final class SphereCboProvider extends OptimizerProvider {
  private static final Parameter<Schedule> LAMBDA = Drift.LAMBDA.byDefault("0.4");
  private static final Parameter<Schedule> SIGMA = Drift.SIGMA.byDefault("1");

  /** Declares it. */
  public SphereCboProvider() {
    super("sphere-cbo", "consensus among the points of length 1", Drift.parameters(LAMBDA, SIGMA));
  }

  @Override
  protected OptimizerFactory create(Arguments arguments) {
    return SwarmSettings.from(arguments)
        .factory(1, (setup, settings) -> new Swarm(setup, settings, arguments));
  }

  private static final class Swarm extends SwarmOptimizer {
    private final Schedule lambda;
    private final Schedule sigma;
    private final FreeVariables variables;
    private final Kernels kernels;

    /** The length that the fixed variables leave for the free ones. */
    private final double radius;

    Swarm(Setup setup, SwarmSettings settings, Arguments arguments) {
      super(setup, settings);
      lambda = arguments.get(LAMBDA);
      sigma = arguments.get(SIGMA);
      variables = new FreeVariables(setup, "sphere-cbo");
      kernels = setup.newKernels();
      radius = Math.sqrt(1 - variables.sumOfFixed(x -> x * x));
      for (int j = 0; j < setup.dimension(); j++) {
        if (!(radius > 0 && variables.lower[j] <= -radius && variables.upper[j] >= radius)) {
          throw new InvalidInputException(
              "sphere-cbo searches all points of length 1, but "
                  + (radius > 0
                      ? "the bounds of " + variables.name(j) + " cut some off; widen them to -1:1"
                      : "the fixed variables leave no room; free one")
                  + ", or use the optimizer auto with a constraint");
        }
      }
      scatterIfCollapsed();
      for (int i = 0; i < positions().length; i++) {
        double[] x = positions()[i];
        variables.toPoint(x);
        if (!variables.isGiven(i) || !toSphere(kernels, x)) {
          kernels.gaussian(variables.startKey(i), x);
          toSphere(kernels, x);
        }
      }
    }

    /** Turns a point into the row of its direction, and returns whether it has one. */
    private boolean toSphere(Kernels own, double[] x) {
      double length = Math.sqrt(own.dot(x, x, x.length));
      own.affine(radius / length, x, 0, x, x.length);
      variables.toRow(x);
      return length > 1e-150 && Double.isFinite(length);
    }

    @Override
    protected void move(Batch batch) {
      Kernels own = batch.kernels();
      double[] consensus = batch.consensus();
      int n = consensus.length;
      double drift = now(lambda);
      double diffusion = now(sigma);
      for (int k = 0; k < batch.size(); k++) {
        double[] x = batch.position(k);
        double[] noise = batch.noise(k);
        double[] step = batch.draw(k).scratch(0, n);
        for (int j = 0; j < n; j++) {
          step[j] = (diffusion * noise[j] - drift) * (x[j] - consensus[j]) * variables.scales[j];
        }
        variables.toPoint(x);
        own.addScaled(1 - own.dot(x, step, n) / (radius * radius), x, step, x, n);
        if (!toSphere(own, x)) {
          own.gaussian(batch.draw(k).key(-1), x);
          toSphere(own, x);
        }
      }
    }

    /** Returns the direction of the swarm's mean. */
    @Override
    public double[] estimate() {
      double[] mean = super.estimate();
      variables.toPoint(mean);
      return toSphere(kernels, mean) ? mean : positions()[0].clone();
    }

    @Override
    public boolean isConfined() {
      return true;
    }
  }
}
