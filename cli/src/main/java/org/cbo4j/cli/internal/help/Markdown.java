package org.cbo4j.cli.internal.help;

import java.util.List;
import java.util.StringJoiner;

/** A Markdown page that is being written. */
public final class Markdown {
  private final StringJoiner blocks = new StringJoiner("\n\n", "", "\n");

  /** Returns Markdown that shows as this text, on one line. */
  public static String text(String plain) {
    return plain.replaceAll("[\\\\`*|<&]|(?<!\\w)_|(?<=])\\(", "\\\\$0").replaceAll("\\s+", " ");
  }

  public void paragraph(String markdown) {
    blocks.add(markdown);
  }

  public void list(List<String> items) {
    if (!items.isEmpty()) {
      blocks.add("- " + String.join("\n- ", items));
    }
  }

  @Override
  public String toString() {
    return blocks.toString();
  }
}
