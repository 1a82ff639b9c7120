package org.cbo4j.objectives.internal.fit;

import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.cbo4j.internal.shared.Numbers;

/** An input that lies far from zero, such as years or timestamps, which costs a fit digits. */
public record InputOffset(String input, double least, double range) {
  /** So many of its ranges from zero, an input is far. */
  private static final double FAR = 10;

  /** A lesser loss of precision leaves any derivative enough digits. */
  private static final double HARMFUL = 1e5;

  /** Returns the farthest of some columns, if it is far. */
  static Optional<InputOffset> among(Map<String, double[]> inputs) {
    return inputs.entrySet().stream()
        .map(input -> of(input.getKey(), input.getValue()))
        .filter(offset -> offset.range > 0 && offset.ratio() > FAR)
        .max(Comparator.comparingDouble(InputOffset::ratio));
  }

  private static InputOffset of(String name, double[] values) {
    double least = Doubles.min(values);
    return new InputOffset(name, least, Doubles.max(values) - least);
  }

  private double ratio() {
    return Math.abs(least) / range;
  }

  /** Returns whether it may be why so many parameters look dependent: each term costs a ratio. */
  boolean canEntangle(int parameters) {
    return StrictMath.pow(ratio(), parameters - 1) > HARMFUL;
  }

  String advice() {
    String shifted = input + (least > 0 ? " - " : " + ") + Numbers.format(Math.abs(least));
    return "Subtract an offset from " + input + ": write (" + shifted + ") in its place";
  }
}
