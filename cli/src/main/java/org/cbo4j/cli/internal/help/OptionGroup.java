package org.cbo4j.cli.internal.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The headings under which help shows options, with what most users need first. */
public enum OptionGroup {
  /** A command's arguments, and every option that no other group names. */
  OWN("Input"),
  VARIABLES("Variables", "--var", "--bounds", "--dim"),
  CONSTRAINTS("Constraints", "--constraint", "--tolerance"),
  LIMITS("When to stop", "--max-evals", "--max-time", "--max-steps", "--target"),
  OUTPUT("Output", "--save", "--report", "--json", "--history", "--quiet"),
  SEARCH("Search", "--seed", "--optimizer", "--start-from", "--noisy"),
  PROGRAM(
      "Programs and costly evaluations",
      "--outputs",
      "--journal",
      "--on-failure",
      "--exec-timeout",
      "--exec-retries",
      "--exec-folders"),
  CHECKPOINTS("Checkpoints", "--checkpoint", "--checkpoint-every"),
  COMPUTING("Computing", "--threads", "--parallel", "--backend", "--evaluator"),
  GENERAL("General", "--plugins", "--version", "--debug", "--help");

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  OptionGroup(String title, String... names) {
    this.title = title;
    this.names = List.of(names);
  }

  /** Returns the visible arguments and options of a command, group after group. */
  public static List<ArgSpec> inOrder(CommandSpec command) {
    List<ArgSpec> all = new ArrayList<>();
    for (OptionGroup group : values()) {
      all.addAll(group.members(command));
    }
    return all;
  }

  String title() {
    return title;
  }

  List<ArgSpec> members(CommandSpec command) {
    List<ArgSpec> members =
        new ArrayList<>(this == OWN ? command.positionalParameters() : List.of());
    VisibleCommands.options(command).stream()
        .filter(option -> of(option) == this)
        .sorted(Comparator.comparingInt(option -> names.indexOf(option.longestName())))
        .forEach(members::add);
    return members;
  }

  private static OptionGroup of(OptionSpec option) {
    for (OptionGroup group : values()) {
      if (group.names.contains(option.longestName())) {
        return group;
      }
    }
    return OWN;
  }
}
