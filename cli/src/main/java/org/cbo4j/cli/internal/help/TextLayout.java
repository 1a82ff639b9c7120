package org.cbo4j.cli.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text that is being laid out for a terminal of some width. */
public final class TextLayout {
  private static final int USUAL_WIDTH = 80;
  private static final int LEAST_WIDTH = 30;

  /** A term goes on a line of its own rather than leave its text fewer columns than this. */
  private static final int LEAST_TEXT = 36;

  private static final int WIDEST_TERM = 22;

  private final StringBuilder page = new StringBuilder();
  private final int width;

  public TextLayout(int width) {
    this.width = width;
  }

  /** Returns the first of these texts that is a believable number of columns, or else 80. */
  public static int width(@Nullable String... claims) {
    for (String claim : claims) {
      if (claim != null && claim.matches("\\d{2,4}") && Integer.parseInt(claim) >= LEAST_WIDTH) {
        return Integer.parseInt(claim);
      }
    }
    return USUAL_WIDTH;
  }

  public void blankLine() {
    page.append('\n');
  }

  public void paragraph(String text) {
    hanging("", 0, text);
  }

  /** Adds a text after an opening, with its further lines indented. */
  public void hanging(String opening, int indent, String text) {
    String start = opening;
    String rest = text.strip().replaceAll("\\s+", " ");
    do {
      int room = Math.max(1, width - start.length());
      int end = rest.length() <= room ? rest.length() : rest.lastIndexOf(' ', room);
      // A path may be longer than the line.
      end = end < 0 ? room : end;
      page.append((start + rest.substring(0, end)).stripTrailing()).append('\n');
      rest = rest.substring(end).stripLeading();
      start = " ".repeat(indent);
    } while (!rest.isEmpty());
  }

  /** Returns the column in which the texts of these terms begin. */
  public int column(List<String> terms) {
    int most = Math.min(WIDEST_TERM, width - LEAST_TEXT - 4);
    return 4 + terms.stream().mapToInt(String::length).filter(n -> n <= most).max().orElse(2);
  }

  /** Adds a term, and its text from a {@link #column} on. */
  public void entry(String term, int column, String text) {
    String opening = "  " + term;
    if (opening.length() + 2 > column) {
      hanging("  ", 2, term);
      opening = "";
    }
    hanging(opening + " ".repeat(column - opening.length()), column, text);
  }

  /** Adds a command line. It is broken only where a shell joins it again. */
  public void command(String command) {
    StringBuilder line = new StringBuilder(" ");
    List<String> pieces = pieces(command);
    for (int i = 0; i < pieces.size(); i++) {
      int room = i == pieces.size() - 1 ? width : width - 2;
      if (i > 0 && line.length() + 1 + pieces.get(i).length() > room) {
        page.append(line).append(" \\\n");
        line = new StringBuilder("   ");
      }
      line.append(' ').append(pieces.get(i));
    }
    page.append(line).append('\n');
  }

  /** Returns the shell's words, each option together with its value if both fit a line. */
  private List<String> pieces(String command) {
    List<String> pieces = new ArrayList<>();
    String previous = "";
    for (MatchResult word : Pattern.compile("('[^']*'|\\S)+").matcher(command).results().toList()) {
      String joined = previous + " " + word.group();
      if (previous.matches("--.+|>+")
          && !word.group().startsWith("--")
          && joined.length() + 6 <= width) {
        pieces.set(pieces.size() - 1, joined);
      } else {
        pieces.add(word.group());
      }
      previous = word.group();
    }
    return pieces;
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
