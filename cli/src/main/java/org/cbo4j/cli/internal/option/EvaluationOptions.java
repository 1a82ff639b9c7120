package org.cbo4j.cli.internal.option;

import java.nio.file.Path;
import org.cbo4j.EvaluationFailedException;
import org.cbo4j.InvalidInputException;
import org.cbo4j.RunFailedException;
import org.cbo4j.internal.shared.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for evaluations that are too costly to lose, or that may fail. */
public final class EvaluationOptions {
  @Option(
      names = "--journal",
      paramLabel = "FILE.csv",
      description =
          "Append each evaluation to this table as it ends. Points already in it are reused, not evaluated again.")
  public @Nullable Path journal;

  @Option(
      names = "--on-failure",
      paramLabel = "stop|skip",
      description =
          "After a crash, a time-out or a missing answer: stop the run (the default), or skip that point.")
  String onFailure = "stop";

  public boolean skipsFailures() {
    return switch (onFailure) {
      case "stop" -> false;
      case "skip" -> true;
      default ->
          throw new InvalidInputException(
              "--on-failure takes stop or skip, not " + Messages.quote(onFailure));
    };
  }

  /** Adds the way past a failure that could have been skipped. */
  public RunFailedException withAdvice(RunFailedException failure) {
    if (skipsFailures() || !(failure.getCause() instanceof EvaluationFailedException)) {
      return failure;
    }
    return new RunFailedException(
        failure.getMessage() + "\nto go on past such points, give --on-failure skip",
        failure.getCause(),
        failure.point().orElse(null),
        failure.best().orElse(null));
  }
}
