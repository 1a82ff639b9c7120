package org.cbo4j.cli.internal.reproduce.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cbo4j.cli.internal.reproduce.trial.Measures;
import org.cbo4j.cli.internal.reproduce.trial.Trial;

/** The measures of the trials that have finished. */
public record TrialResults(Map<Trial, Measures> byTrial) {
  /** Returns a figure for each finished run of a cell. */
  public double[] values(Cell cell) {
    return of(cell.trials()).stream().mapToDouble(cell.measure()).toArray();
  }

  /** Returns a cell's figure, or NaN if it has no finished run. */
  public double figure(Cell cell) {
    return cell.quantity().summary(values(cell));
  }

  /** Returns the measures of the first finished one of some trials. */
  Optional<Measures> first(List<Trial> trials) {
    return of(trials).stream().findFirst();
  }

  private List<Measures> of(List<Trial> trials) {
    return trials.stream().flatMap(trial -> Stream.ofNullable(byTrial.get(trial))).toList();
  }
}
