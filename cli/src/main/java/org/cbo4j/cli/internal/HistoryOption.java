package org.cbo4j.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cbo4j.InvalidInputException;
import org.cbo4j.SearchSpace;
import org.cbo4j.internal.store.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The option {@code --history}. */
final class HistoryOption {
  private static final List<String> OTHER_FILES = List.of("DATA", "FILE", "MODEL");

  @CommandLine.Spec @Nullable CommandSpec command;

  @Option(
      names = "--history",
      paramLabel = "FILE.csv",
      description = "Write a row for each step: its counts, the best value and the best point.")
  @Nullable Path file;

  /**
   * Returns the history, if one was asked for. Refuses a path that cannot be written or that the
   * command needs for something else.
   *
   * @param resumed whether to keep the rows of the steps before this run's first
   */
  Optional<History> open(SearchSpace space, boolean resumed) {
    if (file == null) {
      return Optional.empty();
    }
    if (file.toString().equals("-")) {
      throw new InvalidInputException("--history needs a file: standard output carries the result");
    }
    for (ArgSpec other : Objects.requireNonNull(command).commandLine().getCommandSpec().args()) {
      for (String name : other.originalStringValues()) {
        if (OTHER_FILES.contains(other.paramLabel()) && SaveOption.isSameFile(file, name)) {
          throw new InvalidInputException(
              "--history would overwrite "
                  + name
                  + ", which this command needs; choose another name");
        }
      }
    }
    AtomicFile.checkWritable(file);
    return Optional.of(new History(file, space, resumed));
  }
}
