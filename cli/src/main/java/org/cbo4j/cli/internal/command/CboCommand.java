package org.cbo4j.cli.internal.command;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.cbo4j.cli.internal.help.HelpPage;
import org.cbo4j.cli.internal.option.OptionValues;
import org.cbo4j.cli.internal.session.Errors;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

@Command(
    name = "cbo",
    description = "Gradient-free global optimization.",
    versionProvider = CboCommand.Version.class,
    footer = {
      "",
      "Examples:",
      "  cbo minimize --formula '(x-1)^2 + (y+2)^2'",
      "  cbo minimize rastrigin --dim 100",
      "  cbo help fit",
      "",
      "Exit status: 0 finished, 1 the run failed, 2 bad input, 130 interrupted."
    })
public final class CboCommand implements Callable<Integer> {
  private static final List<Class<?>> COMMANDS =
      List.of(
          MinimizeCommand.class,
          FitCommand.class,
          PredictCommand.class,
          PdeCommand.class,
          ResumeCommand.class,
          ReproduceCommand.class,
          ListCommand.class,
          DescribeCommand.class,
          ReferenceCommand.class,
          InfoCommand.class,
          CompletionCommand.class,
          HelpCommand.class);

  /** The commands that read the options of others. */
  private static final Set<Class<?>> NEED_ALL =
      Set.of(
          ResumeCommand.class, ReferenceCommand.class, CompletionCommand.class, HelpCommand.class);

  private final Session session;

  @CommandLine.Spec @Nullable CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  boolean debug;

  CboCommand(Session session) {
    this.session = session;
  }

  /** Parses a command line, runs its command, and returns the exit status. */
  public static int execute(Session session, String... args) {
    CboCommand root = new CboCommand(session);
    Errors errors = new Errors(session, root::isDebugging);
    CommandLine commands = new CommandLine(root);
    commandsFor(args).forEach(commands::addSubcommand);
    // Only a constructor applies the model transformers of the subcommands.
    CommandLine line =
        new CommandLine(commands.getCommandSpec())
            .setOut(session.out())
            .setErr(session.err())
            .setExpandAtFiles(false)
            // Or a formula such as -h^2 would be taken for the option -h.
            .setAllowOptionsAsOptionParameters(true)
            // Or -history would be taken for -h.
            .setPosixClusteredShortOptionsAllowed(false)
            .setExecutionStrategy(root::helpOrRun)
            .registerConverter(Long.class, OptionValues::whole)
            .registerConverter(Integer.class, OptionValues::count)
            .registerConverter(Double.class, OptionValues::number)
            .registerConverter(Duration.class, OptionValues::duration)
            .setParameterExceptionHandler((e, ignored) -> errors.report(e))
            .setExecutionExceptionHandler((e, command, parsed) -> errors.report(e));
    int status;
    try {
      status = line.execute(args);
    } catch (VirtualMachineError | LinkageError | AssertionError e) {
      status = errors.report(e);
    }
    if (session.out().checkError() && status == ExitStatus.FINISHED) {
      session.tell("the result could not be written to standard output");
      return ExitStatus.FAILED;
    }
    return status;
  }

  /** Reading a command's options takes time, so a line that begins with one gets only that. */
  private static List<Class<?>> commandsFor(String... args) {
    for (Class<?> command : COMMANDS) {
      String name = Objects.requireNonNull(command.getAnnotation(Command.class)).name();
      if (args.length > 0 && args[0].equals(name) && !NEED_ALL.contains(command)) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private int helpOrRun(ParseResult parsed) {
    for (CommandLine command : parsed.asCommandLineList()) {
      if (command.isUsageHelpRequested()) {
        session.out().print(HelpPage.of(command.getCommandSpec(), session.width()));
        return ExitStatus.FINISHED;
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  Session session() {
    return session;
  }

  boolean isDebugging() {
    return debug;
  }

  @Override
  public Integer call() {
    session.err().print(HelpPage.of(Objects.requireNonNull(spec), session.width()));
    session.err().flush();
    return ExitStatus.BAD_INPUT;
  }

  static final class Version implements IVersionProvider {
    static String number() {
      return Objects.requireNonNullElse(
          CboCommand.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    @Override
    public String[] getVersion() {
      return new String[] {"cbo4j " + number()};
    }
  }
}
