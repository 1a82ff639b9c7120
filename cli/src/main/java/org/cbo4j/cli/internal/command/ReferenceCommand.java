package org.cbo4j.cli.internal.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.catalog.Provider;
import org.cbo4j.cli.internal.help.HelpPage;
import org.cbo4j.cli.internal.help.Markdown;
import org.cbo4j.cli.internal.help.OptionGroup;
import org.cbo4j.cli.internal.help.VisibleCommands;
import org.cbo4j.cli.internal.option.RunOptions;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

@Command(
    name = "reference",
    description = "Print every command, option, component and parameter as one Markdown page.",
    footer = {"", "Example:", "  cbo reference > reference.md"})
final class ReferenceCommand extends Subcommand {
  private final Markdown page = new Markdown();
  private final Map<Entry, String> firstSection = new HashMap<>();

  /** An option or a parameter, in Markdown: its name alone, and its whole item. */
  private record Entry(String name, String text) {}

  @Override
  int run(Session session, Catalog catalog) {
    Map<String, List<Provider<?>>> kinds = ListCommand.byKind(catalog);
    page.paragraph("# Reference");
    page.paragraph(
        """
        Every command with its options, and every component with its parameters. A component is written
        as a *spec*: its name, alone or with parameters, as in `adam-cbo(particles=500, batch=10)`.
        `cbo help COMMAND` and `cbo describe NAME` show the same in a terminal, and `cbo reference`
        writes this page.""");
    page.paragraph(
        kinds.keySet().stream()
            .map(kind -> "[" + kind + "](#kind-" + kind + ")")
            .collect(
                Collectors.joining(
                    ", ", "[Commands](#commands), then the components of each kind: ", ".")));
    commands(Objects.requireNonNull(command).root());
    kinds.forEach(this::components);
    session.out().print(page);
    return ExitStatus.FINISHED;
  }

  private void commands(CommandSpec root) {
    page.paragraph("## Commands");
    List<CommandSpec> commands =
        VisibleCommands.all(root).filter(c -> VisibleCommands.below(c).isEmpty()).toList();
    page.paragraph(
        commands.stream()
            .map(c -> "[`%s`](#%s)".formatted(c.qualifiedName().substring(4), c.qualifiedName("-")))
            .collect(Collectors.joining(", ", "", ".")));

    // This command has none but those that Subcommand and the root give it.
    List<ArgSpec> common = OptionGroup.inOrder(Objects.requireNonNull(command));
    page.paragraph("### Common options");
    page.paragraph("Every command takes these, unless its section says otherwise.");
    list("the common options", entries(common));
    page.paragraph("### Options without a command");
    list("`cbo`", entries(OptionGroup.inOrder(root)));

    List<Entry> shared =
        entries(OptionGroup.inOrder(CommandSpec.forAnnotatedObject(new RunOptions())));
    page.paragraph("### Run options");
    list("the run options", shared);
    commands.forEach(c -> options(c, entries(common), shared));
  }

  /** A command that takes most of the run options refers to them, and any other lists its own. */
  private void options(CommandSpec of, List<Entry> common, List<Entry> shared) {
    List<Entry> own = new ArrayList<>(entries(OptionGroup.inOrder(of)));
    List<String> names = own.stream().map(Entry::name).toList();
    own.removeIf(entry -> common.stream().anyMatch(one -> one.name().equals(entry.name())));
    List<String> refused =
        shared.stream().filter(one -> !own.contains(one)).map(Entry::name).toList();

    page.paragraph("### `" + of.qualifiedName() + "`");
    page.paragraph(Markdown.text(HelpPage.description(of)));
    common.stream()
        .filter(one -> !names.contains(one.name()))
        .forEach(one -> page.paragraph("It does not take " + one.name() + "."));
    if (2 * refused.size() < shared.size()) {
      own.removeAll(shared);
      page.paragraph(
          "It takes the [run options](#run-options)"
              + (refused.isEmpty() ? "" : " except " + String.join(", ", refused))
              + ".");
    }
    list(link(of.qualifiedName()), own);
  }

  private static List<Entry> entries(List<ArgSpec> arguments) {
    return arguments.stream().map(ReferenceCommand::entry).toList();
  }

  private static Entry entry(ArgSpec argument) {
    String name =
        argument instanceof OptionSpec option
            ? String.join(", ", option.names())
            : argument.paramLabel();
    return new Entry(
        code(name),
        code(HelpPage.term(argument))
            + ": "
            + Markdown.text(String.join(" ", argument.description())));
  }

  private static Entry entry(Parameter<?> parameter) {
    String text =
        "%s (%s). %s."
            .formatted(
                parameter.summary(),
                parameter.allowed(),
                parameter.defaultValue().map(value -> "Default: " + value).orElse("Required"));
    return new Entry(code(parameter.name()), code(parameter.name()) + ": " + Markdown.text(text));
  }

  /** Lists all components of a kind, and gives a section to each that has parameters. */
  private void components(String kind, List<Provider<?>> providers) {
    page.paragraph("## Kind: " + kind);
    page.list(
        providers.stream()
            .map(
                one ->
                    (one.parameters().isEmpty() ? code(one.name()) : link(one.name()))
                        + ": "
                        + Markdown.text(one.summary()))
            .toList());
    for (Provider<?> one : providers) {
      if (!one.parameters().isEmpty()) {
        page.paragraph("### " + code(one.name()));
        list(link(one.name()), one.parameters().stream().map(ReferenceCommand::entry).toList());
      }
    }
  }

  /** Lists a section's entries. Those that an earlier section has in full are only named. */
  private void list(String section, List<Entry> entries) {
    List<String> items = new ArrayList<>();
    Map<String, List<String>> repeated = new LinkedHashMap<>();
    for (Entry entry : entries) {
      String earlier = firstSection.putIfAbsent(entry, section);
      if (earlier == null) {
        items.add(entry.text());
      } else {
        repeated.computeIfAbsent(earlier, key -> new ArrayList<>()).add(entry.name());
      }
    }
    repeated.forEach(
        (earlier, names) -> items.add(String.join(", ", names) + ": as in " + earlier + "."));
    page.list(items);
  }

  private static String code(String text) {
    return "`" + text.replace(", ", "`, `") + "`";
  }

  private static String link(String heading) {
    return "[" + code(heading) + "](#" + heading.replace(' ', '-') + ")";
  }
}
