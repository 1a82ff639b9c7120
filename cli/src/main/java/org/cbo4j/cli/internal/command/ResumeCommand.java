package org.cbo4j.cli.internal.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.cbo4j.InvalidInputException;
import org.cbo4j.cli.internal.option.EvaluationOptions;
import org.cbo4j.cli.internal.option.ExecOptions;
import org.cbo4j.cli.internal.option.RunOptions;
import org.cbo4j.cli.internal.option.SaveOption;
import org.cbo4j.cli.internal.resume.ResumeOverrides;
import org.cbo4j.cli.internal.resume.StoredCommand;
import org.cbo4j.cli.internal.session.ParsedCommand;
import org.cbo4j.cli.internal.session.Session;
import org.cbo4j.internal.store.CheckpointLabel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "resume",
    description =
        "Continue a run from its checkpoint, with the same result as if it had not stopped.",
    customSynopsis = "cbo resume FILE [OPTIONS]",
    modelTransformer = ResumeCommand.WithoutSettled.class,
    footer = {
      "",
      "Steps and evaluations count from the first start, and time from now.",
      "",
      "Examples:",
      "  cbo minimize rastrigin --max-evals 1000 --checkpoint run.ckpt",
      "  cbo resume run.ckpt --max-evals 5000"
    })
final class ResumeCommand implements Callable<Integer> {
  @CommandLine.Spec @Nullable CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "A file that --checkpoint wrote.")
  Path file = Path.of("");

  // These declare the options. Their values are handed on as text, to the stored command.
  @Mixin RunOptions options = new RunOptions();
  @Mixin ExecOptions exec = new ExecOptions();
  @Mixin EvaluationOptions evaluations = new EvaluationOptions();
  @Mixin SaveOption save = new SaveOption();

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "The table of a fit, if it has moved; - reads standard input.")
  @Nullable String data;

  @Option(names = "--plugins", paramLabel = "DIR", description = "The run's plugins, again.")
  List<Path> plugins = new ArrayList<>();

  @Override
  public Integer call() {
    CommandSpec self = Objects.requireNonNull(command);
    CboCommand root = (CboCommand) self.root().userObject();
    CheckpointLabel label = CheckpointLabel.of(file);
    StoredCommand stored;
    List<String> arguments;
    try {
      stored = rebuild(label.note(), self);
      arguments = stored.arguments(self.root());
    } catch (InvalidInputException | InvalidPathException e) {
      throw new InvalidInputException("cannot resume from " + file + ": " + e.getMessage(), e);
    }
    Session session = root.session();
    if (data == null && stored.all(StoredCommand.DATA).contains("-")) {
      session.tell("reading the run's table from standard input again; --data names a file");
    }
    stored.get("--save").ifPresent(model -> session.tell("the model will be saved as " + model));
    stored.get("--history").ifPresent(rows -> session.tell("the history goes on in " + rows));
    stored.get("--report").ifPresent(page -> session.tell("the report will be written to " + page));
    if (root.isDebugging()) {
      arguments.add(0, "--debug");
    }
    session.parsedCommand().resume(new ParsedCommand.Origin(file, label.optimizer(), stored));
    return CboCommand.execute(session, arguments.toArray(String[]::new));
  }

  private StoredCommand rebuild(String note, CommandSpec self) {
    if (note.isEmpty()) {
      throw new InvalidInputException("a Java program wrote it; take it up with Solver.resume");
    }
    StoredCommand stored = StoredCommand.parse(note);
    stored.set("--checkpoint", file.toString());
    ResumeOverrides.apply(self.commandLine().getParseResult(), stored);
    stored.all("--debug").clear();
    if (data != null && stored.get(StoredCommand.DATA).isPresent()) {
      stored.all("--data").clear();
      stored.set(StoredCommand.DATA, data);
    }
    return stored;
  }

  /** Removes the options that would make it another run. */
  static final class WithoutSettled implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      List.of("--optimizer", "--start-from", "--seed", "--maximize", "--noisy").stream()
          .map(spec::findOption)
          .filter(Objects::nonNull)
          .forEach(spec::remove);
      return spec;
    }
  }
}
