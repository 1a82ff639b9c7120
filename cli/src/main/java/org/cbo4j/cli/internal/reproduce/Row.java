package org.cbo4j.cli.internal.reproduce;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cbo4j.cli.internal.reproduce.experiment.Cell;
import org.cbo4j.cli.internal.reproduce.experiment.TrialResults;
import org.cbo4j.cli.internal.shell.Shell;

/**
 * A cell with what its finished runs gave.
 *
 * @param values a figure for each finished run
 * @param command repeats the cell's first run
 */
record Row(Cell cell, List<Double> values, double measured, List<Double> interval, String command) {
  static final List<String> HEADER =
      List.of("setting", "paper", "measured", "95% interval", "runs");

  private static final String NOTHING = "-";

  static Row of(Cell cell, TrialResults results, Path folder) {
    double[] values = results.values(cell);
    double[] interval = values.length == 0 ? values : cell.quantity().interval(values);
    String command = Shell.line("cbo", cell.trials().get(0).arguments(folder));
    return new Row(
        cell, Doubles.asList(values), results.figure(cell), Doubles.asList(interval), command);
  }

  boolean isComplete() {
    return values.size() == cell.trials().size();
  }

  /** Returns the texts under {@link #HEADER}. */
  List<String> texts() {
    return List.of(
        cell.setting(),
        Double.isNaN(cell.paper()) ? NOTHING : format(cell.paper()),
        values.isEmpty() ? NOTHING : format(measured),
        interval.isEmpty() ? NOTHING : format(interval.get(0)) + " to " + format(interval.get(1)),
        values.size() + (isComplete() ? "" : " of " + cell.trials().size()));
  }

  /** A figure that is missing is NaN, which is written as null. */
  Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("setting", cell.setting());
    json.put("paper", cell.paper());
    json.put("measured", measured);
    json.put("runs", values.size());
    json.put("interval", interval);
    json.put("values", values);
    json.put("command", command);
    return json;
  }

  private String format(double value) {
    return cell.quantity().format(value);
  }
}
