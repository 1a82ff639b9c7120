package org.cbo4j.cli.internal.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cbo4j.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Table}, in time and memory linear in its size. */
final class TableReader {
  /** So many rows go to the full parser at once, from one that needs it. */
  private static final int PARSED_ROWS = 1000;

  private final String source;
  private final Lines lines;
  private final Dialect dialect;
  private final Separator separator;
  private final Layout layout;
  private final @Nullable Header header;
  private final boolean rowNames;
  private final List<Column> columns = new ArrayList<>();
  private final List<Integer> continued = new ArrayList<>();
  private final BitSet irregular = new BitSet();
  private final PlainNumber number = new PlainNumber();

  TableReader(String source, String text, SoughtNames sought) {
    this.source = source;
    lines = findLines(text);
    dialect = detect(lines);
    separator = dialect.separator();
    Layout usual = Layout.find(lines, dialect);
    Optional<Header> shortHeader = RowNames.header(lines, dialect, usual, sought);
    rowNames = shortHeader.isPresent();
    layout = rowNames ? usual.below(usual.shortHeader(lines, dialect)) : usual;
    header = shortHeader.or(() -> HeaderChoice.of(lines, dialect, usual, sought)).orElse(null);
  }

  /** Where a quote opens a cell depends on the separator, which is judged from the lines. */
  private static Lines findLines(String text) {
    Lines rough = new Lines(text, Separator.ANY, (first, last, row) -> true);
    if (!rough.hasJoined()) {
      return rough;
    }
    Lines.Joining joining =
        outsideTitles(new Lines(text, Separator.ANY, (first, last, row) -> false));
    Lines better = new Lines(text, Separator.ANY, joining);
    return Dialect.detect(better)
        .map(dialect -> new Lines(text, dialect.separator().characters(), joining))
        .orElse(better);
  }

  /** A stray quote in a title must not swallow rows up to a cell such as 5". */
  private static Lines.Joining outsideTitles(Lines single) {
    return Dialect.detect(single)
        .map(dialect -> outsideTitles(single, dialect))
        .orElse((first, last, row) -> true);
  }

  private static Lines.Joining outsideTitles(Lines single, Dialect dialect) {
    Layout layout = Layout.find(single, dialect);
    int top = single.number(layout.header() < 0 ? layout.from() : layout.header());
    int sound = single.number(layout.sound());
    // What looks like the header is text in the first row's cell only if names stand above it.
    int names =
        IntStream.rangeClosed(0, layout.header())
            .filter(
                i -> {
                  List<String> cells = dialect.separator().split(single.get(i));
                  return cells.size() == dialect.width() && Layout.isHeader(cells, dialect);
                })
            .map(single::number)
            .findFirst()
            .orElse(layout.header() < 0 ? 0 : top);
    return (first, last, row) ->
        first >= top
            || last < top
            || ((last < sound || (last == sound && names < first))
                && dialect.separator().split(row).size() == dialect.width());
  }

