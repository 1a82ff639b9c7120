package org.cbo4j.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Turns Ctrl-C and SIGTERM into a stop of the run, so that its best point is still printed. */
final class Interruption {
  /**
   * The JVM ignores further signals while it shuts down, so a stuck run must not hold it for ever.
   */
  private static final long PATIENCE_SECONDS = 30;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile @Nullable Runnable stop;

  /** Sets how to stop the work in progress. */
  void stopWith(Runnable action) {
    stop = action;
  }

  /** Declares that all output is written. */
  void finished() {
    finished.countDown();
  }

  /** Stops the work in progress, and returns whether there was any. */
  boolean request() {
    Runnable action = stop;
    if (action != null) {
      action.run();
    }
    return action != null;
  }

  /** The shutdown hook. It halts because the JVM's own status after SIGTERM is 143. */
  void onShutdown() {
    if (finished.getCount() == 0) {
      return;
    }
    try {
      if (request() && !finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("cbo: the run did not stop within " + PATIENCE_SECONDS + " s");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(ExitStatus.INTERRUPTED);
  }
}
