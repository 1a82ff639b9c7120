package org.cbo4j.cli.internal.command;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cbo4j.Result;
import org.cbo4j.Run;
import org.cbo4j.RunFailedException;
import org.cbo4j.Solver;
import org.cbo4j.StopReason;
import org.cbo4j.cli.internal.option.Problem;
import org.cbo4j.cli.internal.option.RunOptions;
import org.cbo4j.cli.internal.output.HistoryFile;
import org.cbo4j.cli.internal.output.Outcome;
import org.cbo4j.cli.internal.output.ProgressDisplay;
import org.cbo4j.cli.internal.output.ReportFile;
import org.cbo4j.cli.internal.output.Summary;
import org.cbo4j.cli.internal.output.Trend;
import org.cbo4j.cli.internal.output.WrittenFiles;
import org.cbo4j.cli.internal.resume.ResumeOverrides;
import org.cbo4j.cli.internal.resume.StoredCommand;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.Session;
import org.cbo4j.internal.store.Json;

/** The one way in which commands run an optimizer and print what it found. */
record Runner(Session session, RunOptions options) {
  /**
   * Runs to the end and returns the exit status. The best point is printed, and drawn if that was
   * asked for, even if the run fails.
   *
   * @param solver holds the command's defaults
   * @param describe gives what to print: {@link Outcome#of}, with whatever the command adds, and
   *     {@linkplain Outcome#conclude concluded}
   */
  int run(Solver.Builder solver, Problem problem, BiFunction<Result, Trend, Outcome> describe) {
    WrittenFiles files = new WrittenFiles(session.parsedCommand().arguments());
    Trend trend = new Trend();
    session
        .parsedCommand()
        .origin()
        .flatMap(from -> from.command().get(StoredCommand.TREND))
        .ifPresent(trend::restore);
    solver.listener(trend);
    options.applyTo(solver, problem.space(), session);
    Optional<HistoryFile> history = options.history.open(session.parsedCommand());
    Optional<ReportFile> report = options.report.open(session);
    Consumer<Result> deliver =
        once(
            found -> {
              history.ifPresent(HistoryFile::flush);
              Outcome outcome = describe.apply(found, trend);
              Summary summary = new Summary(outcome, found, isSeedPicked());
              if (options.json) {
                Json.print(outcome.json(), session.out());
              } else {
                summary.print(session.out());
              }
              session.out().flush();
              try {
                report.ifPresent(page -> page.write(found, outcome));
                if (!options.json) {
                  boolean torn = history.flatMap(HistoryFile::fault).isPresent();
                  summary.append(files.lines(torn ? Set.of("--history") : Set.of()), session.out());
                  session.out().flush();
                }
              } finally {
                outcome.warnings().forEach(warning -> session.tell("warning: " + warning));
              }
            });
    history.ifPresent(solver::listener);
    report.map(ReportFile::listener).ifPresent(solver::listener);
    options.checkpoint.applyTo(
        solver,
        () -> {
          StoredCommand command = session.parsedCommand().describe();
          command.set(StoredCommand.TREND, trend.text());
          return command.text();
        });
    Result result;
    try {
      result = finish(solver, problem, deliver);

    } catch (RunFailedException e) {
      report.ifPresent(page -> page.explain(e));
      e.best().ifPresent(deliver);
      report.flatMap(ReportFile::fault).ifPresent(session::tell);
      throw e;
    }
    deliver.accept(result);
    List<String> faults =
        Stream.concat(
                history.flatMap(HistoryFile::fault).stream(),
                report.flatMap(ReportFile::fault).stream())
            .toList();
    faults.forEach(session::tell);
    if (result.stop() != StopReason.INTERRUPTED) {
      return faults.isEmpty() ? ExitStatus.FINISHED : ExitStatus.FAILED;
    }
    if (options.checkpoint.file != null) {
      session.tell(
          "to go on: "
              + ResumeOverrides.commandLine(
                  options.checkpoint.file, session.parsedCommand().describe()));
    }
    return ExitStatus.INTERRUPTED;
  }

  private Result finish(Solver.Builder solver, Problem problem, Consumer<Result> deliver) {
    try (ProgressDisplay display =
        new ProgressDisplay(session.err(), session.terminal(), options.setsLimit())) {
      if (!options.quiet) {
        solver.listener(display);
      }
      try (Run run = start(solver.build(), problem)) {
        session.interruption().stopWith(run::stop, () -> rescue(run, deliver));
        return run.finish();
      }
    }
  }

  private Run start(Solver solver, Problem problem) {
    return session
        .parsedCommand()
        .origin()
        .map(from -> solver.resume(from.file(), problem.objective(), problem.space()))
        .orElseGet(() -> solver.start(problem.objective(), problem.space()));
  }

  /** Prints the best so far of a run that does not stop, and returns whether that is all to do. */
  private boolean rescue(Run run, Consumer<Result> deliver) {
    session.tell(
        "the run is slow to stop, as when an evaluation is stuck; this is the best so far");
    run.best().ifPresent(deliver);
    return options.checkpoint.file == null;
  }

  /** A rescue and the run's own end may both deliver. The second waits for the first. */
  private static Consumer<Result> once(Consumer<Result> deliver) {
    return new Consumer<>() {
      private boolean done;

      @Override
      public synchronized void accept(Result result) {
        if (!done) {
          deliver.accept(result);
          done = true;
        }
      }
    };
  }

  private boolean isSeedPicked() {
    return session.parsedCommand().origin().isEmpty()
        && !session.parsedCommand().wasGiven("--seed");
  }
}
