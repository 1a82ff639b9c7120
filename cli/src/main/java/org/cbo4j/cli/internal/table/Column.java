package org.cbo4j.cli.internal.table;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cbo4j.InvalidInputException;
import org.cbo4j.internal.shared.Messages;
import org.jspecify.annotations.Nullable;

/** One column, read with both decimal marks at once until its cells rule one out. */
final class Column {
  private final Reading point;
  private final Reading comma;
  private @Nullable Cell firstWithPoint;
  private @Nullable Cell firstWithComma;
  private int firstMissingLine;
  private int numberCells;
  private int textCells;

  record Cell(int line, String text) {}

  private static final class Reading {
    private static final int TRIAL_ROWS = 1000;

    final DecimalMark mark;
    final int rows;
    final DoubleArrayList values = new DoubleArrayList();
    @Nullable Cell fault;

    Reading(DecimalMark mark, int rows) {
      this.mark = mark;
      this.rows = rows;
    }

    void append(double value) {
      // Most readings fail within a few rows, and the others take every row.
      if (values.size() == TRIAL_ROWS) {
        values.ensureCapacity(rows);
      }
      values.add(value);
    }

    /** Returns whether a number is a fault that this reading has yet to note. */
    boolean failsAt(PlainNumber number) {
      return fault == null && Double.isNaN(number.value(mark));
    }

    void add(PlainNumber number) {
      if (fault == null) {
        append(number.value(mark));
      }
    }

    void addMissing() {
      if (fault == null) {
        append(Double.NaN);
      }
    }

    void add(int line, String text) {
      if (fault == null) {
        double value = mark.parseCell(text);
        if (Double.isFinite(value)) {
          append(value);
        } else {
          fault = new Cell(line, text);
          values.clear();
          values.trim();
        }
      }
    }
  }

  Column(int rows) {
    point = new Reading(DecimalMark.POINT, rows);
    comma = new Reading(DecimalMark.COMMA, rows);
  }

  /** Adds a cell's number, or returns false if a message may have to quote the cell. */
  boolean add(PlainNumber number) {
    if (point.failsAt(number)
        || comma.failsAt(number)
        || (firstWithPoint == null && number.shows(DecimalMark.POINT))
        || (firstWithComma == null && number.shows(DecimalMark.COMMA))) {
      return false;
    }
    point.add(number);
    comma.add(number);
    numberCells++;
    return true;
  }

  void add(int line, String text) {
    if (MissingValue.matches(text)) {
      point.addMissing();
      comma.addMissing();
      firstMissingLine = firstMissingLine == 0 ? line : firstMissingLine;
      return;
    }
    point.add(line, text);
    comma.add(line, text);
    if (point.fault == null || comma.fault == null || DecimalMark.isNumber(text)) {
      numberCells++;
    } else if (!Layout.isValue(text)) {
      textCells++;
    }
    if (firstWithPoint == null && DecimalMark.POINT.occursIn(text)) {
      firstWithPoint = new Cell(line, text);
    }
    if (firstWithComma == null && DecimalMark.COMMA.occursIn(text)) {
      firstWithComma = new Cell(line, text);
    }
  }

  boolean holdsNumbers() {
    return numberCells > 0;
  }

  boolean holdsMostlyNumbers() {
    return numberCells > 0 && numberCells >= textCells;
  }

  /** Returns the decimal mark, if just one makes every cell that has a value a number. */
  Optional<DecimalMark> provenMark() {
    if ((point.fault == null) == (comma.fault == null)) {
      return Optional.empty();
    }
    return Optional.of(point.fault == null ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  /**
   * Returns the numbers, with NaN for a missing one.
   *
   * @param usual the decimal mark of the rest of the table
   * @param place names a line of this column in an error
   */
  double[] numbersOrNaN(DecimalMark usual, IntFunction<String> place) {
    if (point.fault != null && comma.fault != null) {
      Cell cell = point.fault.line() > comma.fault.line() ? point.fault : comma.fault;
      throw new InvalidInputException(place.apply(cell.line()) + ": " + complaint(cell.text()));
    }
    Optional<DecimalMark> proven = provenMark();
    Cell doubtful = usual == DecimalMark.POINT ? firstWithComma : firstWithPoint;
    if (proven.isEmpty() && doubtful != null) {
      throw new InvalidInputException(
          place.apply(doubtful.line())
              + ": "
              + Messages.quote(doubtful.text())
              + " may have a decimal mark or a thousands separator; remove the separator, or add a decimal 0");
    }
    return (proven.orElse(usual) == DecimalMark.POINT ? point : comma).values.toDoubleArray();
  }

  /** Like {@link #numbersOrNaN}, and refuses a missing number. */
  double[] numbers(DecimalMark usual, IntFunction<String> place) {
    if (firstMissingLine > 0) {
      throw new InvalidInputException(
          place.apply(firstMissingLine) + ": the number is missing; fill it in or remove the row");
    }
    return numbersOrNaN(usual, place);
  }

  private static String complaint(String text) {
    if (Double.isFinite(DecimalMark.POINT.parseCell(text))
        || Double.isFinite(DecimalMark.COMMA.parseCell(text))) {
      return Messages.quote(text)
          + " has another decimal mark than the rows above; use one throughout";
    }
    return Messages.quote(text) + " is not a finite number; correct it, or start the line with #";
  }
}
