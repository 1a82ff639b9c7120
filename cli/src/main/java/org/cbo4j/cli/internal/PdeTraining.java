package org.cbo4j.cli.internal;

import com.google.inject.Injector;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Model;
import org.cbo4j.Objective;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.figures.PdeFigures;
import org.cbo4j.pde.DeepRitz;
import org.cbo4j.pde.Equation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the run that all equations share. */
final class PdeTraining {
  @Option(
      names = "--network",
      paramLabel = "SPEC",
      description = "The network, such as 'mlp(hidden=[20], activation=relu)'.")
  String network = "mlp";

  @Mixin SaveOption save = new SaveOption();
  @Mixin RunOptions options = new RunOptions();

  /** Trains and returns the exit status. The result echoes the statement as its objective. */
  int run(Equation equation, Spec statement, PdeFigures figures, Session session, Injector parts) {
    if (options.maximize) {
      throw new InvalidInputException("the solution has the least energy; leave out --maximize");
    }
    save.check(options.startFrom);
    DeepRitz job = DeepRitz.of(equation, Spec.parse(network), parts.getInstance(Catalog.class));
    options.complete(job::optimizer, job::steps);
    Objective objective = job.objective();
    return save.status(
        new Runner(session, options)
            .run(
                parts.getInstance(Solver.Builder.class),
                new Problem(objective, objective.space().orElseThrow()),
                result -> {
                  Outcome outcome = Outcome.ofTraining(result, job.network().spec());
                  outcome.add("equation", statement.toString(), statement.toString());
                  job.accuracy(result.x())
                      .ifPresent(errors -> outcome.addErrors(errors, "on fresh points"));
                  Model model = job.model(result.x());
                  outcome.sections().add(() -> figures.blocks(model));
                  save.save(model, outcome, session);
                  return outcome;
                }));
  }
}
