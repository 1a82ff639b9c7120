package org.cbo4j.cli.internal.table;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cbo4j.internal.Messages;
import org.cbo4j.internal.Numbers;

/**
 * Prints a table with one more column. A row keeps its text, unless the new cell would stand under
 * another name, or a spreadsheet would run one of its cells.
 */
public final class TableWriter {
  private final Table table;
  private final Consumer<String> notes;
  private final String separator;
  private boolean warned;

  /** Takes what is told of every change to a name or a cell. */
  public TableWriter(Table table, Consumer<String> notes) {
    this.table = table;
    this.notes = notes;
    boolean plainColumn =
        table.format() == Separator.NONE
            && !table.headerText().orElse("").contains(",")
            && IntStream.range(0, table.rows()).noneMatch(i -> table.rowText(i).contains(","));
    separator = plainColumn ? "," : table.separator();
  }

  /** Returns whether a spreadsheet would take a cell for a formula. */
  static boolean isFormula(String cell) {
    return cell.length() > 1 && "=+-@".indexOf(cell.charAt(0)) >= 0 && !Layout.isValue(cell);
  }

  /** Returns text as a cell between commas, which a spreadsheet keeps as text. */
  public static String csvText(String text) {
    return quoted(isFormula(text.strip()) ? "'" + text : text, ",");
  }

  /** Prints the table. The name gets a number if the table has it already. */
  public void printWith(String name, double[] values, PrintWriter out) {
    if (table.headerText().isPresent()) {
      boolean asWritten = table.names().stream().noneMatch(TableWriter::isFormula);
      String header = asWritten ? table.headerText().get() : rewrite(table.names());
      out.print(header + separator + unused(name) + System.lineSeparator());
    }
    for (int i = 0; i < values.length; i++) {
      String row = table.rowText(i);
      String number = Numbers.format(values[i]);
      out.print(table.isPlain(i) ? row : rewrite(table.format().split(row)));
      out.print(separator);
      out.print(
          table.decimalMark() == DecimalMark.COMMA ? quoted(number.replace('.', ',')) : number);
      // Not println, which would flush each row.
      out.print(System.lineSeparator());
    }
    out.flush();
  }

  private String unused(String name) {
    String free = name;
    for (int n = 2; table.has(free); n++) {
      free = name + "_" + n;
    }
    if (!free.equals(name)) {
      notes.accept(table.source() + " has a column " + name + ", so the new one is " + free);
    }
    return free;
  }

  private String rewrite(List<String> cells) {
    return IntStream.range(0, table.width())
        .mapToObj(j -> j < cells.size() ? quoted(asText(cells.get(j))) : "")
        .collect(Collectors.joining(separator));
  }

  private String asText(String cell) {
    if (!isFormula(cell)) {
      return cell;
    }
    if (!warned) {
      warned = true;
      notes.accept(
          table.source()
              + ": cells such as "
              + Messages.quote(cell)
              + " get a leading apostrophe, so that a spreadsheet keeps them as text");
    }
    return "'" + cell;
  }

  private String quoted(String cell) {
    return quoted(cell, separator);
  }

  private static String quoted(String cell, String separator) {
    boolean bare = !cell.contains(separator) && cell.chars().noneMatch(c -> c == '"' || c < ' ');
    return bare ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }
}
