package org.cbo4j.cli.internal.session;

import java.util.ArrayList;
import java.util.List;
import org.cbo4j.InvalidInputException;
import org.cbo4j.cli.internal.shell.Shell;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.objectives.Formula;

/** A formula that was given to {@code minimize} in the place of an objective's name. */
public final class MisplacedFormula {
  private MisplacedFormula() {}

  /** Returns whether a text that names no objective was meant as a formula. */
  public static boolean is(String text) {
    if (text.matches("\\s*[\\w-]*\\s*")) {
      return false;
    }
    try {
      Formula.names(text);
      return true;
    } catch (InvalidInputException e) {
      return text.matches("(?s)[^=\"]*[*^+][^=\"]*");
    }
  }

  /** Returns the advice, with the user's whole command line put right. */
  public static String advice(String formula, List<String> arguments) {
    List<String> words = new ArrayList<>(arguments);
    words.remove("--");
    words.add(words.lastIndexOf(formula), "--formula");
    return Messages.quote(formula)
        + " is not the name of an objective; a formula goes after --formula:\n  "
        + Shell.line("cbo", words);
  }
}
