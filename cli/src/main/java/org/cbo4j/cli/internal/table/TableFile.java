package org.cbo4j.cli.internal.table;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cbo4j.InvalidInputException;

/** A file's text, which becomes a {@link Table} once it is known which names are sought in it. */
public final class TableFile {
  private static final int MOST_BYTES = 1 << 30;
  private static final int PIECE = 1 << 16;

  private final String source;
  private final Decoding.Text text;
  private final Consumer<String> notes;

  private TableFile(String source, Decoding.Text text, Consumer<String> notes) {
    this.source = source;
    this.text = text;
    this.notes = notes;
  }

  /**
   * Reads a file, or {@code standardInput} if the name is {@code -}.
   *
   * @param notes is told what was skipped or assumed
   */
  public static TableFile read(String file, InputStream standardInput, Consumer<String> notes) {
    boolean piped = file.equals("-");
    String source = piped ? "standard input" : file;
    byte[] bytes;
    try (InputStream in = piped ? standardInput : Files.newInputStream(Path.of(file))) {
      bytes = readAll(in, piped ? 0 : Files.size(Path.of(file)));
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
    return new TableFile(source, Decoding.decode(source, bytes), notes);
  }

  /** Reads up to the limit. If the expected size is right, nothing is copied. */
  private static byte[] readAll(InputStream in, long expected) throws IOException {
    byte[] bytes = new byte[(int) Math.min(expected, MOST_BYTES)];
    int count = 0;
    // In pieces, since a channel reads through a native buffer of the size that is asked for.
    for (int more = 1; more > 0; count += more) {
      more = in.readNBytes(bytes, count, Math.min(PIECE, bytes.length - count));
    }
    byte[] head = count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
    byte[] rest = in.readNBytes(MOST_BYTES - count);
    return rest.length == 0 ? head : count == 0 ? rest : Bytes.concat(head, rest);
  }

  /** Returns the table. */
  public Table parse(SoughtNames sought) {
    return new TableReader(source, text.content(), sought).read(notes);
  }

  /**
   * Like {@link #parse}, for a table that may hold only words. Rows are told from other lines by
   * their numbers, so each gets a last cell with one.
   */
  public Table parseWords(SoughtNames sought) {
    List<String> lines = text.content().lines().toList();
    Predicate<String> filled = line -> !line.isBlank() && !line.strip().startsWith("#");
    String first = lines.stream().filter(filled).findFirst().orElse("");
    String mark =
        Stream.of("\t", ";", ",")
            .filter(first::contains)
            .findFirst()
            .orElse(first.strip().contains(" ") ? " " : ",");
    boolean header =
        sought.score(
                Stream.of(first.split(mark, -1))
                    .map(cell -> cell.replace("\"", "").strip())
                    .toList())
            > 0;
    StringBuilder widened = new StringBuilder();
    for (String line : lines) {
      widened.append(line);
      if (filled.test(line)) {
        widened.append(mark).append(header ? "_row_" : "1");
        header = false;
      }
      widened.append('\n');
    }
    return new TableReader(source, widened.toString(), sought).read(notes);
  }

  /** Returns the file's name, for messages. */
  public String source() {
    return source;
  }

  /** Returns a checksum of the text, whatever its encoding was. */
  public String checksum() {
    return Hashing.crc32c().hashUnencodedChars(text.content()).toString();
  }

  /** Returns the byte order mark that the file began with, or an empty text. */
  public String mark() {
    return text.mark();
  }
}
