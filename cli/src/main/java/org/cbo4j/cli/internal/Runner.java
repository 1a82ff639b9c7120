package org.cbo4j.cli.internal;

import java.util.function.Function;
import org.cbo4j.Result;
import org.cbo4j.Run;
import org.cbo4j.RunFailedException;
import org.cbo4j.Solver;
import org.cbo4j.StopReason;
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
    Result result;
    try {
      result = finish(solver, problem);
    } catch (RunFailedException e) {
      e.best().map(describe).ifPresent(this::print);
      throw e;
    }
    print(describe.apply(result));
    if (result.stop() == StopReason.INTERRUPTED && options.checkpoint.file != null) {
      session.tell("to go on: cbo resume " + Consent.forShell(options.checkpoint.file.toString()));
    }
    return result.stop() == StopReason.INTERRUPTED ? ExitStatus.INTERRUPTED : ExitStatus.FINISHED;
  }

  private Result finish(Solver.Builder solver, Problem problem) {
    try (ProgressDisplay display = new ProgressDisplay(session.err(), session.terminal())) {
      if (!options.quiet) {
        solver.listener(display);
      }
      options.checkpoint.applyTo(solver, () -> session.job().describe().text());
      try (Run run = session.job().start(solver.build(), problem)) {
        session.interruption().stopWith(run::stop);
        return run.finish();
      }
    }
  }

  private void print(Outcome outcome) {
    if (options.json) {
      Json.print(outcome.json(), session.out());
    } else {
      Columns.print(outcome.summary(), session.out());
    }
  }
}
