package org.cbo4j.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Solver;
import org.cbo4j.cli.internal.help.TextLayout;
import org.cbo4j.cli.internal.option.ReportOption;
import org.cbo4j.cli.internal.output.Columns;
import org.cbo4j.cli.internal.reproduce.ExperimentOutput;
import org.cbo4j.cli.internal.reproduce.Reproduction;
import org.cbo4j.cli.internal.reproduce.experiment.Experiment;
import org.cbo4j.cli.internal.reproduce.experiment.ExperimentOptions;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.Session;
import org.cbo4j.cli.internal.shell.Shell;
import org.cbo4j.internal.store.AtomicFile;
import org.cbo4j.internal.store.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description =
        "List the Adam-CBO paper's experiments, or run one and print its figures beside ours.",
    customSynopsis = "cbo reproduce [EXPERIMENT] [OPTIONS]",
    footer = {
      "",
      "Examples:",
      "  cbo reproduce",
      "  cbo reproduce landscape --report landscape.html",
      "  cbo reproduce noise --only 'adam-cbo, d=30' --runs 20 --plan"
    })
final class ReproduceCommand implements Callable<Integer> {
  private static final int MOST_RUNS = 10_000;
  private static final Pattern LINE = Pattern.compile("(.{1,96})(?: |$)");

  @CommandLine.Spec @Nullable CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "EXPERIMENT",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  @Nullable String name;

  @Option(
      names = "--runs",
      paramLabel = "R",
      description =
          "The runs of each cell (one setting in the experiment's table). By default 1 to 100, fewer for slow cells.")
  @Nullable Integer runs;

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description =
          "Run only the cells whose labels have these parts, such as 'd=30, gaussian'. May be repeated.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--authors",
      description = "Use the settings of the authors' scripts where ours differ.")
  boolean authors;

  @Option(
      names = "--printed",
      description =
          "For the experiment depth: use the paper's settings in place of ours. --authors implies it.")
  boolean printed;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of each cell's first run; by default 1.")
  Long seed = 1L;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "The steps of each run, in place of the cell's own number.")
  @Nullable Long maxSteps;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "The folder that keeps finished runs for reuse; by default cbo-runs.")
  Path cache = Path.of("cbo-runs");

  @Option(
      names = "--plan",
      description = "Run nothing: say how long it would take, and show what has finished.")
  boolean plan;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "The number of threads; by default one for each core. It changes no result.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description =
          "The arithmetic: vector (SIMD), scalar, or auto for the fastest (the default). It changes no result.")
  String backend = "auto";

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write the table and the figures as one HTML page.")
  @Nullable Path report;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  @Option(names = "--quiet", description = "Show no progress.")
  boolean quiet;

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Experiment.values()).map(Experiment::key).iterator();
    }
  }

  @Override
  public Integer call() {
    Session session = ((CboCommand) Objects.requireNonNull(command).root().userObject()).session();
    if (name == null) {
      list(session);
      return ExitStatus.FINISHED;
    }
    Reproduction work = new Reproduction(Experiment.named(name), choices(), only, site(session));
    Optional.ofNullable(report)
        .ifPresent(
            file -> {
              AtomicFile.checkWritable(file);
              ReportOption.checkReplaceable(file);
            });
    if (!plan) {
      work.prepare();
    }
    session.interruption().stopWith(work::stop, () -> false);
    try {
      ExperimentProgress progress = new ExperimentProgress(session, work, cache);
      if (plan || !quiet) {
        progress.announce();
      }
      if (!plan) {
        work.run(quiet ? (count, fraction) -> {} : progress);
      }
    } catch (CancellationException e) {
      // Stopped during the forecast. The table below shows what there is.
    } finally {
      print(work.output(), session);
    }
    if (report != null) {
      work.output().page(repeat()).write(report);
      if (!json) {
        session.out().println("\nwrote " + report + " (the report)");
      }
    }
    if (plan || work.output().isComplete()) {
      return ExitStatus.FINISHED;
    }
    session.tell("to go on, give the same command again");
    return ExitStatus.INTERRUPTED;
  }

  private ExperimentOptions choices() {
    if (runs != null && runs > MOST_RUNS) {
      throw new InvalidInputException("--runs must be from 1 to " + MOST_RUNS + ", not " + runs);
    }
    if (maxSteps != null && maxSteps < 1) {
      throw new InvalidInputException("--max-steps must be at least 1, not " + maxSteps);
    }
    return new ExperimentOptions(
        runs == null ? OptionalInt.empty() : OptionalInt.of(runs),
        seed,
        maxSteps == null ? OptionalLong.empty() : OptionalLong.of(maxSteps),
        authors,
        printed);
  }

  private Reproduction.Site site(Session session) {
    // A solver refuses a wrong backend or number of threads.
    Solver.builder().backend(backend).threads(threads).build();
    return new Reproduction.Site(cache, backend, threads, session::tell);
  }

  private String repeat() {
    List<String> given =
        Objects.requireNonNull(command).root().commandLine().getParseResult().originalArgs();
    return Shell.line("cbo", given);
  }

  private void list(Session session) {
    if (report != null || runs != null || plan || !only.isEmpty()) {
      throw new InvalidInputException(
          "give an experiment: one of " + String.join(", ", new Names()));
    }
    if (json) {
      Json.print(
          Map.of(
              "experiments",
              Arrays.stream(Experiment.values())
                  .map(one -> new TreeMap<>(Map.of("name", one.key(), "summary", one.summary())))
                  .toList()),
          session.out());
      return;
    }
    TextLayout page = new TextLayout(session.width());
    int column = page.column(Arrays.stream(Experiment.values()).map(Experiment::key).toList());
    for (Experiment one : Experiment.values()) {
      page.entry(one.key(), column, one.summary());
    }
    page.blankLine();
    page.paragraph(
        "'cbo reproduce NAME' runs one, and with --plan only says how long that would take.");
    session.out().print(page);
  }

  private void print(ExperimentOutput output, Session session) {
    if (json) {
      Json.print(output.json(), session.out());
      return;
    }
    output.script().forEach(session.out()::println);
    session.out().println();
    LINE.matcher(output.method()).results().forEach(line -> session.out().println(line.group(1)));
    session.out().println();
    Columns.print(output.table(), session.out());
  }
}
