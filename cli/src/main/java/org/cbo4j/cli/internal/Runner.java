package org.cbo4j.cli.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cbo4j.Result;
import org.cbo4j.Run;
import org.cbo4j.RunFailedException;
import org.cbo4j.Solver;
import org.cbo4j.StopReason;
import org.cbo4j.internal.run.Engine;
import org.cbo4j.internal.store.Json;

/** The one way in which commands run an optimizer and print what it found. */
record Runner(Session session, RunOptions options) {
  /**
   * Runs to the end and returns the exit status. The best point is printed even if the run fails.
   *
   * @param solver holds the command's defaults
   * @param describe gives what to print: {@link Outcome#of}, with whatever the command adds
   */
  int run(Solver.Builder solver, Problem problem, Function<Result, Outcome> describe) {
    options.applyTo(solver, problem.space(), session);
    Optional<History> history =
        options.history.open(problem.space(), session.job().origin().isPresent());
    Consumer<Result> report =
        once(
            found -> {
              history.ifPresent(History::flush);
              print(describe.apply(found));
            });
    history.ifPresent(solver::listener);
    options.checkpoint.applyTo(
        solver,
        () -> {
          // A resumed run writes only the rows after its checkpoint.
          history.ifPresent(History::flush);
          return session.job().describe().text();
        });
    Result result;
    try {
      result = finish(solver, problem, report);
      history.ifPresent(History::complete);
    } catch (RunFailedException e) {
      e.best().ifPresent(report);
      throw e;
    } finally {
      history.ifPresent(History::close);
    }
    report.accept(result);
    Optional<String> fault = history.flatMap(History::fault);
    fault.ifPresent(session::tell);
    if (result.stop() != StopReason.INTERRUPTED) {
      return fault.isPresent() ? ExitStatus.FAILED : ExitStatus.FINISHED;
    }
    if (options.checkpoint.file != null) {
      session.tell("to go on: cbo resume " + Consent.forShell(options.checkpoint.file.toString()));
    }
    return ExitStatus.INTERRUPTED;
  }

  private Result finish(Solver.Builder solver, Problem problem, Consumer<Result> report) {
    try (ProgressDisplay display = new ProgressDisplay(session.err(), session.terminal())) {
      if (!options.quiet) {
        solver.listener(display);
      }
      try (Run run = session.job().start(solver.build(), problem)) {
        session.interruption().stopWith(run::stop, () -> rescue(run, report));
        return run.finish();
      }
    }
  }

  /** Prints the best so far of a run that does not stop, and returns whether that is all to do. */
  private boolean rescue(Run run, Consumer<Result> report) {
    session.tell(
        "the run is slow to stop, as when an evaluation is stuck; this is the best so far");
    report.accept(((Engine) run).soFar());
    return options.checkpoint.file == null;
  }

  /** A rescue and the run's own end may both report. The second waits for the first. */
  private static Consumer<Result> once(Consumer<Result> report) {
    return new Consumer<>() {
      private boolean done;

      @Override
      public synchronized void accept(Result result) {
        if (!done) {
          report.accept(result);
          done = true;
        }
      }
    };
  }

  private void print(Outcome outcome) {
    if (options.json) {
      Json.print(outcome.json(), session.out());
    } else {
      Columns.print(outcome.summary(), session.out());
    }
  }
}
