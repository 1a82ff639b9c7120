package org.cbo4j.cli.internal.shell;

import java.util.List;
import java.util.stream.Collectors;

/** Text for a POSIX shell. */
public final class Shell {
  private Shell() {}

  /** Returns one word that the shell reads as this text. */
  public static String word(String text) {
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Returns a command, as it is given, with arguments that stay text. */
  public static String line(String command, List<String> arguments) {
    return arguments.stream().map(Shell::word).collect(Collectors.joining(" ", command + " ", ""));
  }
}
