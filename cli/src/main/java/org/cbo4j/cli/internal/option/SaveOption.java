package org.cbo4j.cli.internal.option;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Model;
import org.cbo4j.cli.internal.output.Outcome;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.ParsedCommand;
import org.cbo4j.cli.internal.session.Session;
import org.cbo4j.internal.store.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --save}: {@link #check} it before the run, and {@link #save} after. */
public final class SaveOption {
  @Option(
      names = "--save",
      paramLabel = "MODEL",
      description = "Write the model to this JSON file, for 'cbo predict'.")
  @Nullable Path file;

  private boolean failed;

  /** Refuses a path that cannot be written, or that is one of the files that the command reads. */
  public void check(@Nullable String... inputs) {
    if (file == null) {
      return;
    }
    if (file.toString().equals("-")) {
      throw new InvalidInputException("--save needs a file: standard output carries the result");
    }
    for (String input : inputs) {
      if (input != null && ParsedCommand.isSameFile(file, input)) {
        throw new InvalidInputException(
            "--save would overwrite " + input + ", which this command reads; choose another name");
      }
    }
    AtomicFile.checkWritable(file);
  }

  /**
   * Saves the model if that was asked for, and adds the file to the outcome. A failure is told but
   * not thrown, so that the result is still printed: see {@link #status}.
   */
  public void save(Model model, Outcome outcome, Session session) {
    if (file == null) {
      return;
    }
    try {
      model.save(file);
      outcome.json().put("saved", file.toString());
    } catch (UncheckedIOException | InvalidInputException e) {
      session.tell(String.valueOf(e.getMessage()));
      failed = true;
    }
  }

  /** Returns the command's exit status, given that of its run. */
  public int status(int ofRun) {
    return failed ? ExitStatus.FAILED : ofRun;
  }
}
