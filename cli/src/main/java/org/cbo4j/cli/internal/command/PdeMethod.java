package org.cbo4j.cli.internal.command;

import java.util.List;
import org.cbo4j.Model;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.cli.internal.option.RunOptions;
import org.cbo4j.cli.internal.output.Outcome;
import org.cbo4j.cli.internal.output.Trend;
import org.cbo4j.cli.internal.output.Verdict;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.pde.Collocation;
import org.cbo4j.pde.DeepRitz;

/** A way to solve an equation, and what there is to say of its result. */
sealed interface PdeMethod {
  Objective objective();

  Solver.Builder solver();

  Model model(Result result);

  Outcome describe(Result result, Trend trend);

  /** Least squares on the equation itself. */
  record ByCollocation(Collocation job) implements PdeMethod {
    /** An estimated error from which on a user is warned. */
    private static final double LARGE = 0.01;

    @Override
    public Objective objective() {
      return job.objective();
    }

    @Override
    public Solver.Builder solver() {
      return job.solver();
    }

    @Override
    public Model model(Result result) {
      return job.model(result.x());
    }

    @Override
    public Outcome describe(Result result, Trend trend) {
      double[] point = result.x();
      Outcome outcome = Outcome.ofTraining(result, job.network(point).spec());
      // The run has room for more units. As with any training, these are the saved network's
      // weights.
      double[] weights = job.weights(point);
      outcome.json().put("x", weights);
      outcome.json().put("estimate", weights);
      outcome.json().put("variables", SearchSpace.box(weights.length, 0, 1).names());

      double error = job.errorEstimate(point);
      String rough = Numbers.format(error, 2);
      outcome.json().put("error_estimate", error);
      outcome
          .summary()
          .add(0, List.of("error_estimate", rough + ", relative L2, from the equation alone"));
      if (!(error < LARGE)) {
        outcome.warn(
            List.of(
                "the error is large: it is estimated at "
                    + rough
                    + " of the solution. Either the run ended early, or the solution has jumps, thin layers or"
                    + " more detail than this network holds. --optimizer adam trains on the energy instead"));
      }
      job.accuracy(point).ifPresent(errors -> outcome.addErrors(errors, "on fresh points"));
      return outcome.conclude(Verdict.ofCollocation(result, error));
    }
  }

  /** The Deep Ritz method. */
  record ByEnergy(DeepRitz job, Catalog catalog) implements PdeMethod {
    /** Also fills in the job's choices for the options that were left open. */
    static ByEnergy of(DeepRitz job, RunOptions options, Catalog catalog) {
      options.complete(job::optimizer, job::steps);
      return new ByEnergy(job, catalog);
    }

    @Override
    public Objective objective() {
      return job.objective();
    }

    @Override
    public Solver.Builder solver() {
      return Solver.builder().catalog(catalog);
    }

    @Override
    public Model model(Result result) {
      return job.model(result.x());
    }

    @Override
    public Outcome describe(Result result, Trend trend) {
      Outcome outcome = Outcome.ofTraining(result, job.network().spec());
      job.accuracy(result.x())
          .ifPresentOrElse(
              errors -> outcome.addErrors(errors, "on fresh points"),
              () ->
                  outcome
                      .summary()
                      .add(
                          0,
                          List.of(
                              "error",
                              "unknown: training gives no estimate, so compare two seeds")));
      return outcome.conclude(Verdict.ofTraining(result, trend));
    }
  }
}
