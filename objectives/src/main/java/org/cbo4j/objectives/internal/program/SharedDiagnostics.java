package org.cbo4j.objectives.internal.program;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Logger;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;

/** What the workers of one objective learn of its program, and tell the user only once. */
final class SharedDiagnostics {
  private static final Logger LOG = Logger.getLogger("org.cbo4j.exec");
  private static final double FIRST_SECONDS = 10;
  private static final int FACTOR = 4;

  /** A run that is over sooner leaves its doubts to its result. */
  private static final long EARLY_NANOS = 2_000_000_000L;

  private final long created = System.nanoTime();
  private final OutputWarnings outputWarnings = new OutputWarnings();
  private final Set<String> told = new HashSet<>();
  private long restarts;
  private boolean lingers;
  private double remarkable = FIRST_SECONDS;

  void unused(List<String> names) {
    if (!names.isEmpty()) {
      LOG.warning(
          "the command has no {name} for "
              + Messages.list(names)
              + ", so the program never sees it");
    }
  }

  synchronized void negativeBases(List<String> names) {
    outputWarnings.addNegativeBases(names);
  }

  synchronized void read(ParsedValue answer) {
    outputWarnings.add(answer);
    if (System.nanoTime() - created >= EARLY_NANOS) {
      for (String warning : outputWarnings.warnings()) {
        if (told.add(warning.lines().findFirst().orElseThrow())) {
          LOG.warning(warning);
        }
      }
    }
  }

  synchronized List<String> warnings() {
    return outputWarnings.warnings();
  }

  /** Tells of the first, second, fourth, eighth … restart. */
  synchronized void restart(ProgramFailure failure) {
    if (Long.bitCount(++restarts) == 1) {
      LOG.warning(
          failure.getMessage() + "; trying that point again (retry " + restarts + " of this run)");
    }
  }

  /** Learns that a program had to be killed after its input had ended. */
  synchronized void lingered() {
    if (!lingers) {
      LOG.warning("the program did not end after its input had, and was killed");
    }
    lingers = true;
  }

  /** Returns whether it is useless to wait for the other programs to end by themselves. */
  synchronized boolean lingers() {
    return lingers;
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
