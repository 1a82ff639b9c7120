package org.cbo4j.testkit;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.cbo4j.Noise;
import org.cbo4j.spi.Draw;
import org.cbo4j.testkit.Verdicts.Broken;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class NoiseContractTest {
  private static final Noise NORMAL = Noise.gaussian();

  private static NoiseContract suite(Noise noise) {
    return new NoiseContract(Verdicts.provider(Noise.class, () -> noise)) {};
  }

  private static NoiseContract stating(double mean, double variance, Noise noise) {
    return suite(
        new Noise() {
          @Override
          public void fill(Draw draw, double[] row) {
            noise.fill(draw, row);
          }

          @Override
          public Optional<Moments> moments(long step, long horizon) {
            return Optional.of(new Moments(mean, variance));
          }
        });
  }

  private static Noise ofUniform(DoubleUnaryOperator quantile) {
    return (draw, row) -> Arrays.setAll(row, j -> quantile.applyAsDouble(draw.uniform(j)));
  }

  @TestFactory
  Stream<DynamicTest> brokenProcessesAreCaught() {
    Random random = new Random(1);
    double[] field = {0};
    return Verdicts.caught(
        NoiseContract.class,
        new Broken(
            "incrementsRepeat", "resumed at step 0", suite(ofUniform(u -> random.nextDouble()))),
        new Broken(
            "threadsAgree",
            "on threads",
            suite((draw, row) -> Arrays.fill(row, Verdicts.through(field, draw.uniform(0))))),
        new Broken(
            "oldContentIsIgnored", "became NaN", suite((draw, row) -> row[0] = draw.uniform(0))),
        new Broken(
            "theDrawStaysUntouched",
            "has moved",
            suite((draw, row) -> draw.moveTo(draw.step() + 1, 0))),
        new Broken("incrementsAreFinite", "NaN", suite(ofUniform(u -> StrictMath.log(u - 0.5)))),
        new Broken(
            "theSeedMatters",
            "every seed",
            suite((draw, row) -> draw.kernels().gaussian(draw.step(), row))),
        new Broken("theMomentsAreAsStated", "not 0.0 and 1.1", stating(0, 1.1, NORMAL)),
        new Broken("theMomentsAreAsStated", "not 0.06 and 1.0", stating(0.06, 1, NORMAL)));
  }

  @Test
  void soundProcessesRaiseNoAlarm() throws Throwable {
    Verdicts.passes(stating(0, 0, (draw, row) -> Arrays.fill(row, 0)));
    // One number for all coordinates.
    Verdicts.passes(stating(0.5, 1.0 / 12, (draw, row) -> Arrays.fill(row, draw.uniform(0))));
    // Pareto's law of index 3 has a variance but no higher moment.
    Verdicts.passes(stating(1.5, 0.75, ofUniform(u -> 1 / StrictMath.cbrt(u))));
    Verdicts.passes(suite(ofUniform(u -> StrictMath.tan(Math.PI * u))));
  }
}
