package org.cbo4j.cli.internal;

/** The exit statuses, on which scripts depend. */
final class ExitStatus {
  static final int FINISHED = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
