package org.cbo4j.cli.internal.resume;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cbo4j.InvalidInputException;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.shell.Shell;
import org.cbo4j.report.figure.Page;
import picocli.CommandLine.ParseResult;

/**
 * Lays the options of {@code resume} over a stored command. What would run a program, load code or
 * overwrite a stranger's file is never taken from the checkpoint: the user must give it again.
 */
public final class ResumeOverrides {
  private static final String EXEC = "--exec";
  private static final List<String> CODE = List.of(EXEC, "--plugins", "--evaluator");
  private static final String SPEC = "SPEC";
  private static final String TEXT = "\"(?:[^\"\\\\]++|\\\\.)*+\"";

  /** In a spec as it prints itself: text to pass over, the name exec, or a command. */
  private static final Pattern PART =
      Pattern.compile(
          TEXT + "|(?<![\\w-])(?:(exec)(?![\\w-])|command=(" + TEXT + "))", Pattern.DOTALL);

  private ResumeOverrides() {}

  public static void apply(ParseResult given, StoredCommand stored) {
    Optional<String> spec = stored.get(SPEC).map(text -> Spec.parse(text).toString());
    boolean embedded = spec.filter(ResumeOverrides::namesExec).isPresent();
    List<String> needed = new ArrayList<>();
    if (embedded && !given.hasMatchedOption(EXEC)) {
      needed.add(EXEC + " with the command of " + spec.orElseThrow());
    }
    for (String option : CODE) {
      if (!given.hasMatchedOption(option)) {
        needed.addAll(code(option, stored));
      }
    }
    if (!needed.isEmpty()) {
      throw new InvalidInputException(
          "a checkpoint runs no command and loads no code by itself; if you trust this, give it again: "
              + String.join(" ", needed));
    }
    if (given.hasMatchedOption(EXEC) && !embedded && stored.get(EXEC).isEmpty()) {
      throw new InvalidInputException("its run had no program; leave out --exec");
    }
    checkOutput("--save", ".json", ResumeOverrides::isModel, given, stored);
    // A history or journal that is there is checked by its header, when it is opened.
    checkOutput("--journal", ".csv", Files::isRegularFile, given, stored);
    checkOutput("--history", ".csv", Files::isRegularFile, given, stored);
    checkOutput("--report", ".html", Page::isAt, given, stored);
    stored.override(given);
    if (embedded) {
      stored.set(SPEC, withCommand(spec.orElseThrow(), stored.all(EXEC).remove(0)));
    }
  }

  /** Returns the command line that resumes a command, with what must be given again. */
  public static String commandLine(Path checkpoint, StoredCommand stored) {
    StringBuilder line = new StringBuilder("cbo resume " + Shell.word(checkpoint.toString()));
    for (String option : CODE) {
      code(option, stored).forEach(words -> line.append(' ').append(words));
    }
    return line.toString();
  }

  private static List<String> code(String option, StoredCommand stored) {
    return stored.all(option).stream()
        .filter(value -> !(option.equals("--evaluator") && value.strip().equals("threads")))
        .map(value -> option + " " + Shell.word(value))
        .toList();
  }

  private static boolean namesExec(String spec) {
    return PART.matcher(spec).results().anyMatch(part -> part.group(1) != null);
  }

  private static String withCommand(String spec, String command) {
    String text = Spec.of("exec").with("command", command).argument("command").orElseThrow();
    return PART.matcher(spec)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(part.group(2) == null ? part.group() : "command=" + text));
  }

  /**
   * Refuses a stored path for output unless it holds what the run wrote, or is free and cannot be a
   * file that other programs obey.
   */
  private static void checkOutput(
      String option,
      String ending,
      Predicate<Path> isOwn,
      ParseResult given,
      StoredCommand stored) {
    for (String text : given.hasMatchedOption(option) ? List.<String>of() : stored.all(option)) {
      Path file = Path.of(text).toAbsolutePath();
      Path checkpoint = given.matchedPositionalValue(0, file).toAbsolutePath();
      String name = String.valueOf(file.getFileName());
      boolean harmless =
          !name.startsWith(".")
              && (name.endsWith(ending)
                  || file.normalize().equals(checkpoint.resolveSibling(name).normalize()));
      boolean free =
          Files.notExists(file) || (Files.isRegularFile(file) && file.toFile().length() == 0);
      if (free ? !harmless || Files.isSymbolicLink(file) : !isOwn.test(file)) {
        throw new InvalidInputException(
            "it would "
                + (free ? "create " : "overwrite ")
                + text
                + "; if that is right, confirm it with "
                + option
                + ", or name another file");
      }
    }
  }

  private static boolean isModel(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(64), StandardCharsets.UTF_8).contains("\"cbo4j-model\"");
    } catch (IOException e) {
      return false;
    }
  }
}
