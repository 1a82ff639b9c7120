package org.cbo4j.cli.internal.output;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cbo4j.Listener;
import org.cbo4j.Result;
import org.cbo4j.cli.internal.session.Session;
import org.cbo4j.report.figure.Block;
import org.cbo4j.report.figure.Page;
import org.cbo4j.report.figure.SearchFigures;
import org.jspecify.annotations.Nullable;

/** The page about one run. A fault in writing it is kept, not thrown: see {@link #fault}. */
public final class ReportFile {
  private final Path file;
  private final Session session;
  private final SearchFigures search = new SearchFigures();
  private volatile @Nullable String failure;
  private volatile @Nullable String fault;

  public ReportFile(Path file, Session session) {
    this.file = file;
    this.session = session;
  }

  /** Returns what must listen to the run. */
  public Listener listener() {
    return search;
  }

  /** Has the page say why the run failed. */
  public void explain(RuntimeException cause) {
    failure = cause.getMessage();
  }

  public void write(Result result, Outcome outcome) {
    try {
      page(result, outcome).write(file);
    } catch (UncheckedIOException e) {
      fault = e.getMessage();
    } catch (RuntimeException e) {
      fault = file + " could not be drawn: " + e;
    }
  }

  /** Returns why there is no page, if one was tried. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  private Page page(Result result, Outcome outcome) {
    RepeatCommandLine repeat =
        new RepeatCommandLine(session.parsedCommand(), search.settings(), result);
    List<Block> blocks = new ArrayList<>();
    if (failure != null) {
      blocks.add(new Block.Text("This is the best so far of a run that failed: " + failure));
    }
    Optional<String> table = table();
    table.ifPresent(name -> blocks.add(new Block.Facts(List.of(List.of("data", name)))));
    blocks.add(new Block.Heading("Answer"));
    blocks.add(new Block.Facts(outcome.answer()));
    outcome.warnings().forEach(warning -> blocks.add(new Block.Text("Warning: " + warning)));
    outcome.sections().forEach(section -> blocks.addAll(section.get()));

    blocks.addAll(search.blocks(result));
    blocks.add(new Block.Heading("Settings"));
    blocks.add(new Block.Facts(outcome.settings()));
    blocks.add(new Block.Heading("To repeat it"));
    blocks.add(new Block.Command(repeat.command()));
    repeat.cautions().forEach(caution -> blocks.add(new Block.Text(caution)));
    return new Page(table.map(name -> fitTitle(repeat, name)).orElseGet(repeat::title), blocks);
  }

  /** Names the table of a fit, as it was typed. */
  private Optional<String> table() {
    return session.parsedCommand().arguments().matchedPositionalsSet().stream()
        .filter(parameter -> parameter.paramLabel().equals("DATA"))
        .flatMap(parameter -> parameter.originalStringValues().stream())
        .map(name -> name.equals("-") ? "standard input" : name)
        .findFirst();
  }

  private String fitTitle(RepeatCommandLine repeat, String table) {
    return (session.parsedCommand().wasGiven("--model") ? repeat.title() : "cbo fit: a network")
        + ", on "
        + Path.of(table).getFileName();
  }
}
