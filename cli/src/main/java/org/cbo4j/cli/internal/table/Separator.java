package org.cbo4j.cli.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** What stands between cells. Of two that fit a file equally well, the earlier is taken. */
enum Separator {
  TAB("\t", null),
  SEMICOLON(";", null),
  COMMA(",", null),
  SPACES(" ", "\\h++"),
  /** Aligned columns whose cells may hold single spaces. */
  WIDE_SPACES("  ", "\\h{2,}+|\\t"),
  /** One column. A further one would follow a semicolon, which suits either decimal mark. */
  NONE(";", null);

  /** The {@link #characters} of them all. */
  static final String ANY = "\t;, \u00a0";

  private final String text;
  private final @Nullable Pattern gap;

  Separator(String text, @Nullable String gap) {
    this.text = text;
    this.gap = gap == null ? null : Pattern.compile(gap);
  }

  String text() {
    return text;
  }

  /** Returns the characters that can end a cell. */
  String characters() {
    return isAligned() ? "\t \u00a0" : text;
  }

  /** Returns whether an empty cell leaves no trace, so that a short row cannot be trusted. */
  boolean isAligned() {
    return gap != null;
  }

  /** Returns the line in the form that {@link #format} reads. */
  String normalize(String line) {
    return gap == null ? line : gap.matcher(trim(line)).replaceAll("\t");
  }

  CSVFormat.Builder format() {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(isAligned() ? "\t" : text)
        .setIgnoreSurroundingSpaces(true)
        .setIgnoreEmptyLines(false);
  }

  /** Splits a line that may be a title, or part of a row, and so need not be well formed. */
  List<String> split(String line) {
    CSVFormat lenient = format().setLenientEof(true).setTrailingData(true).get();
    try (CSVParser parser = CSVParser.parse(normalize(line), lenient)) {
      return parser.stream().findFirst().map(this::cells).orElse(List.of(""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> cells(CSVRecord record) {
    return record.stream().map(cell -> trim(isAligned() ? cell.replace('\t', ' ') : cell)).toList();
  }

  /** Unlike {@link String#strip}, also removes the no-break spaces of pasted text. */
  private static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  static boolean isSpace(char c) {
    return (c <= ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c));
  }
}
