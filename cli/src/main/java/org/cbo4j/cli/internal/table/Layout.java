package org.cbo4j.cli.internal.table;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the table lies among a file's titles and footnotes. A line that might be a damaged row
 * counts as a row, so that it is reported and not dropped.
 *
 * @param from the index of the first line, which is the header if {@code headed}
 * @param to the index after the last row
 */
record Layout(int from, int to, boolean headed) {
  private static final Pattern MISSING =
      Pattern.compile("(?i)[-+]?(nan|inf|infinity)|n/?a|null|none|#[A-Z/0]++[!?]?|[-?.]");
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");

  static Layout find(Lines lines, Dialect dialect) {
    IntFunction<List<String>> cells = index -> dialect.separator().split(lines.get(index));
    int sound =
        IntStream.range(0, lines.size())
            .filter(i -> isSoundRow(cells.apply(i), dialect))
            .findFirst()
            .orElse(0);
    int to = lines.size();
    while (to > sound + 1 && isFootnote(cells.apply(to - 1), dialect)) {
      to--;
    }
    for (int i = sound - 1; i >= 0; i--) {
      if (isHeader(cells.apply(i), dialect)) {
        return new Layout(i, to, true);
      }
    }
    int from =
        IntStream.range(0, sound)
            .filter(i -> mayBeRow(cells.apply(i), dialect))
            .findFirst()
            .orElse(sound);
    return new Layout(from, to, false);
  }

  static boolean isHeader(List<String> cells, Dialect dialect) {
    List<String> overNumbers = dialect.numericCells(cells);
    boolean fits =
        (dialect.separator().isAligned() || dialect.width() == 1)
            ? cells.size() == dialect.width()
            : !isLoneCell(cells);
    return fits
        && overNumbers.stream().noneMatch(DecimalMark::isNumber)
        && overNumbers.stream().anyMatch(cell -> !cell.isEmpty() && !isValue(cell));
  }

  private static boolean isSoundRow(List<String> cells, Dialect dialect) {
    long numbers = dialect.numericCells(cells).stream().filter(DecimalMark::isNumber).count();
    return cells.size() == dialect.width() && 2 * numbers > dialect.numeric().size();
  }

  private static boolean mayBeRow(List<String> cells, Dialect dialect) {
    return isValue(cells.get(0))
        || ((cells.size() == dialect.width() || !dialect.separator().isAligned())
            && cells.stream().anyMatch(Layout::isValue));
  }

  /** A row of totals, or words: a lone "2.5x" or "B7" is more likely what is left of a row. */
  private static boolean isFootnote(List<String> cells, Dialect dialect) {
    if (TOTAL.matcher(cells.get(0)).matches()) {
      return true;
    }
    boolean words = cells.get(0).contains(" ") && Character.isLetter(cells.get(0).charAt(0));
    return dialect.width() > 1 && dialect.numeric().contains(0) && isLoneCell(cells) && words;
  }

  private static boolean isLoneCell(List<String> cells) {
    return cells.stream().skip(1).allMatch(String::isEmpty);
  }

  /** Returns whether a cell is a number or the mark of a missing one. */
  static boolean isValue(String cell) {
    return DecimalMark.isNumber(cell) || MISSING.matcher(cell).matches();
  }
}
