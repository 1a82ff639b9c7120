package org.cbo4j.internal.schedule;

import org.cbo4j.Schedule;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.catalog.ScheduleProvider;

/** The paper's decay of the noise. It does not depend on the budget. */
public final class ExponentialProvider extends ScheduleProvider {
  private static final Parameter<Double> START =
      Parameter.number("start", "value at step 0").byDefault("1");
  private static final Parameter<Double> RATE =
      Parameter.number("rate", "factor that applies over each period").above(0).byDefault("0.99");
  private static final Parameter<Double> EVERY =
      Parameter.number("every", "steps in a period").above(0).byDefault("20");

  /** Declares it. */
  public ExponentialProvider() {
    super("exponential", "start * rate^(step/every)", START, RATE, EVERY);
  }

  @Override
  protected Schedule create(Arguments arguments) {
    double start = arguments.get(START);
    double rate = arguments.get(RATE);
    double every = arguments.get(EVERY);
    return (step, horizon) -> start * StrictMath.pow(rate, (double) step / every);
  }
}
