package org.cbo4j.internal.shared;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;

/** Phrases that error messages share. */
public final class Messages {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_TEXT = 300;
  private static final int FEW = 8;
  private static final int MOST_NAMES = 20;
  private static final int MOST_GUESSES = 4;

  private Messages() {}

  /** Returns a user's text in quotes, on one line and cut to a readable length. */
  public static String quote(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + cut.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Returns a text on one line, cut to the length of a few. */
  public static String cut(String text) {
    String cut = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    return cut.replaceAll("\\p{Cc}", " ");
  }

  /** Returns the items between commas, or the first of them and the count of the rest. */
  public static String list(List<String> items) {
    int shown = Math.min(items.size(), MOST_NAMES);
    return String.join(", ", items.subList(0, shown))
        + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
  }

  /** Returns "unknown WHAT 'NAME'" and the name that was likely meant, or else those that exist. */
  public static String unknown(String what, String name, Collection<String> known) {
    return unknown(
        what,
        name,
        known,
        known.isEmpty() ? "there are none" : "known: " + list(List.copyOf(known)));
  }

  /** Returns "unknown WHAT 'NAME'" and the name that was likely meant, or else the advice. */
  public static String unknown(String what, String name, Collection<String> known, String advice) {
    List<String> near = nearest(name, known);
    return "unknown "
        + what
        + " "
        + quote(name)
        + "; "
        + (near.isEmpty() ? advice : "did you mean " + String.join(" or ", near) + "?");
  }

  /** Ends a message as a sentence, so that another can follow it. */
  public static String sentence(String message) {
    return message.endsWith("?") ? message : message + ".";
  }

  /**
   * Returns the name of which this is a slip or a part, or a few that are equally near. Case and
   * leading dashes do not count.
   */
  public static List<String> nearest(String name, Collection<String> known) {
    String typed = bare(name);
    List<String> nearest = new ArrayList<>();
    double least = Double.MAX_VALUE;
    for (String other : known) {
      double remoteness = remoteness(typed, bare(other));
      if (remoteness < least) {
        least = remoteness;
        nearest.clear();
      }
      if (remoteness == least && !nearest.contains(other) && nearest.size() <= MOST_GUESSES) {
        nearest.add(other);
      }
    }
    return nearest.size() > MOST_GUESSES ? List.of() : nearest;
  }

  private static String bare(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_QUOTE))
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^-+", "");
  }

  /** A part of a name ranks between one slip and two. Slips in over a third are another word. */
  private static double remoteness(String typed, String name) {
    int slips = distance(typed, name);
    if (slips > 1 && typed.length() > 2 && name.contains(typed)) {
      return name.startsWith(typed) ? 1.25 : 1.5;
    }
    return 3 * slips <= Math.max(typed.length(), name.length()) ? slips : Double.POSITIVE_INFINITY;
  }

  /** Levenshtein's distance, with a swap of two neighbours as one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int least = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        least = Math.min(least, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        edits[i][j] = swapped ? Math.min(least, edits[i - 2][j - 2] + 1) : least;
      }
    }
    return edits[a.length()][b.length()];
  }

  /** Returns the first few of so many items between commas, and the count of the rest. */
  public static String few(int count, IntFunction<String> item) {
    int shown = Math.min(count, FEW);
    return IntStream.range(0, shown).mapToObj(item).collect(Collectors.joining(", "))
        + (shown < count ? " and " + (count - shown) + " more" : "");
  }

  /** Returns the first coordinates of a point that has no names. */
  public static String point(double[] x) {
    return "[" + few(x.length, j -> Numbers.format(x[j], 8)) + "]";
  }

  /** Returns the first coordinates of a point, by name. */
  public static String point(SearchSpace space, double[] x) {
    int shown = Math.min(FEW, x.length);
    return IntStream.range(0, shown)
        .mapToObj(j -> space.name(j) + "=" + value(space.variable(j), x[j], 8))
        .collect(Collectors.joining(", ", "", x.length > shown ? ", ..." : ""));
  }

  /** Returns a variable's word, or its number. Only a continuous one is cut to so many digits. */
  public static String value(Variable variable, double x, int digits) {
    if (!variable.words().isEmpty() && Double.isFinite(x)) {
      return variable.words().get((int) variable.nearest(x));
    }
    return variable.isDiscrete() ? Numbers.format(x) : Numbers.format(x, digits);
  }
}
