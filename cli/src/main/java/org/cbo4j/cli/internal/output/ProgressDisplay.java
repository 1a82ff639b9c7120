package org.cbo4j.cli.internal.output;

import java.io.PrintWriter;
import java.util.OptionalDouble;
import org.cbo4j.Listener;
import org.cbo4j.Progress;
import org.cbo4j.internal.shared.Numbers;

/** A bar that is redrawn on a terminal, and elsewhere a plain line ever more rarely. */
public final class ProgressDisplay implements Listener, AutoCloseable {
  private static final long REDRAW_MILLIS = 200;
  private static final long FIRST_LINE_MILLIS = 10_000;
  private static final long LONGEST_GAP_MILLIS = 600_000;
  private static final int BAR_CELLS = 20;

  private final PrintWriter err;
  private final boolean terminal;
  private final boolean limited;
  private final TimeForecast forecast = new TimeForecast();
  private long dueMillis;
  private int drawn;

  /**
   * Only a {@code limited} run is told its time left. Any other ends once its answer is confirmed,
   * often at a small part of its plan.
   */
  public ProgressDisplay(PrintWriter err, boolean terminal, boolean limited) {
    this.limited = limited;
    this.err = err;
    this.terminal = terminal;
    dueMillis = terminal ? REDRAW_MILLIS : FIRST_LINE_MILLIS;
  }

  @Override
  public void onStep(Progress progress) {
    long millis = progress.elapsed().toMillis();
    double fraction = progress.fraction().orElse(0);
    forecast.note(millis / 1e3, fraction);
    if (millis < dueMillis) {
      return;
    }
    String line = "step " + progress.steps() + "  best " + Numbers.format(progress.value(), 6);
    if (progress.violation() > 0) {
      line += " (infeasible by " + Numbers.format(progress.violation(), 3) + ")";
    }
    if (fraction > 0) {
      int full = (int) (fraction * BAR_CELLS);
      String bar = terminal ? "[" + "#".repeat(full) + "-".repeat(BAR_CELLS - full) + "] " : "";
      line = bar + (int) (100 * fraction) + "%  " + line;
      OptionalDouble left = forecast.secondsLeft(fraction);
      if (limited && left.isPresent()) {
        line += "  " + time(Math.max(1, Math.rint(left.getAsDouble()))) + " left";
      }
    }
    if (terminal) {
      draw(line);
      dueMillis = millis + REDRAW_MILLIS;
    } else {
      err.println(line);
      dueMillis = millis + Math.min(millis, LONGEST_GAP_MILLIS);
    }
  }

  /** Wipes the bar. */
  @Override
  public void close() {
    if (drawn > 0) {
      // Two more, for the ^C that a terminal echoes.
      draw(" ".repeat(drawn + 2));
      draw("");
    }
  }

  public static String time(double seconds) {
    if (seconds < 120) {
      return Numbers.format(seconds, 3) + " s";
    }
    return seconds < 7200
        ? Numbers.format(seconds / 60, 3) + " min"
        : Numbers.format(seconds / 3600, 3) + " h";
  }

  private void draw(String line) {
    err.print("\r" + line + (line.isEmpty() ? "" : " ".repeat(Math.max(0, drawn - line.length()))));
    err.flush();
    drawn = line.length();
  }
}
