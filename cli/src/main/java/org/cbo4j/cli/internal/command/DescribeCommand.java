package org.cbo4j.cli.internal.command;

import java.util.List;
import org.cbo4j.InvalidInputException;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.catalog.Provider;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.help.TextLayout;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.Session;
import org.cbo4j.internal.shared.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "describe",
    description = "Show a component's parameters, with their ranges and defaults.",
    footer = {"", "Example:", "  cbo describe adam-cbo"})
final class DescribeCommand extends Subcommand {
  @Parameters(paramLabel = "NAME", description = "A name from 'cbo list'.")
  String name = "";

  @Override
  int run(Session session, Catalog catalog) {
    List<Provider<?>> all = catalog.providers();
    String wanted = Spec.parse(name).name();
    List<Provider<?>> found =
        all.stream().filter(provider -> provider.name().equals(wanted)).toList();
    if (found.isEmpty()) {
      throw new InvalidInputException(
          Messages.unknown(
              "name", wanted, all.stream().map(Provider::name).toList(), "'cbo list' shows all"));
    }
    TextLayout page = new TextLayout(session.width());
    found.forEach(provider -> describe(provider, page));
    session.out().print(page);
    return ExitStatus.FINISHED;
  }

  private static void describe(Provider<?> provider, TextLayout page) {
    page.paragraph(provider.name() + " (" + provider.kindName() + "): " + provider.summary());
    provider.origin().ifPresent(origin -> page.hanging("from ", 5, origin.toString()));
    page.blankLine();
    int column = page.column(provider.parameters().stream().map(Parameter::name).toList());
    for (Parameter<?> parameter : provider.parameters()) {
      page.entry(parameter.name(), column, parameter.summary());
      page.entry(
          "",
          column,
          parameter.allowed()
              + "; "
              + parameter.defaultValue().map(value -> "default: " + value).orElse("required"));
    }
    if (provider.parameters().isEmpty()) {
      page.paragraph("It has no parameters.");
    }
  }
}
