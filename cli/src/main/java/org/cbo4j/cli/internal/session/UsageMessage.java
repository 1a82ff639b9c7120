package org.cbo4j.cli.internal.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cbo4j.internal.shared.Messages;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What to say of a command line that cannot be parsed. */
public final class UsageMessage {
  private static final List<String> PROBLEM_OPTIONS =
      List.of("--constraint", "--tolerance", "--outputs");

  /** What SciPy calls our options. No spelling would lead from one to the other. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "maxiter", "--max-steps",
          "maxfev", "--max-evals",
          "maxfun", "--max-evals",
          "method", "--optimizer",
          "x0", "--var",
          "p0", "--var",
          "workers", "--threads");

  private UsageMessage() {}

  static String of(ParameterException error) {
    CommandLine line = error.getCommandLine();
    CommandSpec command = line.getCommandSpec();
    // A mistyped option may also be why an argument seems to be missing.
    List<String> unmatched =
        error instanceof UnmatchedArgumentException known
            ? known.getUnmatched()
            : line.getUnmatchedArguments();
    if (unmatched.isEmpty()) {
      return error.getMessage() + "; " + seeHelp(command);
    }
    String word = unmatched.get(0);
    if (word.matches("(?s)--.+|-[a-zA-Z][\\w-]*(=.*)?")) {
      return unknownOption(word.split("=", 2)[0], command);
    }
    if (!command.subcommands().isEmpty()) {
      return unknownCommand(word, command);
    }
    if (command.name().equals("minimize")
        && word.startsWith("-")
        && MisplacedFormula.is(word)
        && !line.getParseResult().hasMatchedOption("--formula")
        && line.getParseResult().matchedPositionals().isEmpty()) {
      return MisplacedFormula.advice(word, line.getParseResult().originalArgs());
    }
    return "unexpected argument "
        + Messages.quote(word)
        + "; "
        + (command.findOption("--optimizer") == null
            ? seeHelp(command)
            : "put a spec or formula in quotes");
  }

  /** Also finds a command one level further down, as poisson is. */
  public static String unknownCommand(String word, CommandSpec parent) {
    List<String> names = new ArrayList<>(parent.subcommands().keySet());
    if (word.matches("max(imi[sz]e)?") && names.contains("minimize")) {
      return Messages.unknown("command", word, List.of(), "use 'cbo minimize --maximize'");
    }
    if (Messages.nearest(word, names).isEmpty()) {
      for (CommandLine child : parent.subcommands().values()) {
        List<String> near = Messages.nearest(word, child.getSubcommands().keySet());
        if (!near.isEmpty()) {
          String meant = child.getCommandName() + " " + near.get(0);
          return Messages.unknown("command", word, List.of(), "did you mean " + meant + "?");
        }
      }
    }
    return Messages.unknown("command", word, names, seeHelp(parent));
  }

  private static String unknownOption(String option, CommandSpec command) {
    if (PROBLEM_OPTIONS.contains(option)) {
      return option
          + " is an option of 'cbo minimize' alone; "
          + (command.name().equals("resume")
              ? "a run keeps the problem that its checkpoint states"
              : "'"
                  + command.qualifiedName()
                  + "' takes no constraints but bounds, and no program");
    }
    List<String> names =
        command.options().stream()
            .filter(known -> !known.hidden())
            .flatMap(known -> Arrays.stream(known.names()))
            .toList();
    String synonym = SYNONYMS.get(option.replaceAll("[-_]", ""));
    return synonym != null && names.contains(synonym)
        ? Messages.unknown("option", option, List.of(), "did you mean " + synonym + "?")
        : Messages.unknown("option", option, names, seeHelp(command));
  }

  private static String seeHelp(CommandSpec command) {
    return "see '" + command.qualifiedName() + " --help'";
  }
}
