package org.cbo4j.benchmarks;

import java.time.Duration;
import java.util.OptionalLong;

/** One contestant on the instance of a BBOB function that a seed gives. */
record BbobAttempt(Bbob function, int dimension, int seed, Contestant contestant) {
  /** Runs until it reaches the value or has spent its evaluations, however long that takes. */
  Trial run(double value, long evaluationsPerVariable) {
    return contestant.attempt(
        new Trial(
            function.on(new BbobInstance(dimension, 100L * seed + function.number)),
            dimension,
            5,
            seed,
            value,
            OptionalLong.of(evaluationsPerVariable * dimension),
            Duration.ofDays(1)));
  }
}
