package org.cbo4j.objectives.internal.formula;

import org.cbo4j.spi.Kernels;

/**
 * A translated formula. Immutable: all that changes is in a {@link Frame}.
 *
 * @param <R> what yields the result once the steps have run
 */
final class Routine<R> {
  private final Step[] steps;
  private final double[] initial;
  private final int registers;
  private final R result;

  Routine(Step[] steps, double[] initial, int registers, R result) {
    this.steps = steps;
    this.initial = initial;
    this.registers = registers;
    this.result = result;
  }

  Frame newFrame(Kernels kernels) {
    return new Frame(kernels, initial.clone(), registers);
  }

  R run(Frame frame, double[] x) {
    frame.x = x;
    Step.runAll(steps, frame);
    return result;
  }
}
