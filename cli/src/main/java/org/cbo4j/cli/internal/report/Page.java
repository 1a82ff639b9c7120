package org.cbo4j.cli.internal.report;

import com.google.common.io.ByteSource;
import com.google.common.io.CharSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cbo4j.InvalidInputException;
import org.cbo4j.internal.store.AtomicFile;

/** A report: one HTML file that holds its scripts, styles and data. */
public record Page(String title, List<Block> blocks) {
  /**
   * Tries all that {@link #write} needs, and changes nothing. Call it before long work.
   *
   * @throws InvalidInputException if the file cannot be written, or holds something other than a
   *     page
   */
  public static void check(Path file) {
    AtomicFile.checkWritable(file);
    // It could be a table on standard input, or the program of --exec.
    if (file.toFile().length() > 0 && !file.toString().matches("(?is).*\\.html?") && !isAt(file)) {
      throw new InvalidInputException(
          "--report would overwrite " + file + ", which is no report; choose another name");
    }
  }

  /** Returns whether this is a file that {@link #write} wrote. */
  public static boolean isAt(Path file) {
    ByteSource opening = CharSource.wrap(Html.OPENING).asByteSource(StandardCharsets.UTF_8);
    try {
      return Files.isRegularFile(file)
          && MoreFiles.asByteSource(file).slice(0, opening.size()).contentEquals(opening);
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Replaces the file in one step.
   *
   * @throws java.io.UncheckedIOException if that fails. The old content is then intact
   */
  public void write(Path file) {
    byte[] html = Html.of(this).getBytes(StandardCharsets.UTF_8);
    AtomicFile.write(file, out -> out.write(html));
  }
}
