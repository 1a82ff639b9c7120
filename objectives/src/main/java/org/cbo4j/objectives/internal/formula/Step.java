package org.cbo4j.objectives.internal.formula;

/** An instruction that sets one number of a frame. */
@FunctionalInterface
interface Step {
  void run(Frame frame);

  static void runAll(Step[] steps, Frame frame) {
    for (Step step : steps) {
      step.run(frame);
    }
  }
}
