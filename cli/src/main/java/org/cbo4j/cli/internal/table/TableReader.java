package org.cbo4j.cli.internal.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cbo4j.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Table}, in time and memory linear in its size. */
public final class TableReader {
  private static final int MOST_BYTES = 1 << 30;
  private static final int MOST_LISTED = 8;

  private final String source;
  private final Lines lines;
  private final Dialect dialect;
  private final Separator separator;
  private final Layout layout;
  private final List<Column> columns = new ArrayList<>();
  private final IntList rowStarts = new IntArrayList();
  private final IntList skipped = new IntArrayList();
  private final IntList continued = new IntArrayList();
  private final BitSet irregular = new BitSet();
  private Table.@Nullable Header header;

  private TableReader(String source, String text) {
    this.source = source;
    lines = new Lines(text);
    dialect =
        Dialect.detect(lines)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        source
                            + " holds no row of numbers; separate cells by commas, semicolons, tabs or spaces"));
    separator = dialect.separator();
    layout = Layout.find(lines, dialect);
  }

  /**
   * Reads a file, or {@code standardInput} if the name is {@code -}.
   *
   * @param notes is told what was skipped or assumed
   */
  public static Table read(String file, InputStream standardInput, Consumer<String> notes) {
    boolean piped = file.equals("-");
    String source = piped ? "standard input" : file;
    byte[] bytes;
    try (InputStream in = piped ? standardInput : Files.newInputStream(Path.of(file))) {
      bytes = in.readNBytes(MOST_BYTES);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException("the file " + source + " does not exist", e);
    } catch (AccessDeniedException e) {
      throw new InvalidInputException("you have no permission to read " + source, e);
    } catch (IOException | InvalidPathException e) {
      throw new InvalidInputException(source + " cannot be read: " + e.getMessage(), e);
    }
    if (bytes.length == MOST_BYTES) {
      throw new InvalidInputException(source + " is too large: a table must be under 1 GiB");
    }
    return new TableReader(source, Decoding.decode(source, bytes)).read(notes);
  }

  private Table read(Consumer<String> notes) {
    readComments();
    readRecords();
    IntStream.concat(IntStream.range(0, layout.from()), IntStream.range(layout.to(), lines.size()))
        .forEach(index -> skipped.add(lines.number(index)));
    note(notes, "skipped as titles or comments", skipped);
    note(notes, "read as one row with what follows, because of an open quote", continued);
    Table table = new Table(source, separator, header, columns, lines, rowStarts, irregular);
    if (separator == Separator.NONE && table.decimalMark() == DecimalMark.COMMA) {
      notes.accept(source + ": read as one column with decimal commas");
    }
    return table;
  }

  /** NumPy and gnuplot write the header as a comment just above the first row. */
  private void readComments() {
    for (Lines.Comment comment : lines.comments()) {
      if (!layout.headed() && comment.number() + 1 == lines.number(layout.from())) {
        header =
            Stream.of(comment.content(), comment.text())
                .map(separator::split)
                .filter(names -> names.size() == dialect.width() && Layout.isHeader(names, dialect))
                .findFirst()
                .map(names -> new Table.Header(names, comment.text()))
                .orElse(null);
        if (header != null) {
          continue;
        }
      }
      skipped.add(comment.number());
    }
  }

  private void readRecords() {
    String body =
        IntStream.range(layout.from(), layout.to())
            .mapToObj(index -> separator.normalize(lines.get(index)))
            .collect(Collectors.joining("\n", "", "\n"));
    int index = layout.from();
    try (CSVParser parser = CSVParser.parse(body, separator.format().get())) {
      for (CSVRecord record : parser) {
        int next = layout.from() + (int) parser.getCurrentLineNumber();
        if (layout.headed() && header == null) {
          header = new Table.Header(separator.cells(record), lines.span(index, next - 1));
        } else {
          addRow(lines.number(index), separator.cells(record));
          rowStarts.add(index);
          if (next > index + 1) {
            continued.add(lines.number(index));
          }
        }
        index = next;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(
          source
              + ", line "
              + lines.number(index)
              + ": a quoted cell does not end at a separator; close it, and double each quote inside it",
          e);
    }
    if (rowStarts.isEmpty()) {
      throw new InvalidInputException(source + " holds no row below its header");
    }
    rowStarts.add(index);
  }

  private void addRow(int line, List<String> cells) {
    int width = header == null ? dialect.width() : header.names().size();
    boolean tooLong = cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty());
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
    if (cells.size() != width || cells.stream().anyMatch(TableWriter::isFormula)) {
      irregular.set(rowStarts.size());
    }
    while (columns.size() < width) {
      columns.add(new Column());
    }
    for (int j = 0; j < width; j++) {
      columns.get(j).add(line, j < cells.size() ? cells.get(j) : "");
    }
  }

  private void note(Consumer<String> notes, String what, IntList numbers) {
    if (!numbers.isEmpty()) {
      String listed =
          numbers
              .intStream()
              .sorted()
              .limit(MOST_LISTED)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(", "));
      int more = numbers.size() - MOST_LISTED;
      notes.accept(
          source
              + ": "
              + what
              + (numbers.size() == 1 ? ": line " : ": lines ")
              + listed
              + (more > 0 ? " and " + more + " more" : ""));
    }
  }
}
