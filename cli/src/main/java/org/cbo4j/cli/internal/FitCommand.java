package org.cbo4j.cli.internal;

import com.google.inject.Injector;
import java.util.List;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Model;
import org.cbo4j.Objective;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.table.Table;
import org.cbo4j.internal.Messages;
import org.cbo4j.internal.Numbers;
import org.cbo4j.nn.FittedNetwork;
import org.cbo4j.nn.NetworkFit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Fit a network to a table, and judge it on rows that it has not seen.",
    customSynopsis = "cbo fit DATA --network SPEC [OPTIONS]",
    modelTransformer = TrainingHelp.class,
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  cbo fit data.csv --network mlp --save model.json",
      "  cbo fit data.csv --network 'mlp(hidden=[20, 20], activation=tanh)' --response yield",
      "  cbo fit data.csv --network mlp --input time --input dose --optimizer adam"
    })
final class FitCommand extends Subcommand {
  @Parameters(paramLabel = "DATA", description = "A table; - reads standard input.")
  String data = "";

  @Option(
      names = "--network",
      paramLabel = "SPEC",
      description = "The network, such as 'mlp(hidden=[10, 10], activation=sigmoid)'.")
  @Nullable String network;

  @Mixin FitColumns columns = new FitColumns();

  @Option(
      names = "--hold-out",
      paramLabel = "SHARE",
      description = "The share of the rows that only judge the network. By default 0.2.")
  @Nullable Double holdOut;

  @Mixin SaveOption save = new SaveOption();
  @Mixin RunOptions options = new RunOptions();

  @Override
  int run(Session session, Injector parts) {
    if (network == null) {
      throw new InvalidInputException("say what to fit, as with --network mlp");
    }
    if (options.maximize) {
      throw new InvalidInputException("a fit seeks the least error; leave out --maximize");
    }
    save.check(data, options.startFrom);
    return save.status(fitNetwork(network, session, parts));
  }

  private int fitNetwork(String spec, Session session, Injector parts) {
    NetworkFit.Builder builder =
        NetworkFit.builder().catalog(parts.getInstance(Catalog.class)).network(spec);
    if (holdOut != null) {
      builder.holdOut(holdOut);
    }
    Table table = session.job().admit(session.readTable(data));
    columns.applyTo(builder, table, session::tell);
    NetworkFit fit = builder.build();
    options.complete(fit::optimizer, fit::steps);
    Objective objective = fit.objective();
    return new Runner(session, options)
        .run(
            parts.getInstance(Solver.Builder.class),
            new Problem(objective, objective.space().orElseThrow()),
            result -> {
              FittedNetwork fitted = fit.fitted(result);
              Outcome outcome = describe(fitted, fit.network().spec(), table);
              save.save(fitted.model(), outcome, session);
              return outcome;
            });
  }

  private static Outcome describe(FittedNetwork fitted, Spec network, Table table) {
    Model model = fitted.model();
    int heldOut = fitted.heldOutRows().length;
    Outcome outcome = Outcome.ofTraining(fitted.result(), network);
    String inputs = Messages.list(model.inputs().stream().map(Messages::quote).toList());
    outcome.add("inputs", model.inputs(), inputs);
    outcome.add("response", model.response(), Messages.quote(model.response()));
    outcome.json().put("rows", table.rows());
    outcome.json().put("held_out", heldOut);
    double training = fitted.trainingAccuracy().l2Error();
    outcome.json().put("training_l2_error", training);
    String trained = ", relative, on " + (table.rows() - heldOut) + " rows";
    outcome.summary().add(0, List.of("training", Numbers.format(training, 4) + trained));
    String where = "on " + heldOut + " held-out " + (heldOut == 1 ? "row" : "rows");
    fitted
        .heldOutRSquared()
        .ifPresent(
            share -> {
              outcome.json().put("r_squared", share);
              outcome
                  .summary()
                  .add(0, List.of("r_squared", Numbers.format(share, 7) + " " + where));
            });
    fitted
        .heldOutAccuracy()
        .ifPresentOrElse(
            errors -> outcome.addErrors(errors, where),
            () -> outcome.summary().add(0, List.of("l2_error", "unknown: no row is held out")));
    return outcome;
  }
}
