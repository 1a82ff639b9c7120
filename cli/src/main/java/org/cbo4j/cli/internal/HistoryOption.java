package org.cbo4j.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.cbo4j.SearchSpace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --history}. */
final class HistoryOption {
  @Option(
      names = "--history",
      paramLabel = "FILE.csv",
      description = "Write a row for each step: its counts, the best value and the best point.")
  @Nullable Path file;

  /**
   * Returns the history, if one was asked for. Refuses a path that cannot be written or that the
   * command needs for something else. A resumed run keeps the rows of its earlier steps.
   */
  Optional<History> open(SearchSpace space, Job job) {
    if (file == null) {
      return Optional.empty();
    }
    job.checkOutput("--history", file);
    return Optional.of(new History(file, space, job.origin().isPresent()));
  }
}
