package org.cbo4j.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.cli.internal.help.CompletionTable;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * Not picocli's own script: that one hands file names to {@code compgen -W}, which splits and
 * expands them, and it changes the options and aliases of zsh.
 */
@Command(
    name = "completion",
    description = "Print a script that lets the shell complete commands, options and names.",
    customSynopsis = "cbo completion [SHELL] [OPTIONS]",
    footer = {
      "",
      "Example:",
      "  cbo completion bash > cbo.bash",
      "  . ./cbo.bash",
      "",
      "To keep it, add the second line to ~/.bashrc, with the file's full path."
    })
final class CompletionCommand extends Subcommand {
  enum Shell {
    BASH,
    ZSH;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(arity = "0..1", paramLabel = "SHELL", description = "bash (the default) or zsh.")
  Shell shell = Shell.BASH;

  @Override
  int run(Session session, Catalog catalog) {
    CompletionTable table = new CompletionTable(catalog);
    session
        .out()
        .print(
            script("sh").replace("@TABLE@", table.cases(Objects.requireNonNull(command).root())));
    session.out().print("\n" + script(shell.toString()));
    return ExitStatus.FINISHED;
  }

  private static String script(String extension) {
    try {
      return Resources.toString(
          Resources.getResource(CompletionCommand.class, "completion." + extension), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
