package org.cbo4j.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cbo4j.internal.shared.Backends;

/** Runs the suites named on the command line, or the speed suite. */
public final class Benchmarks {
  private static final Map<String, Suite> SUITES =
      new TreeMap<>(
          Map.of(
              "speed",
              SpeedSuite::run,
              "constraints",
              ConstraintSuite::run,
              "budget",
              BudgetSuite::run,
              "jobs",
              JobSuite::run,
              "large",
              JobSuite::large,
              "rugged",
              RuggedSuite::run,
              "heap",
              HeapSuite::run,
              "solution",
              SolutionSuite::evaluations,
              "race",
              SolutionSuite::race,
              "quality",
              QualitySuite::run));

  private static final String PROPERTIES =
      """
      JAVA_OPTS may set:
        -Dforks=3                             speed: fresh JVMs for each figure
        -Drelease=FOLDER                      jobs, large: a checkout of 0.1.0; else it is built from git
        -Drepeats=N                           jobs: runs of each command; else 7, or down to 3 for long ones
        -Djobs.dimensions=10,30,50,100        jobs: of Rastrigin
        -Djobs.evaluations=300000             jobs: of cma-es
        -Djobs.rows=1000000                   jobs: of the fit
        -Dlarge.dimension=1000
        -Drugged.dimensions=10,20,40,80,160
        -Drugged.seed=1                       rugged: the first of five
      NumPy, SciPy and JAX are those of the python3 on the PATH.
      """;

  private Benchmarks() {}

  private interface Suite {
    void run() throws Exception;
  }

  /** Takes the names of suites. */
  public static void main(String[] args) throws Exception {
    List<String> names = args.length == 0 ? List.of("speed") : List.of(args);
    if (!SUITES.keySet().containsAll(names)) {
      System.err.println(
          "usage: it-tests/benchmark [" + String.join(" | ", SUITES.keySet()) + "]...");
      System.err.print(PROPERTIES);
      System.exit(2);
    }
    System.out.printf(
        Locale.ROOT,
        "JDK %s, %d cores, %s%n%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        Backends.fastest().description());
    for (String name : names) {
      Objects.requireNonNull(SUITES.get(name)).run();
    }
  }
}
