package org.cbo4j.report;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.cbo4j.Listener;
import org.cbo4j.Progress;
import org.cbo4j.Result;
import org.cbo4j.RunSettings;
import org.cbo4j.StopReason;
import org.cbo4j.report.internal.OutputFile;
import org.jspecify.annotations.Nullable;

/**
 * Writes a CSV row for each step of a run: its counts, the best value, its violation if there are
 * constraints and, for up to 100 variables, the best point.
 *
 * <pre>{@code
 * Solver solver = Solver.builder().listener(CsvHistory.to(Path.of("run.csv"))).build();
 * }</pre>
 *
 * <p>It serves one run at a time. A new run replaces the file, and a resumed one keeps the rows up
 * to its checkpoint. A path that cannot be written refuses the run at its start. A later fault in
 * writing is thrown only when the run ends.
 */
public final class CsvHistory implements Listener {
  private final Path file;
  private @Nullable HistoryWriter writer;

  private CsvHistory(Path file) {
    this.file = file;
  }

  /** Returns a listener that writes to this file. */
  public static CsvHistory to(Path file) {
    return new CsvHistory(Objects.requireNonNull(file, "file"));
  }

  @Override
  public synchronized void onStart(RunSettings settings) {
    OutputFile.checkAvailable(file, writer != null);
    writer = new HistoryWriter(file, settings);
  }

  @Override
  public synchronized void onStep(Progress progress) {
    Objects.requireNonNull(writer).add(progress);
  }

  @Override
  public void onCheckpoint() {
    flush();
  }

  /** Hands all rows so far to the operating system. Any thread may call it. */
  public synchronized void flush() {
    if (writer != null) {
      writer.flush();
    }
  }

  @Override
  public synchronized void onEnd(Optional<Result> result) {
    HistoryWriter ended = Objects.requireNonNull(writer);
    writer = null;
    if (result.isPresent() && result.get().stop() != StopReason.FAILED) {
      ended.complete(result.get().steps());
    }
    ended.close();
  }
}
