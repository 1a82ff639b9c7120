package org.cbo4j.cli.internal.output;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cbo4j.Result;
import org.cbo4j.SearchSpace;
import org.cbo4j.StopReason;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.shared.Numbers;

/**
 * Whether a run converged, and why it stopped. Only evidence makes a yes: a limit, the end of a
 * schedule and a swarm that has shrunk are none.
 *
 * @param converged begins with "yes", "no" or "unknown"
 */
public record Verdict(String converged, String stop) {
  private static final String YES = "yes";
  private static final String NO = "no";
  private static final String UNKNOWN = "unknown";

  /** The optimizers that end when their steps downhill fail, as they also do at a kink. */
  private static final Set<String> DESCENTS = Set.of("bfgs", "trust-region", "levenberg-marquardt");

  /** The others that end only at a minimum. */
  private static final Set<String> SELF_TESTING = Set.of("cma-es", "least-squares");

  private static final Pattern SWARMS = Pattern.compile("(.+-)?cbo|cbs|pso");

  /** The name that opens the last item of a list of specs, once their arguments are gone. */
  private static final Pattern LAST_STAGE = Pattern.compile("([\\w-]+)]$");

  /** Collocation aims at a third of this error. Where it ends above it, it has stalled. */
  private static final double SOLVED = 1e-5;

  /** Judges a search for the best value of any objective. */
  public static Verdict ofSearch(Result result, Trend trend) {
    String reason = result.stop().description();
    return switch (result.stop()) {
      case TARGET -> new Verdict(YES + ", to the target (a better value was not sought)", reason);
      case FIXED -> new Verdict(YES + ", to the only allowed point", reason);
      case EXHAUSTED ->
          new Verdict(trend.isNoisy() ? UNKNOWN : YES + ", to the best allowed point", reason);
      case CONVERGED, COMPLETE -> ofOwnEnding(result, trend);
      case MAX_STEPS, MAX_EVALS, MAX_TIME -> untested(reason, result, trend);
      case CONSTANT, UNBOUNDED, LISTENER, INTERRUPTED, FAILED, INFEASIBLE ->
          new Verdict(NO, reason);
    };
  }

  /** Judges the fit of a formula, whose own check warns if a small step would still gain. */
  public static Verdict ofFit(Result result, Trend trend) {
    return result.stop() == StopReason.COMPLETE && result.optimizer().name().equals("least-squares")
        ? new Verdict(toOptimum(trend), "no small change of the parameters improves the fit")
        : ofSearch(result, trend);
  }

  /** Judges the training of a network, whose steps a command plans unless the user limits them. */
  public static Verdict ofTraining(Result result, Trend trend) {
    return result.stop() == StopReason.MAX_STEPS || result.stop() == StopReason.COMPLETE
        ? new Verdict(UNKNOWN, "training ran all its steps, and has no test of convergence")
        : ofSearch(result, trend);
  }

  /** Judges collocation by its estimated relative error. Its loss decides nothing. */
  public static Verdict ofCollocation(Result result, double error) {
    return switch (result.stop()) {
      case CONVERGED ->
          error <= SOLVED
              ? new Verdict(YES, "the estimated error is below " + Numbers.format(SOLVED))
              : new Verdict(NO, "the estimated error stalled at " + Numbers.format(error, 2));
      case COMPLETE ->
          new Verdict(
              NO + ", only to an estimated error of " + Numbers.format(error, 2),
              "the planned steps ran out");
      default -> new Verdict(NO, result.stop().description());
    };
  }

  /** Returns the verdict of a result that carries a warning. */
  Verdict doubted() {
    return converged.startsWith(NO) ? this : new Verdict(UNKNOWN + ": see the warning", stop);
  }

  private static Verdict ofOwnEnding(Result result, Trend trend) {
    String optimizer = lastStage(result.optimizer());
    if (trend.isNoisy()) {
      return new Verdict(UNKNOWN, "the search ended; noisy values allow no test of convergence");
    }
    if (result.stop() == StopReason.COMPLETE && result.optimizer().name().equals("auto")) {
      return ofAuto(result, trend);
    }
    if (result.stop() == StopReason.COMPLETE || optimizer.equals("axis-scan")) {
      return untested(optimizer + " ran all its planned steps", result, trend);
    }
    if (DESCENTS.contains(optimizer) || SELF_TESTING.contains(optimizer)) {
      if (seesStandIn(optimizer, result)) {
        return new Verdict(
            UNKNOWN,
            optimizer + " ended, but has no test for constraints or discrete variables; auto has");
      }
      return new Verdict(
          DESCENTS.contains(optimizer)
              ? YES + ", to a local " + trend.goal() + " if the objective is smooth"
              : toOptimum(trend),
          "further steps no longer improve the value");
    }
    return new Verdict(
        UNKNOWN,
        SWARMS.matcher(optimizer).matches()
            ? "the swarm shrank to a point, which need not be a " + trend.goal()
            : result.stop().description());
  }

  /**
   * {@code auto} leaves some of its own budget only if its searches agree. Where it spends all, it
   * may be stuck in a narrow valley.
   */
  private static Verdict ofAuto(Result result, Trend trend) {
    if (!trend.isKnown()) {
      // A checkpoint of release 0.1.0 does not say how its finished run ended.
      return new Verdict(UNKNOWN, result.stop().description());
    }
    return trend.hasBudgetLeft()
        ? new Verdict(toOptimum(trend), "several separate searches ended at this value")
        : untested("auto's own budget was spent", result, trend);
  }

  /** Returns whether it saw a penalty or rounded values, on which it can end short of the best. */
  private static boolean seesStandIn(String optimizer, Result result) {
    SearchSpace space = result.space();
    return (!result.constraints().isEmpty() && !optimizer.equals("trust-region"))
        || IntStream.range(0, space.dimension()).anyMatch(j -> space.variable(j).isDiscrete());
  }

  private static Verdict untested(String reason, Result result, Trend trend) {
    if (!trend.isKnown()) {
      return new Verdict(UNKNOWN, reason);
    }
    return trend.hasLevelledOff(result)
        ? new Verdict(
            UNKNOWN,
            reason + "; no gain in the last " + trend.idleEvaluations(result) + " evaluations")
        : new Verdict(NO + ": the value was still improving", reason);
  }

  private static String toOptimum(Trend trend) {
    return YES + ", to a " + trend.goal() + " (a better one may lie elsewhere)";
  }

  /** Returns the name of the optimizer that had the last word. */
  private static String lastStage(Spec optimizer) {
    if (!optimizer.name().equals("chain")) {
      return optimizer.name();
    }
    String stages = optimizer.argument("stages").orElse("");
    for (String longer = ""; !longer.equals(stages); ) {
      longer = stages;
      stages = stages.replaceAll("\\([^()]*\\)", "");
    }
    Matcher last = LAST_STAGE.matcher(stages);
    return last.find() ? last.group(1) : optimizer.name();
  }
}
