package org.cbo4j.cli.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cbo4j.Result;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.internal.store.Json;
import org.cbo4j.nn.Accuracy;
import org.cbo4j.report.figure.Block;

/**
 * What a command prints about a run. A command may add to either part.
 *
 * @param json the members of the JSON object, as {@link Json} takes them
 * @param summary the readable form, a label and a text on each line
 * @param sections what a report draws beside the search, made only if there is one
 */
public record Outcome(
    Map<String, Object> json, List<List<String>> summary, List<Supplier<List<Block>>> sections) {
  private static final String FIRST_SETTING = "backend";
  private static final String STOP = "stop";
  private static final String WARNINGS = "warnings";

  private static final int ERROR_DIGITS = 4;
  private static final int LONGEST_OBJECTIVE = 300;

  public static Outcome of(Result result) {
    Outcome outcome = opening(AnswerSummary.lines(result), result);
    outcome.json.putAll(AnswerJson.members(result));
    return outcome;
  }

  /** Like {@link #of}, for a network: the summary shows its loss, but none of its weights. */
  public static Outcome ofTraining(Result result, Spec objective) {
    List<List<String>> summary = new ArrayList<>();
    summary.add(List.of("loss", Numbers.format(result.value(), ERROR_DIGITS)));
    summary.addAll(run(result, objective.toString()));
    return new Outcome(json(result, objective.toString()), summary, new ArrayList<>());
  }

  /** Like {@link #of}, with other lines in place of the value and the point. */
  public static Outcome opening(List<List<String>> lines, Result result) {
    String objective = result.objective().map(Spec::toString).orElse("custom");
    List<List<String>> summary = new ArrayList<>(lines);
    summary.addAll(run(result, objective));
    return new Outcome(json(result, objective), summary, new ArrayList<>());
  }

  /** Returns the lines of the summary that say what was found. */
  public List<List<String>> answer() {
    return summary.subList(0, summary.size() - settings().size());
  }

  /** Returns the other lines, which say how. */
  List<List<String>> settings() {
    int first = summary.stream().map(line -> line.get(0)).toList().lastIndexOf(FIRST_SETTING);
    return summary.subList(first, summary.size());
  }

  /** Returns the reasons why the answer cannot be trusted, which go to standard error too. */
  public List<String> warnings() {
    return json.get(WARNINGS) instanceof List<?> all
        ? all.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** Adds warnings to those of the run. */
  public void warn(List<String> more) {
    json.put(WARNINGS, Stream.concat(warnings().stream(), more.stream()).distinct().toList());
  }

  /** Says whether the run converged, once all warnings are in, and why it stopped. */
  public Outcome conclude(Verdict verdict) {
    Verdict shown = warnings().isEmpty() ? verdict : verdict.doubted();
    int stop = summary.stream().map(line -> line.get(0)).toList().lastIndexOf(STOP);
    summary.set(stop, List.of(STOP, shown.stop()));
    summary.add(stop, List.of("converged", shown.converged()));
    return this;
  }

  /** Adds a member to the JSON object, and its text as the summary's last line. */
  public void add(String key, Object value, String text) {
    json.put(key, value);
    summary.add(List.of(key, text));
  }

  /**
   * Adds a network's errors, which open the summary.
   *
   * @param where ends their lines, as in "on 200 held-out rows"
   */
  public void addErrors(Accuracy errors, String where) {
    json.put("l2_error", errors.l2Error());
    json.put("max_error", errors.maxError());
    String l2 = Numbers.format(errors.l2Error(), ERROR_DIGITS);
    String max = Numbers.format(errors.maxError(), ERROR_DIGITS);
    summary.add(0, List.of("l2_error", l2 + ", relative, " + where));
    summary.add(1, List.of("max_error", max + ", absolute, " + where));
  }

  private static Map<String, Object> json(Result result, String objective) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("x", result.x());
    json.put("value", result.value());
    json.put("estimate", result.estimate());
    if (!result.minima().isEmpty()) {
      json.put(
          "minima",
          result.minima().stream()
              .map(minimum -> new TreeMap<>(Map.of("x", minimum.x(), "value", minimum.value())))
              .toList());
    }
    if (!result.samples().isEmpty()) {
      json.put("samples", result.samples());
    }
    json.put("variables", result.space().names());
    json.put("evaluations", result.evaluations());
    json.put("non_finite", result.nonFinite());
    json.put("steps", result.steps());
    json.put("stop", result.stop().key());
    json.put(WARNINGS, result.warnings());
    json.put("seed", result.seed());
    json.put("optimizer", result.optimizer().toString());
    result.stage().ifPresent(stage -> json.put("stage", stage));
    json.put("objective", objective);
    json.put("backend", result.backend());
    json.put("threads", result.threads());
    json.put("seconds", result.elapsed().toNanos() / 1e9);
    return json;
  }

  private static List<List<String>> run(Result result, String objective) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of(STOP, result.stop().description()));
    lines.add(
        List.of(
            "evaluations",
            result.evaluations()
                + (result.nonFinite() > 0
                    ? ", " + result.nonFinite() + " of them not finite"
                    : "")));
    if (!result.failures().isEmpty()) {
      lines.add(
          List.of(
              "failures",
              AnswerJson.failures(result).entrySet().stream()
                  .map(count -> count.getValue() + " " + count.getKey())
                  .collect(Collectors.joining(", "))));
    }
    lines.add(List.of("steps", Long.toString(result.steps())));
    lines.add(List.of("time", ProgressDisplay.time(result.elapsed().toMillis() / 1e3)));
    lines.add(
        List.of(
            FIRST_SETTING,
            result.backend()
                + ", "
                + result.threads()
                + (result.threads() == 1 ? " thread" : " threads")));
    lines.add(
        List.of(
            "objective",
            objective.length() > LONGEST_OBJECTIVE ? Messages.quote(objective) : objective));
    lines.add(List.of("optimizer", result.optimizer().toString()));
    result.stage().ifPresent(stage -> lines.add(List.of("found by", stage)));
    lines.add(List.of("seed", Long.toString(result.seed())));
    return lines;
  }
}
