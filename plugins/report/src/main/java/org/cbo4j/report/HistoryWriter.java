package org.cbo4j.report;

import com.google.common.io.CharStreams;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Progress;
import org.cbo4j.RunSettings;
import org.cbo4j.SearchSpace;
import org.cbo4j.report.internal.NumberText;
import org.jspecify.annotations.Nullable;

/** Writes the rows of one run. The file is untouched until the first step ends. */
final class HistoryWriter {
  private static final int MOST_VARIABLES = 100;
  private static final long FLUSH_MILLIS = 200;

  private final Path file;
  private final SearchSpace space;
  private final boolean constrained;
  private final boolean withPoint;
  private final String header;
  private final boolean appends;
  private @Nullable Writer out;
  private @Nullable IOException fault;
  private long flushDue;
  private double value = Double.NaN;
  private double violation = Double.NaN;
  private String best = "";

  private interface Action {
    void run() throws IOException;
  }

  /** If the run is resumed, the file must be absent, empty, or a history of the same variables. */
  HistoryWriter(Path file, RunSettings settings) {
    this.file = file;
    space = settings.space();
    constrained = settings.isConstrained();
    String columns = "step,evaluations,seconds,spread,value" + (constrained ? ",violation" : "");
    withPoint = space.dimension() <= MOST_VARIABLES;
    header =
        (withPoint ? space.names() : List.<String>of())
            .stream().map(name -> "," + text(name)).collect(Collectors.joining("", columns, "\n"));
    appends = settings.isResumed() && file.toFile().length() > 0;
    if (appends && !hasHeader()) {
      throw new InvalidInputException(file + " is not this run's history; name another file");
    }
  }

  /** Returns text as a cell that a spreadsheet does not take for a formula. */
  private static String text(String name) {
    String bare = name.strip();
    boolean formula =
        bare.length() > 1 && "=+-@".indexOf(bare.charAt(0)) >= 0 && Doubles.tryParse(bare) == null;
    String cell = formula ? "'" + name : name;
    return cell.chars().noneMatch(c -> c == ',' || c == '"' || c < ' ')
        ? cell
        : '"' + cell.replace("\"", "\"\"") + '"';
  }

  private boolean hasHeader() {
    byte[] expected = header.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(expected.length), expected);
    } catch (IOException e) {
      return false;
    }
  }

  void add(Progress progress) {
    attempt(() -> write(progress, open(progress.steps())));
  }

  private void write(Progress progress, Writer row) throws IOException {
    long millis = progress.elapsed().toMillis();
    row.write(progress.steps() + "," + progress.evaluations() + "," + millis / 1000 + ".");
    row.write(Long.toString(1000 + millis % 1000), 1, 3);
    row.write(
        "," + (Double.isNaN(progress.spread()) ? "" : NumberText.format(progress.spread(), 4)));
    row.write(best(progress));
    if (millis >= flushDue) {
      row.flush();
      flushDue = millis + FLUSH_MILLIS;
    }
  }

  /** Most steps find nothing better, and printing a point costs more than many a step. */
  private String best(Progress progress) {
    if (progress.value() != value || progress.violation() != violation) {
      value = progress.value();
      violation = progress.violation();
      double[] x = withPoint ? progress.x() : new double[0];
      String outcome = "," + cell(value) + (constrained ? "," + cell(violation) : "");
      best =
          IntStream.range(0, x.length)
              .mapToObj(j -> "," + cell(space.variable(j).words(), x[j]))
              .collect(Collectors.joining("", outcome, "\n"));
    }
    return best;
  }

  /** A word loses its line breaks, since a resumed run takes each line for a row. */
  private static String cell(List<String> words, double x) {
    return words.isEmpty() || Double.isNaN(x)
        ? cell(x)
        : text(words.get((int) x).replaceAll("\\R", " "));
  }

  private static String cell(double number) {
    return Double.isNaN(number) ? "" : NumberText.format(number);
  }

  private Writer open(long firstStep) throws IOException {
    if (out == null) {
      if (appends) {
        dropRowsFrom(firstStep);
      }
      out = new BufferedWriter(new FileWriter(file.toFile(), StandardCharsets.UTF_8, appends));
      out.write(appends ? "" : header);
    }
    return out;
  }

  /** A killed run may have written rows after its checkpoint, and half of the last. */
  private void dropRowsFrom(long step) throws IOException {
    long size = Files.size(file);
    long kept = header.getBytes(StandardCharsets.UTF_8).length;
    // This charset has a character for each byte.
    try (BufferedReader rows = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1);
        RandomAccessFile whole = new RandomAccessFile(file.toFile(), "rw")) {
      CharStreams.skipFully(rows, kept);
      for (String row = rows.readLine(); row != null; row = rows.readLine()) {
        Long number = Longs.tryParse(row.substring(0, Math.max(0, row.indexOf(','))));
        if (number == null || number >= step || kept + row.length() >= size) {
          break;
        }
        kept += row.length() + 1;
      }
      whole.setLength(kept);
    }
  }

  /** For a run that has added no row: leaves the header, and no row beyond its last step. */
  void complete(long steps) {
    attempt(() -> open(steps + 1));
  }

  /** Hands all rows to the system. */
  void flush() {
    if (out != null) {
      attempt(out::flush);
    }
  }

  private void attempt(Action action) {
    try {
      if (fault == null) {
        action.run();
      }
    } catch (IOException e) {
      fault = e;
    }
  }

  /** Closes the file, and throws the first fault in writing it. */
  void close() {
    try {
      if (out != null) {
        out.close();
      }
    } catch (IOException e) {
      fault = fault == null ? e : fault;
    }
    if (fault != null) {
      throw new UncheckedIOException(
          "the history " + file + " is incomplete: " + fault.getMessage(), fault);
    }
  }
}
