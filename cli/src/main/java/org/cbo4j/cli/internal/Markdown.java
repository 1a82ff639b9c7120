package org.cbo4j.cli.internal;

import java.util.List;
import java.util.StringJoiner;

/** A Markdown page that is being written. */
final class Markdown {
  private final StringJoiner blocks = new StringJoiner("\n\n", "", "\n");

  /** Returns Markdown that shows as this text, on one line. */
  static String text(String plain) {
    return plain.replaceAll("[\\\\`*|<&]|(?<!\\w)_|(?<=])\\(", "\\\\$0").replaceAll("\\s+", " ");
  }

  void paragraph(String markdown) {
    blocks.add(markdown);
  }

  void table(List<String> header, List<List<String>> rows) {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(line(header)).add("|---".repeat(header.size()) + "|");
    rows.forEach(row -> lines.add(line(row)));
    blocks.add(lines.toString());
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }

  @Override
  public String toString() {
    return blocks.toString();
  }
}
