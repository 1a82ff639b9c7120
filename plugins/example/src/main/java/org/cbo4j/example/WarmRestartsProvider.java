package org.cbo4j.example;

import org.cbo4j.Schedule;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.catalog.ScheduleProvider;

/**
 * Declares the schedule {@code warm-restarts}. As {@code sigma}, it cools the swarm and then heats
 * it again, so that a swarm that settled in a poor basin gets another chance.
 */
public final class WarmRestartsProvider extends ScheduleProvider {
  private static final Parameter<Double> START =
      Parameter.number("start", "the value as the first cycle begins").byDefault("1");
  private static final Parameter<Double> END =
      Parameter.number("end", "the value that each cycle falls to").byDefault("0");
  private static final Parameter<Integer> CYCLES =
      Parameter.integer("cycles", "number of cycles over the horizon").atLeast(1).byDefault("4");
  private static final Parameter<Double> DECAY =
      Parameter.number("decay", "each cycle's height as a share of the one before")
          .above(0)
          .atMost(1)
          .byDefault("0.5");

  /** Called by the service loader. */
  public WarmRestartsProvider() {
    super(
        "warm-restarts", "half cosine waves, each lower than the last", START, END, CYCLES, DECAY);
  }

  @Override
  protected Schedule create(Arguments arguments) {
    double start = arguments.get(START);
    double end = arguments.get(END);
    int cycles = arguments.get(CYCLES);
    double decay = arguments.get(DECAY);
    return (step, horizon) -> {
      double progress = (double) step * cycles / horizon;
      double cycle = Math.floor(progress);
      // StrictMath gives the same bits on every JVM.
      double wave = (1 + StrictMath.cos(Math.PI * (progress - cycle))) / 2;
      return end + (start - end) * StrictMath.pow(decay, cycle) * wave;
    };
  }
}
