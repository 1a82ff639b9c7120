package org.cbo4j.cli.internal.table;

import com.fasterxml.jackson.core.io.NumberInput;

/**
 * Reads a cell such as -2.5 or 1,5e-8 where it stands in a text, to the same bits as {@link
 * DecimalMark#parse}. It knows only these commonest forms, and keeps the last number that it read.
 */
final class PlainNumber {
  private static final int LONGEST = 40;

  // A double holds these powers and so many digits exactly, so one operation rounds correctly.
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private final char[] cell = new char[LONGEST + 1];
  private double value;
  private char mark;
  private double grouped;

  /** Returns whether the cell is a finite number in one of the known forms. */
  boolean read(String text, int from, int to) {
    int length = to - from;
    if (length == 0 || length > LONGEST) {
      return false;
    }
    text.getChars(from, to, cell, 0);
    cell[length] = 0;
    int first = isSign(cell[0]) ? 1 : 0;
    int i = first;
    long digits = 0;
    for (; isDigit(cell[i]); i++) {
      digits = 10 * digits + (cell[i] - '0');
    }
    int whole = i - first;
    int decimals = 0;
    mark = 0;
    if ((cell[i] == '.' || cell[i] == ',') && isDigit(cell[i + 1])) {
      mark = cell[i];
      cell[i++] = '.';
      for (; isDigit(cell[i]); i++, decimals++) {
        digits = 10 * digits + (cell[i] - '0');
      }
    }
    int count = whole + decimals;
    if (count == 0) {
      return false;
    }
    double signed = cell[0] == '-' ? -(double) digits : (double) digits;
    boolean groups = i == length && decimals == 3 && whole > 0 && whole <= 3 && cell[first] != '0';
    grouped = groups ? signed : Double.NaN;
    int power = i == length ? -decimals : exponent(i, length) - decimals;
    if (Math.abs(power) > 1000) {
      return false;
    }
    if (count <= EXACT_DIGITS && Math.abs(power) < POWERS.length) {
      value = power < 0 ? signed / POWERS[-power] : signed * POWERS[power];
    } else {
      value = NumberInput.parseDouble(cell, 0, length, true);
    }
    return Double.isFinite(value);
  }

  /** Returns the exponent that the rest of the cell is, or a huge one if it is none. */
  private int exponent(int from, int to) {
    int first = isSign(cell[from + 1]) ? from + 2 : from + 1;
    int i = first;
    int exponent = 0;
    for (; i < first + 3 && isDigit(cell[i]); i++) {
      exponent = 10 * exponent + (cell[i] - '0');
    }
    if ((cell[from] != 'e' && cell[from] != 'E') || i == first || i < to) {
      return Integer.MAX_VALUE;
    }
    return cell[from + 1] == '-' ? -exponent : exponent;
  }

  private static boolean isSign(char c) {
    return c == '-' || c == '+';
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Returns the value with a given decimal mark, or NaN if it has none with that one. */
  double value(DecimalMark decimal) {
    return mark == 0 || shows(decimal) ? value : grouped;
  }

  /** Returns whether the mark's character occurs in the cell. */
  boolean shows(DecimalMark decimal) {
    return mark == decimal.character();
  }
}
