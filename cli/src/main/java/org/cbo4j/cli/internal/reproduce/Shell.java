package org.cbo4j.cli.internal.reproduce;

/** Text for a POSIX shell. */
public final class Shell {
  private Shell() {}

  /** Returns one word that the shell reads as this text. */
  public static String word(String text) {
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
