package org.cbo4j.cli.internal.output;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Listener;
import org.cbo4j.Progress;
import org.cbo4j.Result;
import org.cbo4j.RunSettings;
import org.cbo4j.report.CsvHistory;
import org.jspecify.annotations.Nullable;

/** The history of one run. A fault in writing it is kept, not thrown: see {@link #fault}. */
public final class HistoryFile implements Listener {
  private final CsvHistory rows;
  private volatile @Nullable String fault;

  public HistoryFile(Path file) {
    rows = CsvHistory.to(file);
  }

  @Override
  public void onStart(RunSettings settings) {
    try {
      rows.onStart(settings);
    } catch (InvalidInputException e) {
      // The option has tried the path, so the refusal is the one that ends in "name another file".
      throw new InvalidInputException(e.getMessage() + " with --history", e);
    }
  }

  @Override
  public void onStep(Progress progress) {
    rows.onStep(progress);
  }

  @Override
  public void onCheckpoint() {
    rows.onCheckpoint();
  }

  @Override
  public void onEnd(Optional<Result> result) {
    try {
      rows.onEnd(result);
    } catch (UncheckedIOException e) {
      fault = e.getMessage();
    }
  }

  public void flush() {
    rows.flush();
  }

  /** Returns why rows are missing, if any are, once the run has ended. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }
}
