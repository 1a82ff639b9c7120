package org.cbo4j.cli.internal.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/** The cells of one row after another, as places in a text, so that a number needs no string. */
final class RowCells {
  private final Separator separator;
  private final char delimiter;

  /** Where each cell begins and ends. */
  private final IntArrayList bounds = new IntArrayList();

  private String text = "";

  RowCells(Separator separator) {
    this.separator = separator;
    delimiter = separator.text().charAt(0);
  }

  /**
   * Finds the cells that Commons CSV would find in a line. Returns false if the line needs that
   * parser: for quotes that do not enclose a whole cell, or for rare spaces between aligned cells.
   */
  boolean split(String source, int from, int to) {
    text = source;
    bounds.clear();
    return separator.isAligned() ? splitAligned(from, to) : splitDelimited(from, to);
  }

  /** Takes cells that were found elsewhere. */
  void set(List<String> cells) {
    text = String.join("", cells);
    bounds.clear();
    int end = 0;
    for (String cell : cells) {
      bounds.add(end);
      end += cell.length();
      bounds.add(end);
    }
  }

  private boolean splitDelimited(int from, int to) {
    int i = from;
    do {
      int start = i;
      if (i < to && text.charAt(i) == '"') {
        i = text.indexOf('"', start + 1) + 1;
        if (i == 0 || i > to || (i < to && text.charAt(i) != delimiter)) {
          return false;
        }
        add(start + 1, i - 1);
      } else {
        for (char c; i < to && (c = text.charAt(i)) != delimiter; i++) {
          if (c == '"') {
            return false;
          }
        }
        add(start, i);
      }
    } while (i++ < to);
    return true;
  }

  private boolean splitAligned(int from, int to) {
    int start = from;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c == ' ' || c == '\t') {
        boolean gap =
            separator == Separator.SPACES
                || c == '\t'
                || i + 1 == to
                || Separator.isSpace(text.charAt(i + 1));
        if (gap && start < i) {
          add(start, i);
        }
        start = gap || start == i ? i + 1 : start;
      } else if (c == '"' || Separator.isSpace(c)) {
        return false;
      }
    }
    if (start < to) {
      add(start, to);
    }
    return size() > 0;
  }

  private void add(int start, int end) {
    int from = start;
    int to = end;
    while (from < to && Separator.isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && Separator.isSpace(text.charAt(to - 1))) {
      to--;
    }
    bounds.add(from);
    bounds.add(to);
  }

  int size() {
    return bounds.size() / 2;
  }

  /** Returns a cell, which is empty beyond the row's end. */
  String get(int j) {
    return j < size() ? text.substring(bounds.getInt(2 * j), bounds.getInt(2 * j + 1)) : "";
  }

  /** Returns whether a cell is a plain number, and reads it if so. */
  boolean read(int j, PlainNumber number) {
    return j < size() && number.read(text, bounds.getInt(2 * j), bounds.getInt(2 * j + 1));
  }
}
