package org.cbo4j.it;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares the output that a page shows with the real one. */
final class ShownOutput {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final double TOLERANCE = 1e-3;

  private ShownOutput() {}

  /**
   * Returns the shown lines that the output lacks. Spacing does not count, and a line {@code ...}
   * stands for any others.
   *
   * @param figures whether numbers must agree, to three digits, or only the words around them
   */
  static List<String> missing(String shown, String output, boolean figures) {
    return shown
        .lines()
        .filter(line -> !line.isBlank() && !line.strip().equals("..."))
        .filter(
            line ->
                output
                    .lines()
                    .noneMatch(
                        real -> words(line).equals(words(real)) && (!figures || agree(line, real))))
        .toList();
  }

  private static String words(String line) {
    return NUMBER.matcher(line).replaceAll("0").strip().replaceAll("\\s+", " ");
  }

  private static boolean agree(String shown, String real) {
    double[] a = numbers(shown);
    double[] b = numbers(real);
    return IntStream.range(0, a.length)
        .allMatch(i -> Math.abs(a[i] - b[i]) <= TOLERANCE * Math.abs(a[i]));
  }

  private static double[] numbers(String line) {
    return NUMBER.matcher(line).results().mapToDouble(n -> Double.parseDouble(n.group())).toArray();
  }
}
