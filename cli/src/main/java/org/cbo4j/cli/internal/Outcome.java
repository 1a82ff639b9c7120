package org.cbo4j.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cbo4j.Result;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.Messages;
import org.cbo4j.internal.Numbers;

/**
 * What a command prints about a run. A command may add to either part.
 *
 * @param json the members of the JSON object, as {@link Json} takes them
 * @param summary the readable form, a label and a text on each line
 */
record Outcome(Map<String, Object> json, List<List<String>> summary) {
  private static final int MOST_VARIABLES = 20;
  private static final int FIRST_FEW = 5;
  private static final int DIGITS = 10;
  private static final int LONGEST_OBJECTIVE = 300;

  static Outcome of(Result result) {
    return new Outcome(json(result), summary(result));
  }

  private static Map<String, Object> json(Result result) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("x", result.x());
    json.put("value", result.value());
    json.put("estimate", result.estimate());
    json.put("variables", result.space().names());
    json.put("evaluations", result.evaluations());
    json.put("non_finite", result.nonFinite());
    json.put("steps", result.steps());
    json.put("stop", result.stop().key());
    json.put("seed", result.seed());
    json.put("optimizer", result.optimizer().toString());
    json.put("objective", objective(result));
    json.put("backend", result.backend());
    json.put("threads", result.threads());
    json.put("seconds", result.elapsed().toNanos() / 1e9);
    return json;
  }

  private static List<List<String>> summary(Result result) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("value", Numbers.format(result.value(), DIGITS)));
    double[] x = result.x();
    int shown = x.length <= MOST_VARIABLES ? x.length : FIRST_FEW;
    for (int j = 0; j < shown; j++) {
      lines.add(List.of("  " + result.space().name(j), Numbers.format(x[j], DIGITS)));
    }
    if (shown < x.length) {
      DoubleSummaryStatistics rest = Arrays.stream(x).skip(shown).summaryStatistics();
      lines.add(
          List.of(
              "  ...",
              rest.getCount()
                  + " more, from "
                  + Numbers.format(rest.getMin(), DIGITS)
                  + " to "
                  + Numbers.format(rest.getMax(), DIGITS)
                  + "; --json prints all"));
    }
    String objective = objective(result);
    lines.add(List.of("stop", result.stop().description()));
    lines.add(
        List.of(
            "evaluations",
            result.evaluations()
                + (result.nonFinite() > 0
                    ? ", " + result.nonFinite() + " of them not finite"
                    : "")));
    lines.add(List.of("steps", Long.toString(result.steps())));
    lines.add(List.of("time", ProgressDisplay.time(result.elapsed().toMillis() / 1e3)));
    lines.add(
        List.of(
            "backend",
            result.backend()
                + ", "
                + result.threads()
                + (result.threads() == 1 ? " thread" : " threads")));
    lines.add(
        List.of(
            "objective",
            objective.length() > LONGEST_OBJECTIVE ? Messages.quote(objective) : objective));
    lines.add(List.of("optimizer", result.optimizer().toString()));
    lines.add(List.of("seed", Long.toString(result.seed())));
    return lines;
  }

  private static String objective(Result result) {
    return result.objective().map(Spec::toString).orElse("custom");
  }
}
