package org.cbo4j.cli.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to write a fraction. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final char MINUS_SIGN = 0x2212;

  private final char mark;
  private final Pattern plain;
  private final Pattern grouped;

  DecimalMark(char mark, char thousands) {
    this.mark = mark;
    // Fortran prints "5." for 5.0, but "5," is a cell and its separator.
    String fraction = "[" + mark + "]\\d" + (mark == '.' ? "*+" : "++");
    plain =
        Pattern.compile("[-+]?(\\d++(" + fraction + ")?|[" + mark + "]\\d++)([eEdD][-+]?\\d++)?");
    grouped =
        Pattern.compile(
            "[-+]?[1-9]\\d{0,2}(["
                + thousands
                + "'\\u2019\\h])\\d{3}(\\1\\d{3}){0,5}("
                + fraction
                + ")?");
  }

  /** Returns a number such as -2.5, 1e-8 or 1.0D+03, or NaN if the text is none. */
  public double parse(String text) {
    String signed = text.replace(MINUS_SIGN, '-');
    if (!plain.matcher(signed).matches()) {
      return Double.NaN;
    }
    return Double.parseDouble(signed.replace(mark, '.').replace('D', 'e').replace('d', 'e'));
  }

  /** Like {@link #parse}, and allows groups of thousands. */
  double parseCell(String cell) {
    double value = parse(cell);
    if (!Double.isNaN(value)) {
      return value;
    }
    Matcher groups = grouped.matcher(cell.replace(MINUS_SIGN, '-'));
    return groups.matches() ? parse(cell.replace(groups.group(1), "")) : Double.NaN;
  }

  char character() {
    return mark;
  }

  boolean occursIn(String cell) {
    return cell.indexOf(mark) >= 0;
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(POINT.parseCell(cell)) || !Double.isNaN(COMMA.parseCell(cell));
  }
}
