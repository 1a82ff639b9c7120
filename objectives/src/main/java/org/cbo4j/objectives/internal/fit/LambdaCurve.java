package org.cbo4j.objectives.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Model;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.objectives.CurveFunction;
import org.cbo4j.objectives.Formula;
import org.cbo4j.spi.Kernels;

/**
 * A curve that a user's Java code computes. Each call of that code gets arrays of its own, so
 * nothing that it does to them can change the fit.
 */
public final class LambdaCurve implements Curve {
  private static final List<String> ROW = List.of("row");

  private final List<String> inputs;
  private final Pass pass;

  /** Sets the curve's value in each row of the columns. */
  private interface Pass {
    void evaluate(double[][] columns, double[] parameters, double[] out);
  }

  private LambdaCurve(List<String> inputs, Pass pass) {
    this.inputs = inputs;
    this.pass = pass;
  }

  /** Returns a curve of the input x. */
  public static LambdaCurve ofOneInput(CurveFunction function) {
    return new LambdaCurve(
        List.of("x"),
        (columns, parameters, out) -> {
          for (int i = 0; i < out.length; i++) {
            out[i] = function.value(columns[0][i], parameters.clone());
          }
        });
  }

  /** Returns a curve of the inputs x0, x1 and so on. */
  public static LambdaCurve ofInputs(int count, ToDoubleBiFunction<double[], double[]> function) {
    return new LambdaCurve(
        IntStream.range(0, count).mapToObj(j -> "x" + j).toList(),
        (columns, parameters, out) -> {
          for (int i = 0; i < out.length; i++) {
            double[] point = new double[count];
            for (int j = 0; j < count; j++) {
              point[j] = columns[j][i];
            }
            out[i] = function.applyAsDouble(point, parameters.clone());
          }
        });
  }

  /** Returns a curve whose input is an index into the predictions that a simulator gives. */
  public static LambdaCurve ofSimulator(int rows, Function<double[], double[]> simulator) {
    return new LambdaCurve(
        ROW,
        (columns, parameters, out) -> {
          for (double row : columns[0]) {
            if (!(row >= 0 && row < rows && row == Math.rint(row))) {
              throw new InvalidInputException(
                  "a simulator predicts only its rows, numbered from 0 to "
                      + (rows - 1)
                      + ", not "
                      + Numbers.format(row));
            }
          }
          double[] all = simulator.apply(parameters.clone());
          if (all == null || all.length != rows) {
            throw new InvalidInputException(
                "the simulator must return a prediction for each of the "
                    + rows
                    + " values of y, but returned "
                    + (all == null ? "null" : String.valueOf(all.length)));
          }
          for (int i = 0; i < out.length; i++) {
            out[i] = all[(int) columns[0][i]];
          }
        });
  }

  @Override
  public List<String> inputs() {
    return inputs;
  }

  /** Returns whether the one input only numbers the rows. */
  boolean isSimulator() {
    return inputs.equals(ROW);
  }

  @Override
  public Formula.Columns over(Map<String, double[]> columns, Kernels kernels) {
    double[][] ordered = inputs.stream().map(columns::get).toArray(double[][]::new);
    return (parameters, out) -> pass.evaluate(ordered, parameters, out);
  }

  @Override
  public Model model(String response, double[] parameterValues) {
    return new LambdaModel(response, this, parameterValues);
  }

  @Override
  public String toString() {
    return "f(" + Messages.list(inputs) + ")";
  }
}
