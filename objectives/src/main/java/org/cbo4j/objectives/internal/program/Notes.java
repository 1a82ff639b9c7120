package org.cbo4j.objectives.internal.program;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import org.cbo4j.internal.Messages;
import org.cbo4j.internal.Numbers;

/** What the workers of one objective tell the user while they go on, each thing only once. */
final class Notes {
  private static final Logger LOG = Logger.getLogger("org.cbo4j.exec");
  private static final double FIRST_SECONDS = 10;
  private static final int FACTOR = 4;

  private final AtomicInteger restarts = new AtomicInteger();
  private double remarkable = FIRST_SECONDS;

  void unused(List<String> names) {
    if (!names.isEmpty()) {
      LOG.warning(
          "the command has no {name} for "
              + Messages.list(names)
              + ", so the program never sees it");
    }
  }

  /** Tells of the first, second, fourth, eighth … restart. */
  void restart(ProgramFailure failure) {
    int count = restarts.incrementAndGet();
    if (Integer.bitCount(count) == 1) {
      LOG.warning("restart " + count + ": " + failure.getMessage());
    }
  }

  /** Learns that an evaluation may take this long. */
  synchronized void answered(double seconds) {
    remarkable = Math.max(remarkable, FACTOR * seconds);
  }

  /** Tells of a wait that is far longer than any before. */
  synchronized void waiting(double seconds, String advice) {
    if (seconds >= remarkable) {
      LOG.warning(
          "still waiting for the program after " + Numbers.format(remarkable, 3) + " s" + advice);
      remarkable *= FACTOR;
    }
  }
}
