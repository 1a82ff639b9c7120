package org.cbo4j.cli.internal.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cbo4j.InvalidInputException;
import org.cbo4j.internal.shared.CompleteRows;
import org.cbo4j.internal.shared.Messages;

/** The rows of a table that have a value in each column that is needed, indexed from 0. */
public final class UsableRows {
  private final Places places;
  private final List<String> labels;
  private final Map<Integer, double[]> columns = new LinkedHashMap<>();
  private final CompleteRows rows;

  /** Fails if a needed column holds text. */
  public UsableRows(Table table, List<Integer> needed) {
    places = table.places();
    labels = table.labels();
    needed.forEach(column -> columns.computeIfAbsent(column, table::numbersOrNaN));
    rows =
        new CompleteRows(needed.isEmpty() ? List.of(new double[table.rows()]) : columns.values());
  }

  /** Returns the rows for a fit, and tells which ones are left out. Fails if that is all. */
  public static UsableRows forFit(Table table, List<Integer> needed, Consumer<String> notes) {
    UsableRows usable = new UsableRows(table, needed);
    if (usable.count() == 0) {
      throw new InvalidInputException(
          table.source() + ": every row has " + usable.gaps() + ", so nothing is left to fit");
    }
    usable.noteSkipped("left out", notes);
    return usable;
  }

  /** Counts and names the other rows, if there are any, and says what becomes of them. */
  public void noteSkipped(String fate, Consumer<String> notes) {
    List<Integer> lines = skippedLines();
    if (!lines.isEmpty()) {
      notes.accept(
          places.source()
              + ": "
              + lines.size()
              + " of "
              + places.lines().size()
              + " rows "
              + fate
              + " for "
              + gaps()
              + ": "
              + Lines.list(lines));
    }
  }

  /** Names the other rows and what they lack. */
  public String describeSkipped() {
    return Lines.list(skippedLines()) + ", for " + gaps();
  }

  private String gaps() {
    return "a missing value in "
        + Messages.list(
            columns.entrySet().stream()
                .filter(column -> Arrays.stream(column.getValue()).anyMatch(Double::isNaN))
                .map(column -> Messages.quote(labels.get(column.getKey())))
                .toList());
  }

  /** Returns the number of usable rows. */
  public int count() {
    return rows.count();
  }

  /** Returns a needed column's numbers, which no one may write to. */
  public double[] numbers(int column) {
    return rows.select(Objects.requireNonNull(columns.get(column)));
  }

  /** Returns the needed columns in their order, indexed [row][column]. */
  public double[][] points() {
    return Table.byRow(count(), columns.values().stream().map(rows::select).toList());
  }

  /** Returns a row's index in the whole table. */
  public int indexOf(int row) {
    return rows.indexOf(row);
  }

  /** Returns the number of a row's line in the file. */
  public int lineOf(int row) {
    return places.lines().getInt(indexOf(row));
  }

  /** Returns a cell's file, line and column, for messages. */
  public String placeOf(int row, int column) {
    return places.at(lineOf(row), column);
  }

  /** Returns the line numbers of the rows that lack a value. */
  public List<Integer> skippedLines() {
    return Arrays.stream(rows.skipped()).mapToObj(places.lines()::getInt).toList();
  }
}
