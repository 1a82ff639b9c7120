package org.cbo4j.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CurveTest {
  private static final double[] PLACES = {0, 1, 2, 3};

  @Property(seed = "1", tries = 100)
  void onlyTheStretchWithAPoleOrAJumpIsBroken(@ForAll @IntRange(min = 1, max = 996) int part) {
    double at = 1 + part / 997.0;
    for (DoubleUnaryOperator broken :
        List.<DoubleUnaryOperator>of(
            x -> 1 / (x - at),
            x -> 1 / ((x - at) * (x - at)),
            x -> StrictMath.log(Math.abs(x - at)),
            x -> x < at ? 0 : 1)) {
      assertThat(Curve.sample(broken, PLACES, 5))
          .containsExactly(
              broken.applyAsDouble(0),
              broken.applyAsDouble(1),
              Double.NaN,
              broken.applyAsDouble(3));
    }
  }

  @Property(seed = "1", tries = 100)
  void aSteepOrPointedCurveIsWhole(@ForAll @IntRange(min = 1, max = 996) int part) {
    double at = 1 + part / 997.0;
    for (DoubleUnaryOperator whole :
        List.<DoubleUnaryOperator>of(
            x -> StrictMath.tanh(1e6 * (x - at)), x -> Math.sqrt(Math.abs(x - at)), x -> 4)) {
      assertThat(Curve.sample(whole, PLACES, 1)).doesNotContain(Double.NaN);
    }
  }
}
