package org.cbo4j.cli.internal;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The part of picocli's model that users are shown. */
final class Commands {
  private Commands() {}

  /** Returns a command and all below it, in the order of the help. */
  static Stream<CommandSpec> all(CommandSpec root) {
    return Stream.concat(Stream.of(root), below(root).stream().flatMap(Commands::all));
  }

  static List<CommandSpec> below(CommandSpec command) {
    return command.subcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .filter(spec -> !spec.usageMessage().hidden())
        .toList();
  }

  static List<OptionSpec> options(CommandSpec command) {
    return command.options().stream().filter(option -> !option.hidden()).toList();
  }

  static boolean takesValue(OptionSpec option) {
    return option.arity().max() > 0;
  }
}
