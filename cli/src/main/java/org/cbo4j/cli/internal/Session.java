package org.cbo4j.cli.internal;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.cbo4j.cli.internal.table.Table;
import org.cbo4j.cli.internal.table.TableReader;

/**
 * All that a command sees of its process.
 *
 * @param terminal whether {@code err} is a terminal
 * @param pluginPath the plugins that are loaded without being named, the preferred first
 */
record Session(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean terminal,
    List<Path> pluginPath,
    Interruption interruption,
    Job job) {
  Session(
      InputStream in,
      PrintWriter out,
      PrintWriter err,
      boolean terminal,
      List<Path> pluginPath,
      Interruption interruption) {
    this(in, out, err, terminal, pluginPath, interruption, new Job());
  }

  /** Prints a note or an error. Text from a file cannot send control codes to the terminal. */
  void tell(String message) {
    err.println("cbo: " + message.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
  }

  Table readTable(String file) {
    return job.admit(TableReader.read(file, in, this::tell));
  }
}
