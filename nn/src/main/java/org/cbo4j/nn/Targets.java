package org.cbo4j.nn;

import java.util.function.DoubleUnaryOperator;
import org.cbo4j.InvalidInputException;

/** The functions that the paper fits on [−1, 1]. The catalog names each as an objective. */
public final class Targets {
  private Targets() {}

  /** Returns sin 2πx + sin 8πx², the objective {@code fit-chirp}. */
  public static DoubleUnaryOperator chirp() {
    return x -> StrictMath.sin(2 * Math.PI * x) + StrictMath.sin(8 * Math.PI * x * x);
  }

  /**
   * Returns 1 for |x| below ⅛ or above ⅞, −1 for |x| between ⅜ and ⅝, and otherwise 0: the
   * objective {@code fit-plateaus}.
   */
  public static DoubleUnaryOperator plateaus() {
    return x -> {
      double eighths = 8 * Math.abs(x);
      if (eighths < 1 || eighths > 7) {
        return 1;
      }
      return eighths > 3 && eighths < 5 ? -1 : 0;
    };
  }

  /** Returns sin(kπx^k), the objective {@code fit-sine}. */
  public static DoubleUnaryOperator sine(int k) {
    if (k < 1) {
      throw new InvalidInputException("k must be at least 1, not " + k);
    }
    return x -> StrictMath.sin(k * Math.PI * StrictMath.pow(x, k));
  }

  /** Returns the regression of a function on [−1, 1]. */
  public static Regression regression(DoubleUnaryOperator target) {
    return Regression.onBox(x -> target.applyAsDouble(x[0]), 1, -1, 1);
  }
}
