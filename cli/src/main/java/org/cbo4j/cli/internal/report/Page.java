package org.cbo4j.cli.internal.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.cbo4j.internal.store.AtomicFile;

/** A report: one HTML file that holds its scripts, styles and data. */
public record Page(String title, List<Block> blocks) {
  /**
   * Tries all that {@link #write} needs, and changes nothing. Call it before long work.
   *
   * @throws org.cbo4j.InvalidInputException if the file cannot be written
   */
  public static void check(Path file) {
    AtomicFile.checkWritable(file);
  }

  /** Returns whether a text begins as every written page does. */
  public static boolean opens(String text) {
    return text.startsWith(Html.OPENING);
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
