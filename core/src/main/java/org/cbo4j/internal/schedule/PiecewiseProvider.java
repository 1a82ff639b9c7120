package org.cbo4j.internal.schedule;

import java.util.List;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Schedule;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.catalog.ScheduleProvider;

/** One schedule after another. Each piece counts its own steps, and its length is its horizon. */
public final class PiecewiseProvider extends ScheduleProvider {
  private static final Parameter<List<Double>> AT =
      Parameter.number(
              "at",
              "steps at which the next piece begins; a number below 1 is a share of the horizon")
          .above(0)
          .list();
  private static final Parameter<List<Schedule>> VALUES =
      Parameter.schedule("values", "the pieces, one more than there are steps in at").list();

  /** Declares it. */
  public PiecewiseProvider() {
    super("piecewise", "one value or schedule after another", AT, VALUES);
  }

  @Override
  protected Schedule create(Arguments arguments) {
    List<Double> at = arguments.get(AT);
    List<Schedule> pieces = arguments.get(VALUES);
    if (pieces.size() != at.size() + 1) {
      throw new InvalidInputException(
          "piecewise: values needs "
              + (at.size() + 1)
              + " entries, one more than at, but has "
              + pieces.size());
    }
    for (int k = 1; k < at.size(); k++) {
      if (at.get(k) <= at.get(k - 1) || (at.get(k) < 1) != (at.get(0) < 1)) {
        throw new InvalidInputException(
            "piecewise: at must rise, and be all steps or all shares below 1");
      }
    }
    return (step, horizon) -> {
      long begin = 0;
      for (int k = 0; k < at.size(); k++) {
        long end = Math.round(at.get(k) < 1 ? at.get(k) * (double) horizon : at.get(k));
        if (step < end) {
          return pieces.get(k).at(step - begin, end - begin);
        }
        begin = end;
      }
      return pieces.get(at.size()).at(step - begin, Math.max(1, horizon - begin));
    };
  }
}
