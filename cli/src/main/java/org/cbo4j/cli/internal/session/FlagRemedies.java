package org.cbo4j.cli.internal.session;

import org.cbo4j.internal.shared.Remedies;

/** Rewords a library's advice for those who use the command line. */
final class FlagRemedies {
  private FlagRemedies() {}

  static String in(String message) {
    return message
        .replace(Remedies.SAVED_MODEL, "give a file that --save wrote")
        .replace(Remedies.RESIDUALS, "as 'fit --model' has them")
        .replace(Remedies.TIMEOUT, "--exec-timeout limits the wait");
  }
}
