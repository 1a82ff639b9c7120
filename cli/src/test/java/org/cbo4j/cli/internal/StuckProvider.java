package org.cbo4j.cli.internal;

import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.cbo4j.Objective;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.ObjectiveProvider;

/** Gives 9 and 8. Its third call meets the test twice, and gives 7. */
public final class StuckProvider extends ObjectiveProvider {
  static final Phaser MEETING = new Phaser(2);

  public StuckProvider() {
    super("stuck", "waits for the test at its third call");
  }

  @Override
  protected Objective create(Arguments arguments) {
    AtomicInteger calls = new AtomicInteger();
    return x -> {
      if (calls.incrementAndGet() == 3) {
        MEETING.arriveAndAwaitAdvance();
        MEETING.arriveAndAwaitAdvance();
      }
      return 10 - calls.get();
    };
  }
}
