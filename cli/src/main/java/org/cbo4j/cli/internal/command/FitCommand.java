package org.cbo4j.cli.internal.command;

import java.util.List;
import java.util.function.Function;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Model;
import org.cbo4j.Objective;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.fit.FitColumns;
import org.cbo4j.cli.internal.fit.ModelNames;
import org.cbo4j.cli.internal.fit.ModelOutcome;
import org.cbo4j.cli.internal.help.TrainingHelp;
import org.cbo4j.cli.internal.option.Problem;
import org.cbo4j.cli.internal.option.RunOptions;
import org.cbo4j.cli.internal.option.SaveOption;
import org.cbo4j.cli.internal.option.SpaceOptions;
import org.cbo4j.cli.internal.output.FitFigures;
import org.cbo4j.cli.internal.output.Outcome;
import org.cbo4j.cli.internal.output.Verdict;
import org.cbo4j.cli.internal.session.Session;
import org.cbo4j.cli.internal.table.Table;
import org.cbo4j.cli.internal.table.UsableRows;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.nn.FittedNetwork;
import org.cbo4j.nn.NetworkFit;
import org.cbo4j.objectives.FittedModel;
import org.cbo4j.objectives.ModelFit;
import org.cbo4j.report.figure.Block;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Fit a formula or a neural network to a table.",
    customSynopsis = {
      "cbo fit DATA --model FORMULA [--var NAME=START]... [OPTIONS]",
      "cbo fit DATA --network SPEC [OPTIONS]"
    },
    modelTransformer = TrainingHelp.OnATable.class,
    footer = {
      "",
      "Examples:",
      "  printf 'x,y\\n1,2.1\\n2,3.9\\n3,6.2\\n4,7.8\\n' > data.csv",
      "  cbo fit data.csv --model 'y = a*x + b'",
      "  cbo fit data.csv --model 'y = a*x^b' --var a=2 --var b=0:3 --report fit.html",
      "  cbo fit data.csv --network 'mlp(hidden=[5])' --response y --save model.json"
    })
final class FitCommand extends Subcommand {
  @Parameters(
      paramLabel = "DATA",
      description = "A table, such as a CSV file; - reads standard input.")
  String data = "";

  @Option(
      names = "--model",
      paramLabel = "FORMULA",
      description =
          "An equation such as 'log(y) = a - b*x'. With no --var, each name that is not a column is a parameter to fit.")
  @Nullable String model;

  @Mixin SpaceOptions parameters = new SpaceOptions();

  @Option(
      names = "--sigma",
      paramLabel = "COLUMN",
      description =
          "With --model: the column of known standard deviations of the left side. They weight the rows, and the standard errors are not rescaled by the scatter.")
  @Nullable String sigma;

  @Option(
      names = "--robust",
      description =
          "With --model: leave out outliers (wild rows), up to a quarter of the rows, and name them.")
  boolean robust;

  @Option(
      names = "--network",
      paramLabel = "SPEC",
      description = "A neural network, such as mlp or 'mlp(hidden=[10, 10], activation=sigmoid)'.")
  @Nullable String network;

  @Mixin FitColumns columns = new FitColumns();

  @Option(
      names = "--hold-out",
      paramLabel = "SHARE",
      description =
          "With --network: the share of the rows kept out of training, to measure the error. By default 0.2.")
  @Nullable Double holdOut;

  @Mixin SaveOption save = new SaveOption();
  @Mixin RunOptions options = new RunOptions();

  @Override
  int run(Session session, Catalog catalog) {
    if (options.maximize) {
      throw new InvalidInputException("a fit seeks the least error; leave out --maximize");
    }
    save.check(data, options.startFrom);
    if (model != null && network == null) {
      return save.status(fitModel(model, session, catalog));
    }
    if (network != null && model == null) {
      return save.status(fitNetwork(network, session, catalog));
    }
    throw new InvalidInputException(
        "say what to fit, with either --model 'y = a*x + b' or --network mlp");
  }

