package org.cbo4j.internal.scalar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ElementaryTest {
  private static final double[] EDGES = {
    0,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    1e-300,
    1e-17,
    Math.nextDown(1.0),
    1,
    Math.nextUp(1.0),
    709.78,
    709.79,
    745.13,
    745.14,
    750,
    0x1p30,
    0x1.0000000000001p30,
    1e22,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NaN
  };

  @Test
  void expIsWithinTwoUlp() {
    assertAccurate(Elementary::exp, StrictMath::exp);
  }

  @Test
  void logIsWithinTwoUlp() {
    assertAccurate(Elementary::log, StrictMath::log);
  }

  @Test
  void sinIsWithinTwoUlp() {
    assertAccurate(Elementary::sin, StrictMath::sin);
  }

  @Test
  void cosIsWithinTwoUlp() {
    assertAccurate(Elementary::cos, StrictMath::cos);
  }

  @Test
  void exactValuesAreExact() {
    assertThat(
            new double[] {
              Elementary.exp(0), Elementary.log(1), Elementary.sin(-0.0), Elementary.cos(0)
            })
        .containsExactly(1, 0, -0.0, 1);
  }

  private static void assertAccurate(DoubleUnaryOperator function, DoubleUnaryOperator reference) {
    var random = new SplittableRandom(1);
    int n = 50_000;
    DoubleStream arguments =
        Stream.of(
                Arrays.stream(EDGES),
                random.doubles(n, 0, 4),
                random.doubles(n, 0, 760),
                random.doubles(n, 0, 0x1p31),
                random.longs(n).mapToDouble(Double::longBitsToDouble),
                random.ints(n, 1, 1 << 29).mapToDouble(k -> k * (Math.PI / 2)),
                IntStream.range(1, n).mapToDouble(k -> k * (Math.PI / 2)))
            .flatMapToDouble(stream -> stream)
            .flatMap(x -> DoubleStream.of(x, -x));
    assertThat(
            arguments
                .filter(x -> !close(function.applyAsDouble(x), reference.applyAsDouble(x)))
                .limit(5)
                .toArray())
        .isEmpty();
  }

  private static boolean close(double actual, double expected) {
    return Double.isFinite(expected)
        ? Math.abs(actual - expected) <= 2 * Math.ulp(expected)
        : Double.compare(actual, expected) == 0;
  }
}
