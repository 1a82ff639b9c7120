package org.cbo4j.objectives.internal.program;

import java.util.function.Supplier;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.internal.shared.Remedies;
import org.cbo4j.objectives.internal.program.ProgramFailure.Kind;

/** Waits for one worker's program: until its time-out, a cancellation or an interrupt. */
final class ProgramWaiter {
  private static final long SLICE_MILLIS = 20;

  private final double timeout;
  private final SharedDiagnostics diagnostics;
  private volatile boolean cancelled;

  /** Something that can be waited for. */
  interface Event {
    boolean happensWithin(long millis) throws InterruptedException;
  }

  ProgramWaiter(double timeout, SharedDiagnostics diagnostics) {
    this.timeout = timeout;
    this.diagnostics = diagnostics;
  }

  void cancel() {
    cancelled = true;
  }

  /** Waits for an answer. The advice ends whatever is said about a long wait. */
  void await(Event answer, Supplier<String> advice) {
    long start = System.nanoTime();
    while (!poll(answer)) {
      double seconds = (System.nanoTime() - start) / 1e9;
      if (timeout > 0 && seconds >= timeout) {
        throw new ProgramFailure(
            Kind.TIME_OUT,
            "the program timed out: no answer within "
                + Numbers.format(timeout)
                + " s"
                + advice.get());
      }
      diagnostics.waiting(seconds, advice.get() + (timeout > 0 ? "" : "; " + Remedies.TIMEOUT));
    }
    diagnostics.answered((System.nanoTime() - start) / 1e9);
  }

  /** Gives a cancellation this long to arrive. */
  void pause(long millis) {
    for (long waited = 0; waited < millis; waited += SLICE_MILLIS) {
      poll(
          slice -> {
            Thread.sleep(slice);
            return false;
          });
    }
  }

  void checkCancelled() {
    if (cancelled || Thread.currentThread().isInterrupted()) {
      throw new ProgramFailure(Kind.CANCELLED, "the evaluation was cancelled");
    }
  }

  private boolean poll(Event event) {
    checkCancelled();
    try {
      return event.happensWithin(SLICE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