  private int fitModel(String text, Session session, Catalog catalog) {
    if (holdOut != null || columns.response != null || !columns.inputs.isEmpty()) {
      throw new InvalidInputException(
          "--model names its own columns and uses every row;"
              + " leave out --response, --input and --hold-out");
    }
    if (parameters.dimension().isPresent() || options.noisy) {
      throw new InvalidInputException("--dim and --noisy do not apply to --model; leave them out");
    }
    parameters.requireContinuous(
        "a fit and its standard errors need continuous parameters, so fit once for each fixed value, as in n=2:2");
    ModelFit.Builder builder = ModelFit.builder(text).robust(robust);
    UsableRows rows =
        ModelNames.bind(text, sigma, builder, session.readTable(data), parameters, session::tell);
    ModelFit fit = builder.build();
    Solver.Builder solver = Solver.builder().catalog(catalog);
    if (options.optimizer == null && options.startFrom == null) {
      fit.configure(solver);
    } else {
      solver.optimizer("least-squares");
    }
    Objective objective = fit.objective();
    return new Runner(session, options)
        .run(
            solver,
            new Problem(objective, objective.space().orElseThrow()),
            (result, trend) -> {
              FittedModel fitted = fit.fitted(result);
              Outcome outcome = ModelOutcome.of(fitted, objective);
              addSkipped(rows, outcome);
              if (robust) {
                ModelOutcome.addWildRows(fitted, rows, outcome, session::tell);
              }
              save.save(fitted.model(), outcome, session);
              return outcome.conclude(Verdict.ofFit(result, trend));
            });
  }

  private int fitNetwork(String spec, Session session, Catalog catalog) {
    if (!parameters.names().isEmpty()
        || parameters.bounds != null
        || parameters.dimension != null) {
      throw new InvalidInputException(
          "--var, --bounds and --dim do not apply to --network; leave them out");
    }
    if (sigma != null || robust) {
      throw new InvalidInputException(
          "--sigma and --robust do not apply to --network; leave them out");
    }
    NetworkFit.Builder builder = NetworkFit.builder().catalog(catalog).network(spec);
    if (holdOut != null) {
      builder.holdOut(holdOut);
    }
    Table table = session.readTable(data).parse(columns.sought());
    UsableRows rows = columns.applyTo(builder, table, session::tell);
    NetworkFit fit = builder.build();
    options.complete(fit::optimizer, fit::steps);
    Objective objective = fit.objective();
    return new Runner(session, options)
        .run(
            Solver.builder().catalog(catalog),
            new Problem(objective, objective.space().orElseThrow()),
            (result, trend) -> {
              FittedNetwork fitted = fit.fitted(result);
              Outcome outcome = describe(fitted, fit.network().spec(), rows.count());
              addSkipped(rows, outcome);
              outcome.sections().add(() -> draw(fitted, table, rows));
              save.save(fitted.model(), outcome, session);
              return outcome.conclude(Verdict.ofTraining(result, trend));
            });
  }

  private static void addSkipped(UsableRows rows, Outcome outcome) {
    List<Integer> lines = rows.skippedLines();
    outcome.json().put("skipped_rows", lines);
    if (!lines.isEmpty()) {
      outcome.answer().add(List.of("left out", rows.describeSkipped()));
    }
  }

  private static List<Block> draw(FittedNetwork fitted, Table table, UsableRows rows) {
    Model model = fitted.model();
    Function<String, double[]> column = name -> rows.numbers(FitColumns.find(table, name));
    return new FitFigures(
            model, column.apply(model.response()), fitted.predictions(), fitted.heldOutRows())
        .blocks(j -> column.apply(model.inputs().get(j)));
  }

  private static Outcome describe(FittedNetwork fitted, Spec network, int rows) {
    Model model = fitted.model();
    int heldOut = fitted.heldOutRows().length;
    Outcome outcome = Outcome.ofTraining(fitted.result(), network);
    String inputs = Messages.list(model.inputs().stream().map(Messages::quote).toList());
    outcome.add("inputs", model.inputs(), inputs);
    outcome.add("response", model.response(), Messages.quote(model.response()));
    outcome.json().put("rows", rows);
    outcome.json().put("held_out", heldOut);
    double training = fitted.trainingAccuracy().l2Error();
    outcome.json().put("training_l2_error", training);
    String trained = ", relative, on " + (rows - heldOut) + " rows";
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
