package org.cbo4j.nn;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.cbo4j.InvalidInputException;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.spi.Kernels;

/**
 * The loss of fitting a function on a box, or a table. Immutable. It scales nothing: networks learn
 * best where inputs and responses are of order 1.
 *
 * <pre>{@code
 * Network network = Network.of("mlp(hidden=[10, 10])", 1, 1);
 * Regression sine = Regression.onBox(x -> StrictMath.sin(3 * x[0]), 1, -1, 1);
 * Result result = solver.minimize(network.objective(sine));
 * Accuracy accuracy = sine.accuracy(network, result.x());
 * }</pre>
 */
public final class Regression implements SampledLoss {
  private static final int DEFAULT_POINTS = 96;
  private static final int MOST_POINTS = 1_000_000;
  private static final int REFERENCE_POINTS = 16_384;
  private static final int FRESH_POINTS = 100_000;
  private static final long REFERENCE_KEY = 1;
  private static final long FRESH_KEY = 2;

  /** The rows that go through a network at once, so that a large table is never copied whole. */
  private static final int CHUNK = 4096;

  private interface Source extends Serializable {
    DataRows draw(int count, long key);
  }

  /** The rows behind the reference value, and their norm. For a table they are all its rows. */
  private record Data(Source source, DataRows reference, double norm, boolean isTable)
      implements Serializable {}

  /** Travels in a regression's place, so that the public class promises no serialized form. */
  private record SerialForm(Data data, Loss loss, int points) implements Serializable {
    private Object readResolve() {
      return new Regression(data, loss, points);
    }
  }

  private final Data data;
  private final Loss loss;
  private final int points;

  private Regression(Data data, Loss loss, int points) {
    this.data = data;
    this.loss = loss;
    this.points = points;
  }

  private static Regression of(Source source, DataRows reference, boolean isTable) {
    return new Regression(
        new Data(source, reference, reference.norm(), isTable), Loss.RELATIVE, DEFAULT_POINTS);
  }

  /** Fits a thread-safe function on a box whose sides are all alike. */
  public static Regression onBox(
      ToDoubleFunction<double[]> function, int inputs, double lower, double upper) {
    double[] lowers = new double[Math.max(0, inputs)];
    double[] uppers = new double[lowers.length];
    Arrays.fill(lowers, lower);
    Arrays.fill(uppers, upper);
    return onBox(function, lowers, uppers);
  }

  /** Fits a thread-safe function at uniform points of a box. */
  public static Regression onBox(
      ToDoubleFunction<double[]> function, double[] lower, double[] upper) {
    double[] from = lower.clone();
    double[] to = upper.clone();
    if (from.length == 0 || from.length != to.length) {
      throw new InvalidInputException(
          "a box needs a lower and an upper bound for each of one or more inputs, not "
              + from.length
              + " and "
              + to.length);
    }
    for (int j = 0; j < from.length; j++) {
      if (!(from[j] <= to[j] && DataRows.fitsFloat(from[j]) && DataRows.fitsFloat(to[j]))) {
        throw new InvalidInputException(
            "input "
                + (j + 1)
                + " needs finite bounds, the lower one first, not "
                + Numbers.format(from[j])
                + " and "
                + Numbers.format(to[j]));
      }
    }
    Source source = (count, key) -> DataRows.inBox(function, from, to, count, key);
    return of(source, source.draw(REFERENCE_POINTS, REFERENCE_KEY), false);
  }

  /** Fits a table. Both arrays are indexed [column][row], and are copied. */
  public static Regression onTable(double[][] inputs, double[]... responses) {
    DataRows table = DataRows.of(inputs, responses);
    return of(table::draw, table, true);
  }

  /** Returns this regression with another loss. The default is {@link Loss#RELATIVE}. */
  public Regression withLoss(Loss other) {
    return new Regression(data, other, points);
  }

  /**
   * Returns this regression with another number of points in each step. The default is 96, and
   * multiples of 32 waste no work. A table with no more rows than that is used whole.
   */
  public Regression withPoints(int count) {
    if (count < 1 || count > MOST_POINTS) {
      throw new InvalidInputException(
          "the points of a step must be from 1 to " + MOST_POINTS + ", not " + count);
    }
    return new Regression(data, loss, count);
  }

  /** Returns one network's errors: on all rows of a table, or on 100,000 fresh points of a box. */
  public Accuracy accuracy(Network network, double[] parameters) {
    network.checkFits(this);
    DataRows rows = data.isTable() ? data.reference() : data.source().draw(FRESH_POINTS, FRESH_KEY);
    double[][] values = network.evaluateColumns(parameters, rows.inputs);
    double squares = 0;
    double max = 0;
    for (int o = 0; o < values.length; o++) {
      for (int i = 0; i < rows.count(); i++) {
        double error = values[o][i] - rows.responses[o][i];
        squares += error * error;
        max = Math.max(max, Math.abs(error));
      }
    }
    return new Accuracy(Math.sqrt(squares / rows.count() / values.length) / rows.norm(), max);
  }

  Serializable serialForm() {
    return new SerialForm(data, loss, points);
  }

  @Override
  public int inputs() {
    return data.reference().inputs.length;
  }

  @Override
  public int outputs() {
    return data.reference().responses.length;
  }

  @Override
  public boolean isNoisy() {
    return !data.isTable() || data.reference().count() > points;
  }

  @Override
  public Sample draw(long key, Kernels kernels) {
    DataRows rows = isNoisy() ? data.source().draw(points, key) : data.reference();
    return new RegressionSample(rows, loss, data.norm(), kernels);
  }

  /** Returns the loss on all rows of a table, or on 16,384 fixed points of a box. */
  @Override
  public double reference(ToDoubleFunction<Sample> lossOn, Kernels kernels) {
    Loss additive = loss == Loss.RELATIVE ? Loss.SQUARED : loss;
    int count = data.reference().count();
    double sum = 0;
    for (int from = 0; from < count; from += CHUNK) {
      DataRows chunk = data.reference().slice(from, Math.min(count, from + CHUNK));
      sum +=
          chunk.count() * lossOn.applyAsDouble(new RegressionSample(chunk, additive, 1, kernels));
    }
    return loss == Loss.RELATIVE ? Math.sqrt(sum / count) / data.norm() : sum / count;
  }

  @Override
  public String toString() {
    return "regression on "
        + (data.isTable() ? "a table" : "a box")
        + " with "
        + inputs()
        + " inputs, "
        + outputs()
        + " outputs and the "
        + loss.name().toLowerCase(Locale.ROOT)
        + " loss";
  }
}