  private Dialect detect(Lines candidates) {
    return Dialect.detect(candidates)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    source
                        + " holds no row of numbers"
                        + candidates.comments().stream()
                            .filter(comment -> Dialect.holdsNumber(comment.content()))
                            .reduce((first, next) -> next)
                            .map(
                                comment ->
                                    ": every line with a number starts with a comment mark, as line "
                                        + comment.number()
                                        + " starts with "
                                        + comment.mark()
                                        + "; remove the mark, or put the first cell in quotes")
                            .orElse("; separate cells by commas, semicolons, tabs or spaces")));
  }

  Table read(Consumer<String> notes) {
    readRows();
    int headerLine = header == null ? Integer.MAX_VALUE : header.line();
    List<Integer> units =
        IntStream.range(0, layout.from())
            .filter(i -> lines.number(i) > headerLine)
            .boxed()
            .toList();
    IntStream titles =
        IntStream.range(0, layout.from()).map(lines::number).filter(n -> n < headerLine);
    IntStream footnotes = IntStream.range(layout.to(), lines.size()).map(lines::number);
    IntStream comments =
        lines.comments().stream().mapToInt(Lines.Comment::number).filter(n -> n != headerLine);
    note(
        notes,
        "skipped as titles or comments",
        IntStream.concat(IntStream.concat(titles, footnotes), comments).sorted().boxed().toList());
    note(notes, "skipped as units below the header", units.stream().map(lines::number).toList());
    note(notes, "read as one row with what follows, because of an open quote", continued);
    if (rowNames) {
      notes.accept(
          source + ": the header is one cell short, so the first column is read as row names");
    }
    Table table =
        new Table(
            source,
            separator,
            header,
            units.stream().map(lines::get).toList(),
            columns,
            lines,
            layout,
            irregular);
    if (separator == Separator.NONE && table.decimalMark() == DecimalMark.COMMA) {
      notes.accept(source + ": read as one column with decimal commas");
    }
    return table;
  }

  private void readRows() {
    if (layout.from() == layout.to()) {
      throw new InvalidInputException(source + " holds no row below its header");
    }
    RowCells cells = new RowCells(separator);
    int rows = layout.to() - layout.from();
    for (int row = 0; row < rows; ) {
      if (lines.split(layout.from() + row, cells)) {
        addRow(row++, cells);
      } else {
        int end = Math.min(rows, row + PARSED_ROWS);
        parseRows(row, end, cells);
        row = end;
      }
    }
  }

  /** Reads some rows with Commons CSV. */
  private void parseRows(int from, int to, RowCells cells) {
    StringBuilder body = new StringBuilder();
    IntList starts = new IntArrayList();
    for (int row = from; row < to; row++) {
      starts.add(body.length());
      body.append(separator.normalize(lines.get(layout.from() + row))).append('\n');
    }
    int row = from;
    try (CSVParser parser = CSVParser.parse(body.toString(), separator.format().get())) {
      for (CSVRecord record : parser) {
        if (row == to || record.getCharacterPosition() != starts.getInt(row - from)) {
          throw openQuote(row - 1);
        }
        cells.set(separator.cells(record));
        addRow(row, cells);
        if (lines.isJoined(layout.from() + row)) {
          continued.add(lines.number(layout.from() + row));
        }
        row++;
      }
    } catch (IOException | UncheckedIOException e) {
      throw openQuote(Math.min(row, to - 1));
    }
    if (row < to) {
      throw openQuote(row - 1);
    }
  }

  private InvalidInputException openQuote(int row) {
    return new InvalidInputException(
        source
            + ", line "
            + lines.number(layout.from() + row)
            + ": a quoted cell does not end at a separator; close it, and double each quote inside it");
  }

  private void addRow(int row, RowCells cells) {
    int line = lines.number(layout.from() + row);
    int width = header == null ? dialect.width() : header.names().size();
    boolean tooLong = false;
    for (int j = width; j < cells.size(); j++) {
      tooLong |= !cells.get(j).isEmpty();
    }
    if (tooLong || (separator.isAligned() && cells.size() < width)) {
      throw new InvalidInputException(
          source
              + ", line "
              + line
              + ", column "
              + (Math.min(width, cells.size()) + 1)
              + ": the row has "
              + cells.size()
              + " cells, but "
              + (header == null ? "most rows have " : "the header has ")
              + width
              + "; correct it, or start the line with #");
    }
    if (cells.size() != width) {
      irregular.set(row);
    }
    while (columns.size() < width) {
      columns.add(new Column(layout.to() - layout.from()));
    }
    for (int j = 0; j < width; j++) {
      if (!cells.read(j, number) || !columns.get(j).add(number)) {
        String cell = cells.get(j);
        columns.get(j).add(line, cell);
        if (TableWriter.isFormula(cell)) {
          irregular.set(row);
        }
      }
    }
  }

  private void note(Consumer<String> notes, String what, List<Integer> numbers) {
    if (!numbers.isEmpty()) {
      notes.accept(source + ": " + what + ": " + Lines.list(numbers));
    }
  }
}
