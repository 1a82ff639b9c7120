package org.cbo4j.nn;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.cbo4j.Model;
import org.cbo4j.Result;
import org.cbo4j.internal.shared.CompleteRows;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.nn.internal.Scaling;

/**
 * What a {@link NetworkFit} found. All errors are those of {@link #model}, in the table's units.
 * Immutable: arrays are copies. Their rows are those that were not {@linkplain #skippedRows left
 * out}.
 */
public final class FittedNetwork {
  private final Result result;
  private final Model model;
  private final CompleteRows rows;
  private final HoldOutSplit split;
  private final double[] responses;
  private final double[] predictions;

  FittedNetwork(
      Result result,
      Model model,
      CompleteRows rows,
      HoldOutSplit split,
      double[] responses,
      double[] predictions) {
    this.result = result;
    this.model = model;
    this.rows = rows;
    this.split = split;
    this.responses = responses;
    this.predictions = predictions;
  }

  /** Returns the run. Its point is the weights, which act on scaled data. */
  public Result result() {
    return result;
  }

  /** Returns the network as a function of the table's inputs. */
  public Model model() {
    return model;
  }

  /** Returns the prediction for each row. */
  public double[] predictions() {
    return predictions.clone();
  }

  /** Returns the response minus the prediction, for each row. */
  public double[] residuals() {
    double[] residuals = new double[responses.length];
    Arrays.setAll(residuals, i -> responses[i] - predictions[i]);
    return residuals;
  }

  /** Returns the given rows that were left out for a missing value, counted from 0 and in order. */
  public int[] skippedRows() {
    return rows.skipped();
  }

  /** Returns the rows that only judged the network, as ascending indices of {@link #residuals}. */
  public int[] heldOutRows() {
    return split.heldOutRows();
  }

  /** Returns the errors on the held-out rows, if there are any. */
  public Optional<Accuracy> heldOutAccuracy() {
    return Optional.of(split.heldOut(responses))
        .filter(truth -> truth.length > 0)
        .map(truth -> accuracy(truth, split.heldOut(residuals())));
  }

  /** Returns the errors on the training rows. */
  public Accuracy trainingAccuracy() {
    return accuracy(split.training(responses), split.training(residuals()));
  }

  /**
   * Returns the share of the held-out responses' variance that the network explains, if they vary.
   * Unlike the relative error, it does not improve when a constant is added to the response.
   */
  public OptionalDouble heldOutRSquared() {
    double[] truth = split.heldOut(responses);
    if (Arrays.stream(truth).allMatch(value -> value == truth[0])) {
      return OptionalDouble.empty();
    }
    double ratio = rootMeanSquare(split.heldOut(residuals())) / Scaling.ofValues(truth, 1).scale();
    return OptionalDouble.of(1 - ratio * ratio);
  }

  private static Accuracy accuracy(double[] truth, double[] errors) {
    double norm = rootMeanSquare(truth);
    return new Accuracy(rootMeanSquare(errors) / (norm == 0 ? 1 : norm), largest(errors));
  }

  /** Divides by the largest first, so that no square overflows or vanishes. */
  private static double rootMeanSquare(double[] values) {
    double largest = largest(values);
    double squares = 0;
    for (double value : values) {
      squares += (value / largest) * (value / largest);
    }
    return largest == 0 ? 0 : largest * Math.sqrt(squares / values.length);
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).reduce(0, Math::max);
  }

  @Override
  public String toString() {
    return model
        + ", fitted in "
        + result.evaluations()
        + " evaluations: relative error "
        + Numbers.format(trainingAccuracy().l2Error(), 3)
        + " on "
        + (responses.length - heldOutRows().length)
        + " training rows"
        + heldOutAccuracy()
            .map(
                held ->
                    ", "
                        + Numbers.format(held.l2Error(), 3)
                        + " on "
                        + heldOutRows().length
                        + " held out")
            .orElse("")
        + result.warnings().stream()
            .map(warning -> "\nwarning: " + warning)
            .collect(Collectors.joining());
  }
}
