package org.cbo4j.internal.adapter;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.spi.Kernels;

/** A function with several outputs, of which the first is the value. It travels if that can. */
public record SimulatorObjective(List<String> outputs, Function<double[], double[]> simulator)
    implements Objective, Serializable {
  @Override
  public double value(double[] x) {
    return call(x)[0];
  }

  private double[] call(double[] x) {
    double[] answer = simulator.apply(x);
    if (answer.length != outputs.size()) {
      throw new InvalidInputException(
          "it returned " + answer.length + " numbers for the outputs " + Messages.list(outputs));
    }
    return answer;
  }

  @Override
  public Worker newWorker(Kernels kernels) {
    return new Worker() {
      @Override
      public double value(double[] x) {
        return call(x.clone())[0];
      }

      @Override
      public double outputs(double[] x, double[] out) {
        System.arraycopy(call(x.clone()), 0, out, 0, out.length);
        return out[0];
      }
    };
  }

  @Override
  public String toString() {
    return "simulator with the outputs " + Messages.list(outputs);
  }
}
