package org.cbo4j.cli.internal.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Model;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.Session;
import org.cbo4j.cli.internal.table.SoughtNames;
import org.cbo4j.cli.internal.table.Table;
import org.cbo4j.cli.internal.table.TableFile;
import org.cbo4j.cli.internal.table.TableWriter;
import org.cbo4j.cli.internal.table.UsableRows;
import org.cbo4j.internal.shared.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "predict",
    description = "Print a table again, with a saved model's prediction as its last column.",
    customSynopsis = "cbo predict MODEL POINTS [OPTIONS]",
    footer = {
      "",
      "Examples:",
      "  printf 'x,y\\n1,2.1\\n2,3.9\\n3,6.2\\n4,7.8\\n' > data.csv",
      "  cbo fit data.csv --model 'y = a*x + b' --save model.json",
      "  printf 'x\\n2.5\\n10\\n' > points.csv",
      "  cbo predict model.json points.csv"
    })
final class PredictCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A file that --save wrote.")
  @Nullable Path file;

  @Parameters(
      index = "1",
      paramLabel = "POINTS",
      description = "A table with a column for each of the model's inputs; - reads standard input.")
  String points = "";

  @Override
  int run(Session session, Catalog catalog) {
    Model model = Model.load(Objects.requireNonNull(file), catalog);
    TableFile input = session.readTable(points);
    Table table = input.parse(SoughtNames.of(model.inputs()));
    List<Integer> columns =
        table.names().isEmpty() ? byPosition(model, table, session) : byName(model, table);
    UsableRows rows = new UsableRows(table, columns);
    rows.noteSkipped("left without a prediction", session::tell);
    double[] predictions = model.predictAll(rows.points());
    for (int i = 0; i < predictions.length; i++) {
      if (!Double.isFinite(predictions[i])) {
        session.tell(
            rows.placeOf(i, columns.get(0))
                + ": the prediction is not finite; rows like this one: "
                + Arrays.stream(predictions).filter(value -> !Double.isFinite(value)).count());
        break;
      }
    }
    // Excel needs the mark to read UTF-8.
    session.out().print(input.mark());
    new TableWriter(table, session::tell).printWith("prediction", rows, predictions, session.out());
    return ExitStatus.FINISHED;
  }

  private static List<Integer> byName(Model model, Table table) {
    List<Integer> columns;
    try {
      columns = model.inputs().stream().map(table::column).toList();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          Messages.sentence(String.valueOf(e.getMessage())) + " The model needs " + inputs(model),
          e);
    }
    if (Set.copyOf(columns).size() < columns.size()) {
      throw new InvalidInputException(
          table.source() + " needs a column for each of " + inputs(model) + ", in that case");
    }
    return columns;
  }

  private static List<Integer> byPosition(Model model, Table table, Session session) {
    List<Integer> numeric = table.mostlyNumericColumns();
    if (numeric.size() == model.inputs().size()) {
      if (numeric.size() > 1) {
        session.tell(table.source() + " has no header: read as " + inputs(model));
      }
      return numeric;
    }
    // The table that the model was fitted to, if that had no header either.
    List<String> labels = table.labels();
    if (labels.containsAll(model.inputs()) && labels.contains(model.response())) {
      return model.inputs().stream().map(labels::indexOf).toList();
    }
    throw new InvalidInputException(
        table.source()
            + " has no header and "
            + numeric.size()
            + " columns of numbers, but the model needs "
            + inputs(model)
            + "; name the columns in a first line");
  }

  private static String inputs(Model model) {
    return Messages.list(model.inputs().stream().map(Messages::quote).toList());
  }
}
