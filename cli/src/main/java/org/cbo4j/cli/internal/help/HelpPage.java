package org.cbo4j.cli.internal.help;

import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The help of one command. Not picocli's own: that one breaks lines inside ranges and quotes, so
 * that an example cannot be pasted. An indented line of a command's footer is an example.
 */
public final class HelpPage {
  private HelpPage() {}

  public static String of(CommandSpec command, int width) {
    TextLayout page = new TextLayout(width);
    String opening = "Usage: ";
    for (String synopsis : synopses(command)) {
      page.hanging(opening, 11, synopsis);
      opening = "   or: ";
    }
    page.blankLine();
    page.paragraph(description(command));

    List<CommandSpec> below = VisibleCommands.below(command);
    if (!below.isEmpty()) {
      page.blankLine();
      page.paragraph("Commands:");
      int column = page.column(below.stream().map(CommandSpec::name).toList());
      below.forEach(one -> page.entry(one.name(), column, description(one)));
    }

    int column = page.column(OptionGroup.inOrder(command).stream().map(HelpPage::term).toList());
    for (OptionGroup group : OptionGroup.values()) {
      List<ArgSpec> members = group.members(command);
      if (!members.isEmpty()) {
        page.blankLine();
        page.paragraph(group.title() + ":");
        members.forEach(one -> page.entry(term(one), column, String.join(" ", one.description())));
      }
    }

    for (String line : command.usageMessage().footer()) {
      if (line.startsWith(" ")) {
        page.command(line);
      } else {
        page.paragraph(line);
      }
    }
    return page.toString();
  }

  public static String description(CommandSpec command) {
    return String.join(" ", command.usageMessage().description());
  }

  /** Returns an argument as it is typed, such as "--seed S". */
  public static String term(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? String.join(", ", option.names())
            + (VisibleCommands.takesValue(option) ? " " + option.paramLabel() : "")
        : argument.paramLabel();
  }

  private static List<String> synopses(CommandSpec command) {
    List<String> custom = List.of(command.usageMessage().customSynopsis());
    if (!custom.isEmpty()) {
      return custom;
    }
    return List.of(
        command.qualifiedName()
            + (command.subcommands().isEmpty() ? "" : " COMMAND")
            + command.positionalParameters().stream()
                .map(one -> " " + one.paramLabel())
                .collect(Collectors.joining())
            + " [OPTIONS]");
  }
}
