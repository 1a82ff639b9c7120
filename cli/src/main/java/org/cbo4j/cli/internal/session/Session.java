package org.cbo4j.cli.internal.session;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cbo4j.cli.internal.table.TableFile;

/**
 * All that a command sees of its process.
 *
 * @param terminal whether {@code err} is a terminal
 * @param width the columns that help and lists must fit
 * @param pluginPath the plugins that are loaded without being named, the preferred first
 * @param told the notes so far
 */
public record Session(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean terminal,
    int width,
    List<Path> pluginPath,
    Interruption interruption,
    ParsedCommand parsedCommand,
    Set<String> told) {
  public Session(
      InputStream in,
      PrintWriter out,
      PrintWriter err,
      boolean terminal,
      int width,
      List<Path> pluginPath,
      Interruption interruption) {
    this(
        in,
        out,
        err,
        terminal,
        width,
        pluginPath,
        interruption,
        new ParsedCommand(),
        ConcurrentHashMap.newKeySet());
  }

  /**
   * Prints a note or an error, once: its first line identifies it, and further lines give examples.
   * Text from a file cannot send control codes to the terminal.
   */
  public void tell(String message) {
    if (told.add(message.lines().findFirst().orElse(""))) {
      err.println("cbo: " + FlagRemedies.in(message).replaceAll("[\\p{Cc}&&[^\\n]]", " "));
    }
  }

  public TableFile readTable(String file) {
    return parsedCommand.admit(TableFile.read(file, in, this::tell));
  }
}
