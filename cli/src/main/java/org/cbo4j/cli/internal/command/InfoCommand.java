package org.cbo4j.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.cbo4j.backend.Backend;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.cli.internal.output.Columns;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.Session;
import org.cbo4j.internal.shared.Backends;
import picocli.CommandLine.Command;

@Command(
    name = "info",
    description = "Show the versions, cores, memory and backend in use.",
    footer = {"", "Example:", "  cbo info"})
final class InfoCommand extends Subcommand {
  @Override
  int run(Session session, Catalog catalog) {
    Runtime runtime = Runtime.getRuntime();
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("cbo4j", CboCommand.Version.number()));
    lines.add(List.of("java", Runtime.version() + ", " + System.getProperty("java.home")));
    lines.add(List.of("cores", Integer.toString(runtime.availableProcessors())));
    lines.add(List.of("heap", "at most " + (runtime.maxMemory() >> 20) + " MB"));
    session.pluginPath().forEach(folder -> lines.add(List.of("plugins", folder.toString())));
    lines.add(
        List.of(
            "backend",
            Backends.choose(catalog, "auto").name() + ", the fastest that can run here"));
    for (Backend backend : Backends.ranked(catalog)) {
      lines.add(
          List.of(
              "  " + backend.name(),
              backend
                  .obstacle()
                  .map(why -> "cannot run: " + why)
                  .or(() -> Backends.whySlow(backend).map(why -> "slow here: " + why))
                  .orElseGet(backend::description)));
    }
    Columns.print(lines, session.out());
    return ExitStatus.FINISHED;
  }
}
