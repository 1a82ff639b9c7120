package org.cbo4j.internal.optimizer.auto;

import java.util.Arrays;
import java.util.OptionalLong;
import org.cbo4j.InvalidInputException;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.optimizer.chain.StagedOptimizer;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/**
 * One stage of {@code auto}, as data that a checkpoint can hold.
 *
 * @param centre where it starts; empty for a random start
 * @param spread how far around the centre; NaN for the whole start range
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record StagePlan(Kind kind, Spec spec, long evaluations, double[] centre, double spread) {
  /** So few steps are not worth dividing. */
  private static final int FEW_STEPS = 60;

  /** The optimizers that {@code auto} runs. A checkpoint can make it run no other. */
  enum Kind {
    SWARM("adam-cbo"),
    GRADUATED("graduated-es"),
    EVOLUTION("cma-es"),
    QUASI_NEWTON("bfgs"),
    SCAN("axis-scan"),
    SCALE_CHECK("scale-check"),
    RESCALED("auto"),
    START_COMPARISON("start-comparison");

    private final String optimizer;

    Kind(String optimizer) {
      this.optimizer = optimizer;
    }

    /** Returns whether it is an optimizer that users can name, and not a part of {@code auto}. */
    boolean isInCatalog() {
      return this != SCALE_CHECK
          && this != RESCALED
          && this != START_COMPARISON
          && this != GRADUATED;
    }

    /** Returns the optimizer with no setting chosen. */
    Spec spec() {
      return Spec.of(optimizer);
    }

    static Kind of(Spec spec) {
      for (Kind kind : values()) {
        if (kind.optimizer.equals(spec.name())) {
          return kind;
        }
      }
      throw new InvalidInputException("auto has no stage " + Messages.quote(spec.name()));
    }
  }

  StagePlan(Spec spec, long evaluations, double[] centre, double spread) {
    this(Kind.of(spec), spec, evaluations, centre, spread);
  }

  static StagePlan anywhere(Spec spec, long evaluations) {
    return new StagePlan(spec, evaluations, new double[0], Double.NaN);
  }

  /** Fills in the defaults, on which the shape of the saved state depends and which may change. */
  StagePlan resolvedBy(OptimizerFactory factory) {
    return new StagePlan(kind, factory.spec().orElse(spec), evaluations, centre, spread);
  }

  /** Returns the stage's setup. Only the first stage gets the user's own start. */
  Setup within(Setup run, long index, long stepsBefore, double shareOfSteps) {
    Setup start = index == 0 ? run : run.restart(index);
    OptionalLong steps =
        run.maxSteps().orElse(0) - stepsBefore > FEW_STEPS
            ? StagedOptimizer.part(run.maxSteps(), stepsBefore, shareOfSteps)
            : run.maxSteps();
    return (centre.length == 0 ? start : start.around(centre, spread))
        .withLimits(steps, OptionalLong.of(Math.max(1, evaluations)));
  }

  StagePlan exchange(State state, int dimension) {
    Spec saved = Spec.parse(state.exchange("stage spec", spec.toString()));

    double[] point =
        Arrays.copyOf(centre, state.exchange("has centre", centre.length > 0) ? dimension : 0);
    state.exchange("centre", point);
    return new StagePlan(
        saved,
        state.exchange("stage limit", evaluations),
        point,
        state.exchange("stage spread", spread));
  }
}
