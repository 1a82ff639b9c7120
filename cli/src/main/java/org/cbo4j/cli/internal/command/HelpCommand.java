package org.cbo4j.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.cbo4j.InvalidInputException;
import org.cbo4j.cli.internal.help.HelpPage;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.Session;
import org.cbo4j.cli.internal.session.UsageMessage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@Command(
    name = "help",
    description = "Show a command's options and examples.",
    customSynopsis = "cbo help [COMMAND]",
    footer = {"", "Examples:", "  cbo help fit", "  cbo help pde poisson"})
final class HelpCommand implements Callable<Integer> {
  @CommandLine.Spec @Nullable CommandSpec command;

  @Parameters(paramLabel = "COMMAND", description = "Without one, the commands are listed.")
  List<String> words = new ArrayList<>();

  @Override
  public Integer call() {
    CommandSpec subject = Objects.requireNonNull(command).root();
    Session session = ((CboCommand) subject.userObject()).session();
    for (String word : words) {
      CommandLine next = subject.subcommands().get(word);
      if (next == null) {
        throw new InvalidInputException(UsageMessage.unknownCommand(word, subject));
      }
      subject = next.getCommandSpec();
    }
    session.out().print(HelpPage.of(subject, session.width()));
    return ExitStatus.FINISHED;
  }
}
