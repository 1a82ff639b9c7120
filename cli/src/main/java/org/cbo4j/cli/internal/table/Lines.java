package org.cbo4j.cli.internal.table;

import com.google.common.hash.Hashing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines of a text that hold something, as places in that text. They are indexed from 0. */
final class Lines {
  private static final Pattern EMPTY = Pattern.compile("[\\s\\h,;\"]*+|\\h*+[-=]{3}[-=+\\h,;]*+");
  // A spreadsheet's error value, such as #N/A, is a cell.
  private static final Pattern COMMENT =
      Pattern.compile("\\h*+(#(?!N/A|[A-Z/0]++[!?]|#++[,;\\t])|//|%\\h)");

  private final String text;
  private final IntList starts = new IntArrayList();
  private final IntList ends = new IntArrayList();
  private final IntList numbers = new IntArrayList();
  private final List<Comment> comments = new ArrayList<>();

  /** A comment as written and without its marker. */
  record Comment(int number, String text, String content) {}

  Lines(String text) {
    this.text = text;
    Matcher empty = EMPTY.matcher(text);
    Matcher comment = COMMENT.matcher(text);
    for (int start = 0, number = 1; start < text.length(); number++) {
      int end = start;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      if (comment.region(start, end).lookingAt()) {
        comments.add(
            new Comment(number, text.substring(start, end), text.substring(comment.end(), end)));
      } else if (!empty.region(start, end).matches() || hasLoneQuote(start, end)) {
        starts.add(start);
        ends.add(end);
        numbers.add(number);
      }
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
  }

  /** Such a line opens or closes a cell of several lines. */
  private boolean hasLoneQuote(int start, int end) {
    return IntStream.range(start, end).filter(i -> text.charAt(i) == '"').count() % 2 == 1;
  }

  int size() {
    return starts.size();
  }

  String get(int index) {
    return span(index, index);
  }

  /** Returns the text from one line through another, as it was written. */
  String span(int first, int last) {
    return text.substring(starts.getInt(first), ends.getInt(last));
  }

  /** Returns the number that an editor shows for a line. */
  int number(int index) {
    return numbers.getInt(index);
  }

  List<Comment> comments() {
    return comments;
  }

  String checksum() {
    return Hashing.crc32c().hashUnencodedChars(text).toString();
  }
}
