package org.cbo4j.objectives.internal.program;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cbo4j.internal.Messages;
import org.cbo4j.objectives.internal.program.ProgramFailure.Kind;

/** Reads numbers as programs print them. */
final class Answers {
  /** Fortran drops the letter from an exponent of three digits. */
  private static final String DIGITS =
      "\\d*+\\.\\d++[-+]\\d{3}(?![\\d.])|(?:\\d++\\.?\\d*+|\\.\\d++)(?:[ed][-+]?\\d++)?";

  private static final String WORDS = "(?:nan(?:\\(\\w*+\\))?|inf(?:inity)?)(?!\\w)";
  private static final String DECIMAL_COMMA = "(?<!,)\\d++,\\d++(?:e[-+]?\\d++)?(?![.,]\\d)";
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?:[-+]|(?<![\\w.]))(?:(" + DECIMAL_COMMA + ")|" + DIGITS + "|" + WORDS + ")");

  private Answers() {}

  static boolean hasNumber(String line) {
    return NUMBER.matcher(line).find();
  }

  /** Reads a line that must be one number. */
  static double only(String line) {
    if (!NUMBER.matcher(line).matches()) {
      throw new ProgramFailure(
          Kind.MISTAKE,
          "the program printed "
              + Messages.quote(line)
              + " instead of one number; send all else to standard error");
    }
    return last(line);
  }

  /** Reads the last number of a line that {@link #hasNumber}. */
  static double last(String line) {
    String number = "";
    boolean comma = false;
    for (Matcher match = NUMBER.matcher(line); match.find(); ) {
      number = match.group().toLowerCase(Locale.ROOT);
      comma = match.group(1) != null;
    }
    if (comma) {
      throw new ProgramFailure(
          Kind.MISTAKE,
          "the program printed "
              + Messages.quote(number)
              + ", which can be read in several ways; print a decimal point, as LC_ALL=C does");
    }
    if (number.contains("nan")) {
      return Double.NaN;
    }
    if (number.contains("inf")) {
      return number.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Double.parseDouble(number.replace('d', 'e').replaceFirst("(?<=\\d)(?=[-+])", "e"));
  }
}
