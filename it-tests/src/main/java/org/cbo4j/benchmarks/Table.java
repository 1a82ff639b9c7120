package org.cbo4j.benchmarks;

import java.util.List;
import java.util.Locale;

/** A Markdown table on standard output, printed row by row as its figures come. */
final class Table implements AutoCloseable {
  Table(String... headings) {
    row(headings);
    System.out.println("|---".repeat(headings.length) + "|");
  }

  void row(String... cells) {
    System.out.println("| " + String.join(" | ", List.of(cells)) + " |");
  }

  /** Formats a figure. One that was not measured is NaN, and leaves its cell empty. */
  static String cell(String format, double figure) {
    return Double.isNaN(figure) ? "" : String.format(Locale.ROOT, format, figure);
  }

  /** Formats a time or a ratio. */
  static String cell(double figure) {
    return cell("%.2f", figure);
  }

  @Override
  public void close() {
    System.out.println();
  }
}
