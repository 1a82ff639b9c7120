package org.cbo4j.internal.optimizer.consensus;

import org.cbo4j.Schedule;
import org.cbo4j.backend.AdamStep;
import org.cbo4j.backend.BackendKernels;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.OptimizerProvider;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.internal.setup.ConsensusOnly;
import org.cbo4j.spi.Batch;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;
import org.cbo4j.spi.SwarmOptimizer;
import org.cbo4j.spi.SwarmSettings;

/**
 * Algorithm 2 of the paper. Steps count from 1 in the bias corrections, and X moves by the new
 * moments.
 */
public final class AdamCboProvider extends OptimizerProvider {
  private static final Parameter<Schedule> LAMBDA =
      Parameter.schedule("lambda", "step length, in units of each variable's scale")
          .atLeast(0)
          .byDefault("0.1");
  private static final Parameter<Schedule> SIGMA =
      Parameter.schedule("sigma", "strength of the noise, in units of each variable's scale")
          .atLeast(0)
          .byDefault("exponential(start=1, rate=0.99, every=20)");
  private static final Parameter<Double> BETA1 =
      Parameter.number("beta1", "decay of the first moment").atLeast(0).below(1).byDefault("0.9");
  private static final Parameter<Double> BETA2 =
      Parameter.number("beta2", "decay of the second moment").atLeast(0).below(1).byDefault("0.99");
  private static final Parameter<Double> EPSILON =
      Parameter.number("epsilon", "keeps the step's denominator from zero")
          .above(0)
          .byDefault("1e-8");

  /** Declares it. */
  public AdamCboProvider() {
    super(
        "adam-cbo",
        "consensus with Adam's moments and dying noise, for rugged problems in many variables",
        SwarmSettings.PARTICLES,
        SwarmSettings.BATCH,
        LAMBDA,
        SIGMA,
        SwarmSettings.ALPHA,
        BETA1,
        BETA2,
        EPSILON,
        SwarmSettings.NOISE);
  }

  @Override
  protected OptimizerFactory create(Arguments arguments) {
    Rule rule =
        new Rule(
            arguments.get(LAMBDA),
            arguments.get(SIGMA),
            arguments.get(BETA1),
            arguments.get(BETA2),
            arguments.get(EPSILON));
    return SwarmSettings.from(arguments)
        .factory(3, (setup, settings) -> new AdamSwarm(setup, settings, rule));
  }

  private record Rule(
      Schedule lambda, Schedule sigma, double beta1, double beta2, double epsilon) {}

  private static final class AdamSwarm extends SwarmOptimizer implements ConsensusOnly {
    private final Rule rule;
    private final double[][] first = newRows();
    private final double[][] second = newRows();
    private final double[] silence;
    private AdamStep constants = new AdamStep(0, 0, 0, 0, 0);

    AdamSwarm(Setup setup, SwarmSettings settings, Rule rule) {
      super(setup, settings);
      this.rule = rule;
      silence = new double[setup.dimension()];
      int particles = positions().length;
      BackendKernels.of(setup.newKernels())
          .expectMoves(
              (double) particles * setup.dimension() * (double) setup.horizon(particles, 10_000));
    }

    @Override
    protected void beginStep() {
      constants =
          AdamStep.at(
              step() + 1,
              now(rule.lambda()),
              rule.beta1(),
              rule.beta2(),
              rule.epsilon(),
              now(rule.sigma()));
    }

    @Override
    protected void move(Batch batch) {
      BackendKernels kernels = BackendKernels.of(batch.kernels());
      double[] consensus = batch.consensus();
      for (int k = 0; k < batch.size(); k++) {
        int i = batch.particle(k);
        double[] noise = constants.sigma() == 0 ? silence : batch.noise(k);
        kernels.adamMove(batch.position(k), first[i], second[i], consensus, noise, constants);
      }
    }

    @Override
    protected double additiveNoise() {
      return constants.sigma();
    }

    @Override
    public void exchange(State state) {
      super.exchange(state);
      state.exchange("first moments", first);
      state.exchange("second moments", second);
    }
  }
}
