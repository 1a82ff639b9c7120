package org.cbo4j.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Callable;
import org.cbo4j.Result;
import org.cbo4j.Solver;

/** What the tests share. */
final class Runs {
  private Runs() {}

  static Solver.Builder solver() {
    return Solver.builder().optimizer("adam-cbo(particles=20, batch=5)").maxSteps(6).seed(7);
  }

  static void assertSameBits(Result actual, Result expected) {
    assertThat(actual.x()).isEqualTo(expected.x());
    assertThat(actual.estimate()).isEqualTo(expected.estimate());
    assertThat(actual.value()).isEqualTo(expected.value());
    assertThat(actual.evaluations()).isEqualTo(expected.evaluations());
  }

  /** Waits until the test's own timeout. */
  static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(20);
    }
  }

  /** A zombie, which nothing may reap in a container, has no command. */
  static boolean isAlive(String pid) {
    return ProcessHandle.of(Long.parseLong(pid.strip()))
        .flatMap(process -> process.info().command())
        .isPresent();
  }
}
