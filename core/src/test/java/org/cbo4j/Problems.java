package org.cbo4j;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Plain functions and drivers that the tests share. */
final class Problems {
  private Problems() {}

  /** Returns the squared distance from the point whose coordinates are all {@code centre}. */
  static Objective bowl(double centre) {
    return x -> Arrays.stream(x).map(v -> (v - centre) * (v - centre)).sum();
  }

  static SearchSpace paperSpace(int dimension) {
    return SearchSpace.of(dimension, Variable.startingIn(-3, 3));
  }

  static Solver.Builder solver(String optimizer) {
    return Solver.builder().optimizer(optimizer).seed(1);
  }

  static double[] values(Objective objective, double[][] points) {
    return Arrays.stream(points).map(double[]::clone).mapToDouble(objective::value).toArray();
  }

  /** Returns the points of every ask of a run. */
  static List<double[][]> trajectory(
      Solver.Builder solver, SearchSpace space, Objective objective) {
    List<double[][]> asked = new ArrayList<>();
    try (Run run = solver.build().start(space)) {
      while (!run.isDone()) {
        asked.add(run.ask());
        run.tell(values(objective, run.ask()));
      }
    }
    return asked;
  }

  /** Returns all that must repeat to the bit. */
  static List<Object> bits(Result result) {
    return List.of(
        Arrays.toString(result.x()),
        result.value(),
        Arrays.toString(result.estimate()),
        result.evaluations(),
        result.nonFinite(),
        result.steps(),
        result.stop());
  }

  static Stream<String> optimizers() {
    return Stream.of("auto", "adam-cbo", "cbo", "cma-es", "chain");
  }
}
