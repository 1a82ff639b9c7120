package org.cbo4j.internal.schedule;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cbo4j.Schedule;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.catalog.ScheduleProvider;

/** The schedules that go from a start to an end, and stay there. */
public final class Ramps {
  private static final Parameter<Double> START =
      Parameter.number("start", "value at step 0").byDefault("1");
  private static final Parameter<Double> END =
      Parameter.number("end", "value at the last step and after it").byDefault("0");
  private static final Parameter<Integer> STEPS =
      Parameter.integer("steps", "steps that it takes; auto is the run's horizon")
          .atLeast(1)
          .orAuto();

  private Ramps() {}

  /** Returns a schedule whose shape is a function on [0, 1). */
  private static Schedule ramp(Arguments arguments, DoubleUnaryOperator shape) {
    Optional<Integer> steps = arguments.find(STEPS);
    double end = arguments.get(END);
    return (step, horizon) -> {
      long last = (steps.isPresent() ? steps.get() : horizon) - 1;
      return step > 0 && step >= last
          ? end
          : shape.applyAsDouble((double) step / (double) Math.max(1, last));
    };
  }

  /** A straight line. */
  public static final class Linear extends ScheduleProvider {
    /** Declares it. */
    public Linear() {
      super("linear", "a straight line from start to end", START, END, STEPS);
    }

    @Override
    protected Schedule create(Arguments arguments) {
      double start = arguments.get(START);
      double end = arguments.get(END);
      return ramp(arguments, share -> start + (end - start) * share);
    }
  }

  /** A straight line in the logarithm. */
  public static final class Geometric extends ScheduleProvider {
    /** Declares it. */
    public Geometric() {
      super(
          "geometric",
          "from start to end by a constant factor each step",
          START.above(0),
          END.above(0).byDefault("0.001"),
          STEPS);
    }

    @Override
    protected Schedule create(Arguments arguments) {
      double start = arguments.get(START);
      double ratio = arguments.get(END) / start;
      return ramp(arguments, share -> start * StrictMath.pow(ratio, share));
    }
  }

  /** Half a cosine wave. */
  public static final class Cosine extends ScheduleProvider {
    /** Declares it. */
    public Cosine() {
      super("cosine", "half a cosine wave from start to end", START, END, STEPS);
    }

    @Override
    protected Schedule create(Arguments arguments) {
      double start = arguments.get(START);
      double end = arguments.get(END);
      return ramp(
          arguments, share -> start + (end - start) * (1 - StrictMath.cos(Math.PI * share)) / 2);
    }
  }
}
