package org.cbo4j.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.cbo4j.benchmarks.Command.Outcome;

/**
 * Whole processes, timed from launch to exit beside the scalar backend, release 0.1.0 and SciPy.
 */
final class JobSuite {
  private JobSuite() {}

  static void run() throws IOException, InterruptedException {
    Launchers launchers = Launchers.prepare();
    System.out.printf(
        "Times are of whole processes, from launch to exit: %s. The sides take turns, and each has all %d cores.%n%n",
        Rounds.description(), Runtime.getRuntime().availableProcessors());
    ScriptJobs.run(launchers.current());
    try (Table table =
        new Table(
            "`minimize`",
            "Seconds",
            "With `--backend scalar`",
            "Time over scalar",
            "0.1.0, seconds",
            "Time over 0.1.0",
            "Value",
            "0.1.0, value")) {
      backends(table, launchers, ScriptJobs.FORMULA);
      for (int dimension : Sizes.of("jobs.dimensions", 10, 30, 50, 100)) {
        backends(table, launchers, "rastrigin --dim " + dimension);
      }
    }
    evolution(launchers);
  }

  /** Takes arguments that single spaces separate. */
  static Command minimize(Command cbo, String job, int seed) {
    return cbo.with("minimize", "--json", "--seed=" + seed).with(job.split(" "));
  }

  private static void backends(Table table, Launchers launchers, String job)
      throws InterruptedException {
    Command usual = minimize(launchers.current(), job, 1);
    List<Outcome> medians =
        Rounds.medians(
            usual, usual.with("--backend=scalar"), minimize(launchers.release(), job, 1));
    Outcome ours = medians.get(0);
    Outcome scalar = medians.get(1);
    Outcome release = medians.get(2);
    table.row(
        "`" + job + "`",
        Table.cell(ours.seconds()),
        Table.cell(scalar.seconds()),
        Table.cell(ours.seconds() / scalar.seconds()),
        Table.cell(release.seconds()),
        Table.cell(ours.seconds() / release.seconds()),
        Table.cell("%.3g", ours.number("value")),
        Table.cell("%.3g", release.number("value")));
  }

  private static void evolution(Launchers launchers) throws InterruptedException {
    int evaluations = Integer.getInteger("jobs.evaluations", 300_000);
    System.out.printf(
        Locale.ROOT,
        "The time of a whole process with `--max-evals %d`, start-up and compilation included, over its evaluations.%n%n",
        evaluations);
    try (Table table =
        new Table(
            "`cma-es` on `rosenbrock`",
            "Seconds",
            "Microseconds per evaluation",
            "0.1.0, microseconds",
            "Time over 0.1.0",
            "Value",
            "0.1.0, value")) {
      for (int dimension : new int[] {100, 200}) {
        String job =
            "rosenbrock --optimizer cma-es --dim " + dimension + " --max-evals " + evaluations;
        List<Outcome> medians =
            Rounds.medians(
                minimize(launchers.current(), job, 1), minimize(launchers.release(), job, 1));
        Outcome ours = medians.get(0);
        Outcome release = medians.get(1);
        table.row(
            "d = " + dimension,
            Table.cell(ours.seconds()),
            Table.cell("%.1f", micros(ours)),
            Table.cell("%.1f", micros(release)),
            Table.cell(micros(ours) / micros(release)),
            Table.cell("%.3g", ours.number("value")),
            Table.cell("%.3g", release.number("value")));
      }
    }
  }

  private static double micros(Outcome outcome) {
    return 1e6 * outcome.seconds() / outcome.number("evaluations");
  }

  /** Brings Rastrigin to 1e-8 once for each seed and shift, in turn with release 0.1.0. */
  static void large() throws IOException, InterruptedException {
    Launchers launchers = Launchers.prepare();
    int dimension = Integer.getInteger("large.dimension", 1000);
    try (Table table =
        new Table(
            "`minimize --target 1e-8`, whole process",
            "Seed",
            "Seconds",
            "0.1.0, seconds",
            "Time over 0.1.0",
            "Value",
            "0.1.0, value",
            "Million evaluations",
            "0.1.0, million")) {
      for (int k = 0; k < SolutionSuite.SHIFTS.length; k++) {
        String function = "rastrigin(dim=" + dimension + ",shift=" + SolutionSuite.SHIFTS[k] + ")";
        String job = function + " --target 1e-8";
        Outcome ours = minimize(launchers.current(), job, k + 1).measure();
        Outcome release = minimize(launchers.release(), job, k + 1).measure();
        table.row(
            "`" + function + "`",
            Integer.toString(k + 1),
            Table.cell(ours.seconds()),
            Table.cell(release.seconds()),
            Table.cell(ours.seconds() / release.seconds()),
            Table.cell("%.3g", ours.number("value")),
            Table.cell("%.3g", release.number("value")),
            Table.cell(ours.number("evaluations") / 1e6),
            Table.cell(release.number("evaluations") / 1e6));
      }
    }
  }
}
