package org.cbo4j.catalog;

import java.util.ServiceLoader;
import org.cbo4j.Schedule;

/** The {@link ServiceLoader} service that declares a schedule. */
public abstract class ScheduleProvider extends Provider<Schedule> {
  /** Declares the name, a one-line summary, and the parameters in the order in which they print. */
  protected ScheduleProvider(String name, String summary, Parameter<?>... parameters) {
    super(Schedule.class, name, summary, parameters);
  }
}
