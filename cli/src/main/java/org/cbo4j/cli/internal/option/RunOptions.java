package org.cbo4j.cli.internal.option;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.cbo4j.InvalidInputException;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.session.ParsedCommand;
import org.cbo4j.cli.internal.session.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that runs an optimizer. */
public final class RunOptions {
  @Option(
      names = "--optimizer",
      paramLabel = "SPEC",
      description =
          "An optimizer from 'cbo list', alone or with parameters: 'adam-cbo(particles=500)'.")
  public @Nullable String optimizer;

  @Option(
      names = "--start-from",
      paramLabel = "FILE",
      description = "A table of points to start from; - reads standard input.")
  public @Nullable String startFrom;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The random seed, which repeats a run. By default one is picked and shown.")
  @Nullable Long seed;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Stop after N steps (iterations) of the optimizer.")
  @Nullable Long maxSteps;

  @Option(names = "--max-evals", paramLabel = "N", description = "Evaluate at most N points.")
  @Nullable Long maxEvaluations;

  @Option(
      names = "--max-time",
      paramLabel = "TIME",
      description = "Stop after a time such as 90s, 5m or 1h30m.")
  @Nullable Duration maxTime;

  @Option(names = "--target", paramLabel = "F", description = "Stop once the value is F or better.")
  @Nullable Double target;

  @Option(names = "--maximize", description = "Seek the greatest value, not the least.")
  public boolean maximize;

  @Option(
      names = "--noisy",
      description =
          "The same point gives varying values: answer with the optimizer's estimate, not the luckiest point.")
  public boolean noisy;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "The number of threads; by default one for each core. It changes no result.")
  @Nullable Integer threads;

  @Option(
      names = "--parallel",
      paramLabel = "N",
      description =
          "Run N evaluations at once, whatever the number of cores. The search adapts to N, so results depend on it.")
  @Nullable Integer parallel;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description =
          "The arithmetic: vector (SIMD), scalar, or auto for the fastest (the default). It changes no result.")
  @Nullable String backend;

  @Option(
      names = "--evaluator",
      paramLabel = "SPEC",
      description =
          "An evaluator from 'cbo list', such as a plugin's for a cluster. By default threads.")
  @Nullable String evaluator;

  @Mixin public CheckpointOptions checkpoint = new CheckpointOptions();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  public boolean json;

  @Option(names = "--quiet", description = "Show no progress.")
  public boolean quiet;

  @Mixin public HistoryOption history = new HistoryOption();
  @Mixin public ReportOption report = new ReportOption();

  /**
   * Fills in a command's own choices: the settings that {@code --optimizer} leaves open, and the
   * steps unless they or the evaluations are limited.
   */
  public void complete(UnaryOperator<Spec> settings, ToLongFunction<Spec> steps) {
    set(
        "--optimizer",
        Objects.requireNonNullElse(optimizer, "adam-cbo"),
        text -> {
          Spec spec = Spec.parse(text);
          optimizer = settings.apply(spec).toString();
          if (maxSteps == null && maxEvaluations == null) {
            maxSteps = steps.applyAsLong(spec);
          }
        });
  }

  /** Returns whether the steps, the evaluations or the time are limited. */
  public boolean setsLimit() {
    return maxSteps != null || maxEvaluations != null || maxTime != null;
  }

  /** Returns whether the user has said how many evaluations run at once, or where. */
  public boolean setsWorkers() {
    return threads != null || parallel != null || evaluator != null;
  }

  /** Overrides a command's own defaults with the options that were given. */
  public void applyTo(Solver.Builder solver, SearchSpace space, Session session) {
    ParsedCommand parsedCommand = session.parsedCommand();
    checkpoint.check(parsedCommand);
    if (parsedCommand.origin().isPresent()) {
      // The checkpoint has the choices that the command made at its first start.
      optimizer = parsedCommand.origin().get().optimizer();
      maxSteps = parsedCommand.wasGiven("--max-steps") ? maxSteps : null;
    }
    set("--optimizer", optimizer, solver::optimizer);
    set("--seed", seed, solver::seed);
    set("--max-steps", maxSteps, solver::maxSteps);
    set("--max-evals", maxEvaluations, solver::maxEvaluations);
    set("--max-time", maxTime, solver::maxTime);
    set("--target", target, solver::target);
    set("--threads", threads, solver::threads);
    set("--parallel", parallel, solver::parallel);
    set("--backend", backend, solver::backend);
    set("--evaluator", evaluator, solver::evaluator);
    solver.maximize(maximize).noisy(noisy);
    if (startFrom != null) {
      solver.startFrom(StartTable.of(session.readTable(startFrom), space));
    }
  }

  private static <T> void set(String option, @Nullable T value, Consumer<T> setter) {
    try {
      Optional.ofNullable(value).ifPresent(setter);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(option + ": " + e.getMessage(), e);
    }
  }
}
