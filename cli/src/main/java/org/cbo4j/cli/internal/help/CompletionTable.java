package org.cbo4j.cli.internal.help;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Provider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What may be typed at each place of a command line, as the cases of {@code completion.sh}. */
public final class CompletionTable {
  private static final String FILES = "/";

  /** The labels of values that name files, but are kept as text. */
  private static final Set<String> FILE_LABELS = Set.of("FILE", "DATA", "POINTS", "COMMAND");

  /** The kind of part that an option, or a command's argument, names. */
  private static final Map<String, String> KINDS =
      Map.of(
          "minimize", "objective",
          "--optimizer", "optimizer",
          "--evaluator", "evaluator",
          "--backend", "backend",
          "--network", "network");

  private final Catalog catalog;

  public CompletionTable(Catalog catalog) {
    this.catalog = catalog;
  }

  public String cases(CommandSpec root) {
    return VisibleCommands.all(root).flatMap(this::casesOf).collect(Collectors.joining("\n"));
  }

  /** After help come the words of another command. */
  private static Stream<String> casesOfHelp(CommandSpec root) {
    return VisibleCommands.all(root)
        .flatMap(
            command -> {
              String words = command.qualifiedName().replaceFirst("^cbo", "cbo help");
              return Stream.of(
                  line(words, "-", Stream.of("--help")),
                  line(
                      words, "#0", VisibleCommands.below(command).stream().map(CommandSpec::name)));
            });
  }

  private Stream<String> casesOf(CommandSpec command) {
    if (command.name().equals("help")) {
      return casesOfHelp(command.root());
    }
    String name = command.qualifiedName();
    List<OptionSpec> options = VisibleCommands.options(command);
    List<? extends ArgSpec> arguments = command.positionalParameters();
    List<CommandSpec> below = VisibleCommands.below(command);
    return Streams.concat(
        Stream.of(line(name, "-", options.stream().flatMap(o -> Arrays.stream(o.names())))),
        options.stream()
            .filter(VisibleCommands::takesValue)
            .map(o -> line(name, o.longestName(), values(o.longestName(), o))),
        below.isEmpty()
            ? IntStream.range(0, arguments.size())
                .mapToObj(i -> line(name, "#" + i, values(command.name(), arguments.get(i))))
            : Stream.of(line(name, "#0", below.stream().map(CommandSpec::name))));
  }

  private Stream<String> values(String owner, ArgSpec argument) {
    if (argument.completionCandidates() != null) {
      return Streams.stream(argument.completionCandidates());
    }
    if (Arrays.asList(argument.auxiliaryTypes()).contains(Path.class)
        || FILE_LABELS.contains(argument.paramLabel())) {
      return Stream.of(FILES);
    }
    Stream<String> names =
        catalog.providers().stream()
            .filter(part -> owner.equals("describe") || part.kindName().equals(KINDS.get(owner)))
            .map(Provider::name);
    return owner.equals("--backend") ? Stream.concat(Stream.of("auto"), names) : names;
  }

  /** No word needs escaping: the notation allows only letters, digits, - and _ in a name. */
  private static String line(String command, String place, Stream<String> words) {
    return "    '%s %s') offer='%s' ;;"
        .formatted(command, place, words.distinct().collect(Collectors.joining(" ")));
  }
}
