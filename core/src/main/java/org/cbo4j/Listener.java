package org.cbo4j;

/** Watches a run, on the thread that drives it. If it throws, the run fails. */
@FunctionalInterface
public interface Listener {
  /** Called after each step, which may be 100,000 times a second. */
  void onStep(Progress progress);
}
