package org.cbo4j.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Provider;
import org.cbo4j.cli.internal.help.TextLayout;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.Session;
import picocli.CommandLine.Command;

@Command(
    name = "list",
    description = "List the objectives, optimizers and other components.",
    footer = {"", "Example:", "  cbo list"})
final class ListCommand extends Subcommand {
  @Override
  int run(Session session, Catalog catalog) {
    TextLayout page = new TextLayout(session.width());
    byKind(catalog)
        .forEach(
            (kind, providers) -> {
              page.paragraph(kind);
              int column = page.column(providers.stream().map(Provider::name).toList());
              providers.forEach(
                  part -> page.entry(part.name(), column, part.summary() + origin(part)));
              page.blankLine();
            });
    List<Path> plugins =
        catalog.providers().stream()
            .filter(provider -> !provider.pluginJars().isEmpty())
            .flatMap(provider -> provider.origin().stream())
            .distinct()
            .toList();
    if (!plugins.isEmpty()) {
      page.paragraph("plugins");
      plugins.forEach(jar -> page.hanging("  ", 4, jar.normalize().toString()));
      page.blankLine();
    }
    page.paragraph("'cbo describe NAME' shows the parameters of one.");
    session.out().print(page);
    return ExitStatus.FINISHED;
  }

  static Map<String, List<Provider<?>>> byKind(Catalog catalog) {
    Map<String, List<Provider<?>>> byKind = new LinkedHashMap<>();
    for (Provider<?> provider : catalog.providers()) {
      byKind.computeIfAbsent(provider.kindName(), kind -> new ArrayList<>()).add(provider);
    }
    return byKind;
  }

  /** Names the JAR of whatever is not built in. */
  private static String origin(Provider<?> provider) {
    String file = provider.origin().map(Path::getFileName).map(Path::toString).orElse("class path");
    return file.startsWith("cbo4j-") && provider.pluginJars().isEmpty() ? "" : " [" + file + "]";
  }
}
