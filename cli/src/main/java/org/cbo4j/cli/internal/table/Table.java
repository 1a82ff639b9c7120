package org.cbo4j.cli.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.internal.shared.Messages;
import org.jspecify.annotations.Nullable;

/**
 * At least one row of cells, with or without a header. A column may hold anything until it is asked
 * for as numbers. Rows and columns are indexed from 0, and messages count from 1.
 */
public final class Table {
  private final String source;
  private final Separator separator;
  private final @Nullable Header header;
  private final List<String> units;
  private final List<Column> columns;
  private final Lines lines;
  private final Layout layout;
  private final BitSet irregular;
  private final List<String> labels;
  private final Map<String, List<Integer>> byFoldedName = new HashMap<>();
  private final DecimalMark decimalMark;

  Table(
      String source,
      Separator separator,
      @Nullable Header header,
      List<String> units,
      List<Column> columns,
      Lines lines,
      Layout layout,
      BitSet irregular) {
    this.source = source;
    this.separator = separator;
    this.header = header;
    this.columns = columns;
    this.lines = lines;
    this.layout = layout;
    this.units = units;
    this.irregular = irregular;
    labels =
        header == null
            ? IntStream.rangeClosed(1, columns.size()).mapToObj(n -> "x" + n).toList()
            : header.names();
    for (int j = 0; j < names().size(); j++) {
      byFoldedName.computeIfAbsent(fold(names().get(j)), name -> new ArrayList<>()).add(j);
    }
    decimalMark =
        columns.stream()
            .flatMap(column -> column.provenMark().stream())
            .findFirst()
            .orElse(separator == Separator.SEMICOLON ? DecimalMark.COMMA : DecimalMark.POINT);
  }

  /** Returns the file's name, for messages. */
  public String source() {
    return source;
  }

  /** Returns the number of rows, without the header. */
  public int rows() {
    return layout.to() - layout.from();
  }

  /** Returns the names in the header, or none if there is no header. */
  public List<String> names() {
    return header == null ? List.of() : header.names();
  }

  /** Returns the names in the header, or x1, x2 and so on if there is none. */
  public List<String> labels() {
    return labels;
  }

  /** Returns the columns that hold at least one number. */
  public List<Integer> numericColumns() {
    return columnsThat(Column::holdsNumbers);
  }

  /** Like {@link #numericColumns}, without those that hold more texts than numbers. */
  public List<Integer> mostlyNumericColumns() {
    return columnsThat(Column::holdsMostlyNumbers);
  }

  private List<Integer> columnsThat(Predicate<Column> test) {
    return IntStream.range(0, width()).filter(j -> test.test(columns.get(j))).boxed().toList();
  }

  /** Returns the number of columns. */
  public int width() {
    return columns.size();
  }

  /** Returns whether a column has this name, in any case. */
  public boolean has(String name) {
    return byFoldedName.containsKey(fold(name));
  }

  /** Returns the one column of this name. Case matters only where it tells two columns apart. */
  public int column(String name) {
    List<Integer> alike = byFoldedName.getOrDefault(fold(name), List.of());
    List<Integer> exact = alike.stream().filter(j -> names().get(j).equals(name)).toList();
    List<Integer> found = exact.isEmpty() ? alike : exact;
    if (found.isEmpty()) {
      throw new InvalidInputException(
          source
              + (header == null
                  ? " needs a header that names the column " + Messages.quote(name)
                  : ": " + Messages.unknown("column", name, names())));
    }
    if (found.size() > 1) {
      throw new InvalidInputException(
          source
              + ": columns "
              + (found.get(0) + 1)
              + " and "
              + (found.get(1) + 1)
              + " are both named "
              + Messages.quote(name)
              + "; rename one");
    }
    return found.get(0);
  }

  /** Returns a column's finite numbers, or fails with the place of the first cell that is none. */
  public double[] numbers(int column) {
    return columns.get(column).numbers(decimalMark, line -> place(line, column));
  }

  /** Like {@link #numbers}, with NaN for a missing value. */
  public double[] numbersOrNaN(int column) {
    return columns.get(column).numbersOrNaN(decimalMark, line -> place(line, column));
  }

  /** Returns a cell as text, without quotes and padding. */
  public String text(int row, int column) {
    List<String> cells = separator.split(rowText(row));
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the {@link #numbers} of some columns, indexed [row][column]. */
  public double[][] rowsOf(List<Integer> chosen) {
    return byRow(rows(), chosen.stream().map(this::numbers).toList());
  }

  static double[][] byRow(int count, List<double[]> columns) {
    double[][] rows = new double[count][columns.size()];
    for (int j = 0; j < columns.size(); j++) {
      double[] values = columns.get(j);
      for (int i = 0; i < rows.length; i++) {
        rows[i][j] = values[i];
      }
    }
    return rows;
  }

  /** Returns a cell's file, line and column, for messages. */
  public String placeOf(int row, int column) {
    return place(lineOf(row), column);
  }

  /** Returns the number of the file's line on which a row begins. */
  public int lineOf(int row) {
    return lines.number(layout.from() + row);
  }

  /** Returns the lines between the header and the rows, as they were written. */
  List<String> units() {
    return units;
  }

  /** Returns the header as it was written, if there is one. */
  public Optional<String> headerText() {
    return Optional.ofNullable(header).map(Header::text);
  }

  /** Returns a row as it was written, without its line end. */
  public String rowText(int row) {
    return lines.get(layout.from() + row);
  }

  /** Returns whether a row has one cell for each column, and none that looks like a formula. */
  boolean isPlain(int row) {
    return !irregular.get(row);
  }

  Separator format() {
    return separator;
  }

  /** Returns what to put before a further cell. */
  public String separator() {
    return separator.text();
  }

  /** Returns the decimal mark that the table's numbers show, or else the usual one for its kind. */
  public DecimalMark decimalMark() {
    return decimalMark;
  }

  private String place(int line, int column) {
    return places().at(line, column);
  }

  Places places() {
    return new Places(source, names(), lines.numbers().subList(layout.from(), layout.to()));
  }

  static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }
}
