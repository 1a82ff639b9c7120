package org.cbo4j.cli.internal.command;

import java.util.Optional;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Model;
import org.cbo4j.Objective;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.option.Problem;
import org.cbo4j.cli.internal.option.RunOptions;
import org.cbo4j.cli.internal.option.SaveOption;
import org.cbo4j.cli.internal.output.Outcome;
import org.cbo4j.cli.internal.output.PdeFigures;
import org.cbo4j.cli.internal.output.SolutionSummary;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.ParsedCommand.Origin;
import org.cbo4j.cli.internal.session.Session;
import org.cbo4j.pde.Collocation;
import org.cbo4j.pde.DeepRitz;
import org.cbo4j.pde.Equation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the run that all equations share. */
final class PdeTraining {
  @Option(
      names = "--network",
      paramLabel = "SPEC",
      description =
          "The network, such as 'mlp(hidden=[20], activation=relu)'. By default it is chosen for the equation.")
  String network = "mlp";

  @Mixin SaveOption save = new SaveOption();
  @Mixin RunOptions options = new RunOptions();

  /** Solves and returns the exit status. The result echoes the statement as its equation. */
  int run(Equation equation, Spec statement, PdeFigures figures, Session session, Catalog catalog) {
    if (options.maximize) {
      throw new InvalidInputException("the solution has the least energy; leave out --maximize");
    }
    save.check(options.startFrom);
    Spec shape = Spec.parse(network);
    PdeMethod method =
        collocates(equation, statement, shape, session, catalog)
            ? new PdeMethod.ByCollocation(Collocation.of(equation, shape, catalog))
            : PdeMethod.ByEnergy.of(DeepRitz.of(equation, shape, catalog), options, catalog);
    Objective objective = method.objective();
    int status =
        new Runner(session, options)
            .run(
                method.solver(),
                new Problem(objective, objective.space().orElseThrow()),
                (result, trend) -> {
                  Outcome outcome = method.describe(result, trend);
                  outcome.add("equation", statement.toString(), statement.toString());
                  Model model = method.model(result);
                  if (!options.json || options.report.file != null) {
                    outcome
                        .answer()
                        .addAll(
                            0,
                            new SolutionSummary(figures.box(), model::predictAll, figures.exact())
                                .lines());
                  }
                  outcome.sections().add(() -> figures.blocks(model));
                  save.save(model, outcome, session);
                  return outcome;
                });
    if (!options.json && status == ExitStatus.FINISHED) {
      adviseOnKeeping(session);
    }
    return save.status(status);
  }

  private static void adviseOnKeeping(Session session) {
    if (!session.parsedCommand().wasGiven("--report")) {
      session.tell("to draw the solution, add --report u.html");
    }
    if (!session.parsedCommand().wasGiven("--save")) {
      session.tell("to evaluate it anywhere, add --save u.json and use 'cbo predict'");
    }
  }

  /**
   * A stored or a named optimizer decides the method. Otherwise collocation serves where it can.
   */
  private boolean collocates(
      Equation equation, Spec statement, Spec shape, Session session, Catalog catalog) {
    String named =
        session.parsedCommand().origin().map(Origin::optimizer).orElse(options.optimizer);
    if (named != null) {
      boolean collocation = named.strip().matches("collocation\\s*(\\(.*)?");
      if (collocation && options.startFrom != null) {
        throw new InvalidInputException("collocation takes no start; leave out --start-from");
      }
      return collocation;
    }
    if (statement.name().equals("singular")) {
      return false;
    }
    Optional<String> obstacle =
        options.startFrom != null
            ? Optional.of("--start-from gives weights to train")
            : Collocation.obstacle(equation, shape, catalog);
    obstacle.ifPresent(
        reason ->
            session.tell(
                reason + ", so the network is trained on the energy: expect two or three digits"));
    return obstacle.isEmpty();
  }
}
