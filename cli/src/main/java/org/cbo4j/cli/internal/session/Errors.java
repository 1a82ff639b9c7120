package org.cbo4j.cli.internal.session;

import com.google.common.base.Throwables;
import java.io.UncheckedIOException;
import java.util.function.BooleanSupplier;
import org.cbo4j.InvalidInputException;
import org.cbo4j.RunFailedException;
import picocli.CommandLine.ParameterException;

/** Turns whatever ended a command into a line or two and an exit status. */
public record Errors(Session session, BooleanSupplier debugging) {
  public int report(Throwable error) {
    int status = explain(error);
    if (debugging.getAsBoolean()) {
      error.printStackTrace(session.err());
    }
    return status;
  }

  private int explain(Throwable error) {
    if (error instanceof ParameterException usage) {
      session.tell(UsageMessage.of(usage));
      return ExitStatus.BAD_INPUT;
    }
    if (error instanceof InvalidInputException) {
      session.tell(String.valueOf(error.getMessage()));
      return ExitStatus.BAD_INPUT;
    }
    if (Throwables.getRootCause(error) instanceof OutOfMemoryError) {
      session.tell(
          "the heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB is full; make the problem smaller, or raise -Xmx in JAVA_OPTS");
    } else if (error instanceof RunFailedException || error instanceof UncheckedIOException) {
      session.tell(String.valueOf(error.getMessage()));
    } else {
      session.tell("unexpected failure: " + error + "; --debug shows where");
    }
    return ExitStatus.FAILED;
  }
}
