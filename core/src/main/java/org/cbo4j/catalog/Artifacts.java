package org.cbo4j.catalog;

import java.util.List;
import java.util.Optional;

/** The components of cbo4j's other artifacts, so that an error can name the one that is missing. */
final class Artifacts {
  private record Artifact(String id, String kind, List<String> names) {
    Artifact(String id, String kind, String... names) {
      this(id, kind, List.of(names));
    }
  }

  private static final List<Artifact> ALL =
      List.of(
          new Artifact(
              "variants",
              "optimizer",
              "cbs",
              "memory-cbo",
              "mirror-cbo",
              "polar-cbo",
              "pso",
              "sphere-cbo",
              "truncated-cbo"),
          new Artifact(
              "objectives",
              "objective",
              "ackley",
              "ellipsoid",
              "exec",
              "formula",
              "griewank",
              "rastrigin",
              "rosenbrock",
              "sphere"),
          new Artifact("nn", "objective", "fit-chirp", "fit-plateaus", "fit-sine"),
          new Artifact("spark", "evaluator", "spark"),
          new Artifact("vector-backend", "backend", "vector"));

  private Artifacts() {}

  /** Returns the Maven coordinates of the artifact that has a component. */
  static Optional<String> of(String kind, String name) {
    return ALL.stream()
        .filter(artifact -> artifact.kind().equals(kind) && artifact.names().contains(name))
        .map(artifact -> "org.cbo4j:cbo4j-" + artifact.id())
        .findFirst();
  }
}
