package org.cbo4j.cli.internal.output;

import org.cbo4j.Listener;
import org.cbo4j.Progress;
import org.cbo4j.Result;
import org.cbo4j.RunSettings;

/** What a {@link Verdict} needs beyond the result: when the value last improved, and the budget. */
public final class Trend implements Listener {
  /** A smaller relative change is no gain. */
  private static final double NEGLIGIBLE = 1e-8;

  /** Near zero, nor is a change below this share of the first value, or of 1 if that is less. */
  private static final double FLOOR = 1e-20;

  private volatile boolean noisy;
  private volatile boolean maximizing;
  private volatile double level = Double.NaN;
  private volatile double floor;
  private volatile long lastGain;
  private volatile boolean budgetLeft;

  @Override
  public void onStart(RunSettings settings) {
    noisy = settings.isNoisy();
    maximizing = settings.isMaximizing();
  }

  @Override
  public void onStep(Progress progress) {
    if (differs(progress.value())) {
      if (Double.isNaN(level)) {
        floor = FLOOR * Math.min(1, Math.abs(progress.value()));
      }
      level = progress.value();
      lastGain = progress.evaluations();
    }
    budgetLeft = progress.fraction().orElse(1) < 1;
  }

  private boolean differs(double value) {
    return !(Math.abs(value - level) <= NEGLIGIBLE * Math.abs(level) + floor);
  }

  /** Returns what a checkpoint keeps, so that a resumed run gets the verdict of an unbroken one. */
  public String text() {
    return Double.toHexString(level)
        + " "
        + lastGain
        + " "
        + budgetLeft
        + " "
        + Double.toHexString(floor);
  }

  /** Takes up a {@link #text}. Without a readable one, the next step counts as a gain. */
  public void restore(String text) {
    String[] words = text.split(" ", -1);
    try {
      if (words.length == 4) {
        lastGain = Long.parseLong(words[1]);
        level = Double.parseDouble(words[0]);
        budgetLeft = Boolean.parseBoolean(words[2]);
        floor = Double.parseDouble(words[3]);
      }
    } catch (NumberFormatException e) {
      level = Double.NaN;
    }
  }

  boolean isNoisy() {
    return noisy;
  }

  /** Returns "minimum" or "maximum". */
  String goal() {
    return maximizing ? "maximum" : "minimum";
  }

  /** Returns whether the steps of the run were seen, and their values can be compared. */
  boolean isKnown() {
    return !noisy && !Double.isNaN(level);
  }

  /** Returns whether the last step left some of the budget, the optimizer's own or the user's. */
  boolean hasBudgetLeft() {
    return budgetLeft;
  }

  /** Returns the evaluations since the last gain, which may have come after the last whole step. */
  long idleEvaluations(Result result) {
    return differs(result.value()) ? 0 : result.evaluations() - lastGain;
  }

  /** Returns whether the last quarter of the evaluations brought no gain. */
  boolean hasLevelledOff(Result result) {
    return isKnown() && 4 * idleEvaluations(result) >= result.evaluations();
  }
}
