package org.cbo4j.cli.internal.command;

import java.util.concurrent.Callable;
import org.cbo4j.InvalidInputException;
import picocli.CommandLine.Command;

@Command(
    name = "pde",
    description = "Solve an elliptic partial differential equation with a neural network.",
    subcommands = {PoissonCommand.class, SingularCommand.class},
    footer = {
      "",
      "Examples:",
      "  cbo pde poisson --dim 1 --source 'sin(pi*x1)'",
      "  cbo help pde poisson"
    })
final class PdeCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new InvalidInputException("give an equation, poisson or singular; see 'cbo pde --help'");
  }
}
