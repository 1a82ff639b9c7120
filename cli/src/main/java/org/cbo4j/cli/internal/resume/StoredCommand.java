package org.cbo4j.cli.internal.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cbo4j.InvalidInputException;
import org.cbo4j.internal.shared.Messages;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * A command as a checkpoint keeps it: values by the full name of their option, or by the label of
 * their parameter. Since an option can appear under no other name, what is checked is what runs.
 */
public final class StoredCommand {
  /** The words of the command. */
  static final String COMMAND = "command";

  /** The checksum of each table that the command has read. */
  public static final String TABLE = "table";

  /** How the best value has developed. Release 0.1.0 neither writes nor reads it. */
  public static final String TREND = "trend";

  public static final String DATA = "DATA";

  /** What the checkpoint holds in other entries, and what belongs to one call alone. */
  private static final Set<String> NOT_KEPT =
      Set.of(
          "--max-steps",
          "--max-evals",
          "--max-time",
          "--target",
          "--start-from",
          "--checkpoint",
          "--json",
          "--quiet",
          "--debug",
          "--help");

  private final ListMultimap<String, String> entries = LinkedListMultimap.create();

  /** Returns what must be kept of a command, with paths that hold in any working directory. */
  public static StoredCommand of(ParseResult parsed) {
    StoredCommand stored = new StoredCommand();
    String name = parsed.commandSpec().qualifiedName();
    stored.set(COMMAND, name.substring(name.indexOf(' ') + 1));
    stored.override(parsed);
    stored.entries.keySet().removeAll(NOT_KEPT);
    for (PositionalParamSpec parameter : parsed.matchedPositionalsSet()) {
      String value = parameter.originalStringValues().get(0);
      stored.set(
          parameter.paramLabel(), parameter.paramLabel().equals(DATA) ? lasting(value) : value);
    }
    return stored;
  }

  /** A pipe cannot be opened again, so its table must come back on standard input. */
  private static String lasting(String table) {
    return !table.equals("-") && Files.isRegularFile(Path.of(table)) ? absolute(table) : "-";
  }

  private static String absolute(String path) {
    return Path.of(path).toAbsolutePath().toString();
  }

  public static StoredCommand parse(String text) {
    StoredCommand stored = new StoredCommand();
    for (String line : text.lines().toList()) {
      String[] sides = line.split("=", 2);
      if (sides.length != 2 || NOT_KEPT.contains(sides[0])) {
        throw damaged(line);
      }
      try {
        stored.entries.put(sides[0], URLDecoder.decode(sides[1], UTF_8));
      } catch (IllegalArgumentException e) {
        throw damaged(line);
      }
    }
    return stored;
  }

  public String text() {
    return entries.entries().stream()
        .map(entry -> entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), UTF_8) + "\n")
        .collect(Collectors.joining());
  }

  /** Returns the values of an entry, as a view. */
  public List<String> all(String key) {
    return entries.get(key);
  }

  public Optional<String> get(String key) {
    return all(key).stream().findFirst();
  }

  public void set(String key, String value) {
    entries.replaceValues(key, List.of(value));
  }

  /** Replaces the options that a command line gives. */
  void override(ParseResult parsed) {
    for (OptionSpec option : parsed.matchedOptionsSet()) {
      boolean path = List.of(option.auxiliaryTypes()).contains(Path.class);
      entries.replaceValues(
          option.longestName(),
          option.arity().max() == 0
              ? List.of(String.valueOf(Boolean.TRUE.equals(option.getValue())))
              : option.originalStringValues().stream()
                  .map(value -> path && !value.equals("-") ? absolute(value) : value)
                  .toList());
    }
  }

  /** Returns the arguments of {@code root} that run this command. */
  public List<String> arguments(CommandSpec root) {
    List<String> arguments = new ArrayList<>(List.of(get(COMMAND).orElse("").split(" ", -1)));
    CommandSpec command = root;
    for (String word : arguments) {
      CommandLine next = command.subcommands().get(word);
      if (next == null || word.equals("resume")) {
        throw damaged(word);
      }
      command = next.getCommandSpec();
    }
    if (command.findOption("--checkpoint") == null) {
      throw damaged(command.name());
    }
    for (String key : entries.keySet()) {
      OptionSpec option = command.optionsMap().get(key);
      if (option != null && option.longestName().equals(key)) {
        all(key).forEach(value -> arguments.add(key + "=" + value));
      } else if (key.startsWith("-")) {
        throw new InvalidInputException(
            "the stored command, " + command.qualifiedName() + ", takes no " + Messages.quote(key));
      }
    }
    arguments.add("--");
    command.positionalParameters().forEach(one -> get(one.paramLabel()).ifPresent(arguments::add));
    return arguments;
  }

  private static InvalidInputException damaged(String part) {
    return new InvalidInputException("its command is damaged at " + Messages.quote(part));
  }
}
