package org.cbo4j.cli.internal;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cbo4j.Listener;
import org.cbo4j.Result;
import org.cbo4j.SearchSpace;
import org.cbo4j.cli.internal.figures.Recording;
import org.cbo4j.cli.internal.report.Block;
import org.cbo4j.cli.internal.report.Page;
import org.jspecify.annotations.Nullable;

/** The page about one run. A fault in writing it is kept, not thrown: see {@link #fault}. */
final class Report {
  private final Path file;
  private final Session session;
  private final Recording recording;
  private volatile @Nullable String failure;
  private volatile @Nullable String fault;

  Report(Path file, SearchSpace space, Session session) {
    this.file = file;
    this.session = session;
    recording = new Recording(space);
  }

  /** Returns what must listen to the run. */
  Listener listener() {
    return recording;
  }

  /** Has the page say why the run failed. */
  void explain(RuntimeException cause) {
    failure = cause.getMessage();
  }

  void write(Result result, Outcome outcome) {
    try {
      page(result, outcome).write(file);
    } catch (UncheckedIOException e) {
      fault = e.getMessage();
    } catch (RuntimeException e) {
      fault = file + " could not be drawn: " + e;
    }
  }

  /** Returns why there is no page, if one was tried. */
  Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  private Page page(Result result, Outcome outcome) {
    Repetition repetition = new Repetition(session.job(), recording.plan(), result);
    List<Block> blocks = new ArrayList<>();
    if (failure != null) {
      blocks.add(new Block.Text("This is the best so far of a run that failed: " + failure));
    }
    blocks.add(new Block.Heading("Answer"));
    blocks.add(new Block.Facts(outcome.answer()));
    outcome.sections().forEach(section -> blocks.addAll(section.get()));
    blocks.add(new Block.Heading("Search"));
    blocks.addAll(recording.blocks(result));
    if (session.job().origin().isPresent()) {
      blocks.add(new Block.Text("The run was resumed, and is drawn from its checkpoint on."));
    }
    blocks.add(new Block.Heading("Settings"));
    blocks.add(new Block.Facts(outcome.settings()));
    blocks.add(new Block.Heading("To repeat it"));
    blocks.add(new Block.Command(repetition.command()));
    repetition.cautions().forEach(caution -> blocks.add(new Block.Text(caution)));
    return new Page(repetition.title(), blocks);
  }
}
