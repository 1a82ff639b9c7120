package org.cbo4j.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.cbo4j.SearchSpace;
import org.cbo4j.cli.internal.report.Page;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --report}. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page with the answer, its charts and the command that repeats it.")
  @Nullable Path file;

  /** Returns the report, if one was asked for. Refuses a path where it would fail or do harm. */
  Optional<Report> open(SearchSpace space, Session session) {
    if (file == null) {
      return Optional.empty();
    }
    session.job().checkOutput("--report", file);
    Page.check(file);
    return Optional.of(new Report(file, space, session));
  }
}
