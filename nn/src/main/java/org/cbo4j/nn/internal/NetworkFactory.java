package org.cbo4j.nn.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cbo4j.InvalidInputException;
import org.cbo4j.nn.Activation;

/** A network as a spec names it, before the data tell its inputs and outputs. */
public record NetworkFactory(
    List<Integer> hidden,
    Activation activation,
    Optional<Integer> inputs,
    Optional<Integer> outputs) {
  static final int MOST_UNITS = 10_000;

  /** Returns the units of all layers for data with these numbers of inputs and outputs. */
  public List<Integer> widths(int dataInputs, int dataOutputs) {
    List<Integer> widths = new ArrayList<>();
    widths.add(agreed("inputs", inputs, dataInputs));
    widths.addAll(hidden);
    widths.add(agreed("outputs", outputs, dataOutputs));
    return widths;
  }

  private static int agreed(String what, Optional<Integer> stated, int count) {
    if (count < 1 || count > MOST_UNITS) {
      throw new InvalidInputException(
          "a network must have from 1 to " + MOST_UNITS + " " + what + ", not " + count);
    }
    if (stated.orElse(count) != count) {
      throw new InvalidInputException(
          mismatch(what, stated.orElseThrow(), count) + "; leave " + what + " out of the spec");
    }
    return count;
  }

  /** Refuses data with another number of inputs or outputs than the network's. */
  public static void checkCount(String what, int ofNetwork, int ofData) {
    if (ofNetwork != ofData) {
      throw new InvalidInputException(mismatch(what, ofNetwork, ofData));
    }
  }

  private static String mismatch(String what, int ofNetwork, int ofData) {
    return "the network has " + what + "=" + ofNetwork + ", but the data have " + ofData;
  }
}
