package org.cbo4j.cli.internal.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cbo4j.internal.shared.Messages;

/**
 * The lines of a text that hold something, as places in that text. They are indexed from 0. Lines
 * that a quoted cell spans are joined into one, so that none of them is taken for a comment.
 */
final class Lines {
  private static final Pattern EMPTY =
      Pattern.compile("[\\s\\h,;\"]*+|\\h*+[-=]{3}[-=+\\h,;]*+|```\\w*+");
  // A spreadsheet's error value, such as #N/A, is a cell.
  private static final Pattern COMMENT =
      Pattern.compile("\\h*+(#(?!N/A|(?i:n/?a|nv)[,;\\t]|[A-Z/0]++[!?]|#++[,;\\t])|//|%\\h)");

  private final String text;
  private final String separators;
  private final IntList starts = new IntArrayList();
  private final IntList ends = new IntArrayList();
  private final IntList numbers = new IntArrayList();
  private final BitSet joined = new BitSet();
  private final List<Comment> comments = new ArrayList<>();

  /** A comment as written, and its two parts. */
  record Comment(int number, String text, String mark, String content) {}

  /** Tells whether a quoted cell may join the lines between two numbers into this row. */
  interface Joining {
    boolean allows(int first, int last, String row);
  }

  /** Takes the characters that can end a cell. */
  Lines(String text, String separators, Joining joining) {
    this.text = text;
    this.separators = separators;
    Matcher empty = EMPTY.matcher(text);
    Matcher comment = COMMENT.matcher(text);
    int feed = -1;
    int carriageReturn = -1;
    int quote = -1;
    for (int start = 0, number = 1; start < text.length(); number++) {
      feed = next('\n', start, feed);
      carriageReturn = next('\r', start, carriageReturn);
      quote = next('"', start, quote);
      int end = Math.min(feed, carriageReturn);
      boolean numeric = beginsWithNumber(start, end);
      if (!numeric && comment.region(start, end).lookingAt()) {
        comments.add(
            new Comment(
                number,
                text.substring(start, end),
                comment.group(1).strip(),
                text.substring(comment.end(), end)));
      } else if (numeric || !empty.region(start, end).matches() || hasLoneQuote(start, end)) {
        int last = quote < end ? endOfRow(start) : end;
        int more = last > end ? (int) text.substring(start, last).lines().count() - 1 : 0;
        boolean joins =
            more > 0 && joining.allows(number, number + more, text.substring(start, last));
        end = joins ? last : end;
        if (joins) {
          joined.set(size());
        }
        starts.add(start);
        ends.add(end);
        numbers.add(number);
        number += joins ? more : 0;
      }
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
  }

  /** Returns the next place of a character, or the text's end, given the place found last. */
  private int next(char wanted, int from, int known) {
    int found = known >= from ? known : text.indexOf(wanted, from);
    return found < 0 ? text.length() : found;
  }

  /** Such a line is neither empty nor a comment, which spares most lines both patterns. */
  private boolean beginsWithNumber(int start, int end) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c != ' ' && c != '-' && c != '"') {
        return PlainNumber.isDigit(c);
      }
    }
    return false;
  }

  /** Returns the first line end that lies outside quoted cells. */
  private int endOfRow(int start) {
    boolean cellBegins = true;
    int i = start;
    for (; !endsLine(i); i++) {
      if (cellBegins && text.charAt(i) == '"') {
        i = closingQuote(i);
      }
      cellBegins = separates(i) || (cellBegins && Character.isWhitespace(text.charAt(i)));
    }
    return i;
  }

  /** Returns where a quoted cell closes, or where it opens if no quote closes it at a separator. */
  private int closingQuote(int opening) {
    int quote = text.indexOf('"', opening + 1);
    while (quote >= 0 && text.startsWith("\"\"", quote)) {
      quote = text.indexOf('"', quote + 2);
    }
    return quote >= 0 && endsCell(quote + 1) ? quote : opening;
  }

  private boolean endsCell(int from) {
    int i = from;
    while (!endsLine(i) && !separates(i) && Character.isWhitespace(text.charAt(i))) {
      i++;
    }
    return endsLine(i) || separates(i);
  }

  private boolean separates(int i) {
    return separators.indexOf(text.charAt(i)) >= 0;
  }

  private boolean endsLine(int i) {
    return i == text.length() || text.charAt(i) == '\n' || text.charAt(i) == '\r';
  }

  /** Such a line opens a cell of several lines. */
  private boolean hasLoneQuote(int start, int end) {
    return IntStream.range(start, end).filter(i -> text.charAt(i) == '"').count() % 2 == 1;
  }

  int size() {
    return starts.size();
  }

  /** Returns a line as it was written. */
  String get(int index) {
    return text.substring(starts.getInt(index), ends.getInt(index));
  }

  /** Finds the cells of a line, or returns false if {@link RowCells#split} cannot. */
  boolean split(int index, RowCells cells) {
    return !isJoined(index) && cells.split(text, starts.getInt(index), ends.getInt(index));
  }

  /** Returns every line's {@link #number}. */
  IntList numbers() {
    return numbers;
  }

  /** Returns the number that an editor shows where a line begins. */
  int number(int index) {
    return numbers.getInt(index);
  }

  boolean isJoined(int index) {
    return joined.get(index);
  }

  boolean hasJoined() {
    return !joined.isEmpty();
  }

  List<Comment> comments() {
    return comments;
  }

  /** Returns a phrase such as "lines 4, 6". */
  static String list(List<Integer> numbers) {
    return (numbers.size() == 1 ? "line " : "lines ")
        + Messages.list(numbers.stream().map(String::valueOf).toList());
  }
}
