package org.cbo4j.cli.internal.command;

import java.util.Arrays;
import org.cbo4j.SearchSpace;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.help.TrainingHelp;
import org.cbo4j.cli.internal.output.PdeFigures;
import org.cbo4j.cli.internal.session.Session;
import org.cbo4j.pde.Equation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "singular",
    description =
        "Solve the Adam-CBO paper's equation, whose solution is the sum of sqrt|xi| on [-1, 1]^D.",
    customSynopsis = "cbo pde singular [OPTIONS]",
    modelTransformer = TrainingHelp.class,
    footer = {
      "",
      "Examples:",
      "  cbo pde singular --optimizer adam --network 'mlp(activation=relu)'",
      "  cbo pde singular --max-time 1m --save u.json"
    })
final class SingularCommand extends Subcommand {
  @Option(names = "--dim", paramLabel = "D", description = "The dimension; by default 2.")
  int dimension = 2;

  @Mixin PdeTraining training = new PdeTraining();

  @Override
  int run(Session session, Catalog catalog) {
    Spec statement = Spec.of("singular").with("dim", dimension);
    Equation equation = Equation.singular(dimension);
    PdeFigures figures =
        new PdeFigures(
            SearchSpace.box(dimension, -1, 1),
            x -> Arrays.stream(x).map(Math::abs).map(Math::sqrt).sum());
    return training.run(equation, statement, figures, session, catalog);
  }
}
