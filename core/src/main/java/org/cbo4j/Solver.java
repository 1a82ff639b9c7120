package org.cbo4j;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.run.CheckpointHeader;
import org.cbo4j.internal.run.RunLoop;
import org.cbo4j.internal.run.plan.Checkpointing;
import org.cbo4j.internal.run.plan.Choice;
import org.cbo4j.internal.run.plan.Constraints;
import org.cbo4j.internal.run.plan.KnownPoint;
import org.cbo4j.internal.run.plan.Limits;
import org.cbo4j.internal.run.plan.Plan;
import org.cbo4j.internal.run.plan.Settings;
import org.cbo4j.internal.shared.Backends;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.spi.Evaluator;
import org.cbo4j.spi.OptimizerFactory;
import org.jspecify.annotations.Nullable;

/**
 * An optimizer with its limits. Immutable, reusable and thread-safe.
 *
 * <pre>{@code
 * import org.cbo4j.Result;
 * import org.cbo4j.SearchSpace;
 * import org.cbo4j.Solver;
 *
 * public class Solve {
 *   public static void main(String[] args) {
 *     Solver solver = Solver.builder().optimizer("cma-es").maxEvaluations(2_000).seed(1).build();
 *     Result result = solver.minimize(x -> x[0] * x[0] + Math.abs(x[1]), SearchSpace.box(2, -5, 5));
 *     System.out.println(result);
 *   }
 * }
 * }</pre>
 */
public final class Solver {
  private final Settings settings;
  private final String description;

  private Solver(Settings settings, String description) {
    this.settings = settings;
    this.description = description;
  }

  /** Returns a builder in which every setting has a default. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Runs to the end.
   *
   * @throws InvalidInputException if the settings do not fit the problem or the heap
   * @throws RunFailedException if the objective throws, no value is finite or no point is feasible
   */
  public Result minimize(Objective objective, SearchSpace space) {
    try (Run run = start(objective, space)) {
      return run.finish();
    }
  }

  /**
   * Like {@link #minimize(Objective, SearchSpace)}, for an objective that brings its own variables.
   */
  public Result minimize(Objective objective) {
    return minimize(
        objective,
        objective
            .space()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "this objective has no variables of its own: pass a SearchSpace")));
  }

  /**
   * Starts a run whose points the caller evaluates, by {@link Run#ask} and {@link
   * Run#tell(double[]) tell}.
   */
  public Run start(SearchSpace space) {
    return RunLoop.start(Plan.of(settings, null, space));
  }

  /** Starts a run that {@link Run#finish} drives and that another thread may {@link Run#stop}. */
  public Run start(Objective objective, SearchSpace space) {
    return RunLoop.start(Plan.of(settings, Objects.requireNonNull(objective), space));
  }

  /**
   * Takes up the run of a {@link Builder#checkpoint}, which then goes on to the same bits as if it
   * had never stopped. It keeps writing to that file, unless this solver names another.
   *
   * <p>The space and the goal must be those of the stored run, and the objective is trusted to be.
   * The optimizer's settings that this solver leaves open come from the file, as do the seed, the
   * first swarm, the known points, the parallel width and the limits. A known point of this solver
   * that the file lacks is taken for one that the run evaluated after its checkpoint: it is counted
   * when its turn comes, but not evaluated again. This solver's limits replace those of their kind,
   * and lift the one that ended the run. They move only the stop: the optimizer keeps its plan.
   * Steps and evaluations count from the first start, and time from now.
   *
   * @throws InvalidInputException if the file is damaged, or holds another run
   */
  public Run resume(Path checkpoint, Objective objective, SearchSpace space) {
    return CheckpointHeader.resume(checkpoint, settings, Objects.requireNonNull(objective), space);
  }

  /** Like {@link #resume(Path, Objective, SearchSpace)}, for a caller who asks and tells. */
  public Run resume(Path checkpoint, SearchSpace space) {
    return CheckpointHeader.resume(checkpoint, settings, null, space);
  }

  @Override
  public String toString() {
    return description;
  }

  /** Collects a solver's settings. A wrong one is an {@link InvalidInputException}. */
  public static final class Builder {
    private static final int MAX_THREADS = 4096;

    private @Nullable Catalog catalog;
    private Choice<OptimizerFactory> optimizer =
        Choice.byDefault(OptimizerFactory.class, Spec.of("auto"));
    private Choice<Evaluator> evaluator = Choice.named(Evaluator.class, Spec.of("threads"));
    private String backend = "auto";
    private OptionalInt threads = OptionalInt.empty();
    private OptionalLong seed = OptionalLong.empty();
    private OptionalLong maxSteps = OptionalLong.empty();
    private OptionalLong maxEvaluations = OptionalLong.empty();
    private Optional<Duration> maxTime = Optional.empty();
    private OptionalDouble target = OptionalDouble.empty();
    private boolean maximize;
    private boolean noisy;
    private List<double[]> swarm = List.of();
    private final List<Listener> listeners = new ArrayList<>();
    private Checkpointing checkpointing = new Checkpointing(Optional.empty(), Optional.empty());

    private final List<Constraints.Definition> constraints = new ArrayList<>();
    private double tolerance = 1e-6;
    private List<String> outputs = List.of();

    private final List<KnownPoint> known = new ArrayList<>();
    private OptionalInt parallel = OptionalInt.empty();
    private boolean skipsFailures;
    private Optional<Consumer<EvaluatedPoint>> journal = Optional.empty();

    private Builder() {}

    /** Sets where names are looked up; by default {@link Catalog#standard}. */
    public Builder catalog(Catalog catalog) {
      this.catalog = catalog;
      return this;
    }

    /** Sets the optimizer, in the notation. */
    public Builder optimizer(String spec) {
      return optimizer(Spec.parse(spec));
    }

    /** Sets the optimizer, as from {@link AdamCbo#builder}. */
    public Builder optimizer(Spec spec) {
      optimizer = Choice.named(OptimizerFactory.class, spec);
      return this;
    }

    /** Sets an optimizer that has no provider. The result calls it {@code custom}. */
    public Builder optimizer(OptimizerFactory factory) {
      optimizer = Choice.given(OptimizerFactory.class, factory);
      return this;
    }

    /** Sets where points are evaluated, in the notation; by default {@code threads}. */
    public Builder evaluator(String spec) {
      return evaluator(Spec.parse(spec));
    }

    /** Sets where points are evaluated. */
    public Builder evaluator(Spec spec) {
      evaluator = Choice.named(Evaluator.class, spec);
      return this;
    }

    /** Sets an evaluator that has no provider. */
    public Builder evaluator(Evaluator instance) {
      evaluator = Choice.given(Evaluator.class, instance);
      return this;
    }

    /**
     * Sets {@code vector}, {@code scalar} or the default {@code auto}, which alone may fall back.
     */
    public Builder backend(String name) {
      backend = name;
      return this;
    }

    /**
     * Sets the number of threads, and so declares that the objective may be called from that many.
     * The default is all cores if {@link Objective#isThreadSafe}, or else 1. It changes no result.
     */
    public Builder threads(int count) {
      threads = threadCount("threads", count);
      return this;
    }

    /**
     * Has so many evaluations run at once, whatever the cores, and the optimizer plan its steps for
     * that width. It takes the place of {@link #threads}, and unlike that changes the points. With
     * ask and tell or another evaluator, it is the number of workers to keep busy.
     */
    public Builder parallel(int width) {
      parallel = threadCount("parallel", width);
      return this;
    }

    private static OptionalInt threadCount(String what, int count) {
      if (count < 1 || count > MAX_THREADS) {
        throw new InvalidInputException(
            what + " must be from 1 to " + MAX_THREADS + ", not " + count);
      }
      return OptionalInt.of(count);
    }

    /** Sets the seed. By default each run picks one and shows it in its result. */
    public Builder seed(long seed) {
      this.seed = OptionalLong.of(seed);
      return this;
    }

    /** Limits the steps. */
    public Builder maxSteps(long steps) {
      maxSteps = positive("the limit on steps", steps);
      return this;
    }

    /** Limits the calls of the objective. The limit is never exceeded. */
    public Builder maxEvaluations(long evaluations) {
      maxEvaluations = positive("the limit on evaluations", evaluations);
      return this;
    }

    /**
     * Limits the time. An evaluation in progress may finish, and the run does not repeat to the
     * bit.
     */
    public Builder maxTime(Duration time) {
      if (time.isNegative() || time.isZero()) {
        throw new InvalidInputException("the limit on time must be positive");
      }
      maxTime = Optional.of(time);
      return this;
    }

    /** Ends the run after the step in which a value is this good or better. */
    public Builder target(double value) {
      if (!Double.isFinite(value)) {
        throw new InvalidInputException(
            "the target must be a finite number, not " + Numbers.format(value));
      }
      target = OptionalDouble.of(value);
      return this;
    }

    /** Seeks the greatest value instead. Values and the target keep their sign. */
    public Builder maximize(boolean maximize) {
      this.maximize = maximize;
      return this;
    }

    /** Declares that values are noisy: the answer is then the estimate, not the luckiest sample. */
    public Builder noisy(boolean noisy) {
      this.noisy = noisy;
      return this;
    }

    /**
     * Sets points to start from. Each is evaluated, and the result is no worse than the best of
     * them. A swarm takes them as its first particles and fills up with random ones; any other
     * optimizer starts from the best.
     */
    public Builder startFrom(double[][] rows) {
      if (rows.length == 0) {
        throw new InvalidInputException("there are no points to start from");
      }
      swarm = Arrays.stream(rows).map(double[]::clone).toList();
      return this;
    }

    /**
     * Adds a point whose value is known, as from an earlier run. The run starts from the best of
     * them, and neither evaluates nor counts any. One that the space does not hold is left out,
     * with a warning.
     *
     * @param value NaN if the evaluation failed
     * @param outputs all of the objective's {@link Objective#outputs outputs}, if it has any
     */
    public Builder knownPoint(double[] x, double value, double... outputs) {
      known.add(new KnownPoint(x.clone(), value, outputs.clone()));
      return this;
    }

    /**
     * Sets what is given each evaluation as it ends, a failed one too. It is called on the thread
     * that evaluated, one call at a time. If it throws, the run fails.
     */
    public Builder journal(Consumer<EvaluatedPoint> journal) {
      this.journal = Optional.of(journal);
      return this;
    }

    /**
     * Has a point at which the objective throws rank last, instead of ending the run. The run still
     * ends if its first 20 points all fail, or on an {@link Error} or {@link
     * InvalidInputException}.
     */
    public Builder skipFailures(boolean skip) {
      skipsFailures = skip;
      return this;
    }

    /** Adds a constraint, under a name by which results and messages refer to it. */
    public Builder constraint(String name, Constraint constraint) {
      constraints.add(constraint.named(name));
      return this;
    }

    /** Sets how far the sides of an equality may differ; by default 1e-6. */
    public Builder tolerance(double tolerance) {
      if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
        throw new InvalidInputException(
            "the tolerance must be a finite number of at least 0, not "
                + Numbers.format(tolerance));
      }
      this.tolerance = tolerance;
      return this;
    }

    /**
     * Names the numbers that the caller tells of each point, by {@link Run#tell(double[][])}. The
     * first is the value. An objective names {@link Objective#outputs its own}.
     */
    public Builder outputs(String... names) {
      outputs = List.of(names);
      return this;
    }

    /** Adds a listener to every run of this solver. */
    public Builder listener(Listener listener) {
      listeners.add(listener);
      return this;
    }

    /**
     * Keeps a run's state in a file, for {@link Solver#resume}: at its start, at intervals, and
     * when it ends or is closed. An older checkpoint there is replaced; any other file refuses the
     * run. Runs at the same time need a file each.
     */
    public Builder checkpoint(Path file) {
      checkpointing = new Checkpointing(Optional.of(file), checkpointing.interval());
      return this;
    }

    /**
     * Sets the time between checkpoints; zero writes at every chance. By default it is 2 seconds,
     * or longer so that writing takes a fiftieth of the time.
     */
    public Builder checkpointEvery(Duration interval) {
      if (interval.isNegative()) {
        throw new InvalidInputException("the time between checkpoints must not be negative");
      }
      checkpointing = new Checkpointing(checkpointing.file(), Optional.of(interval));
      return this;
    }

    /**
     * Returns the solver.
     *
     * @throws InvalidInputException with the nearest name, if the catalog lacks a component or a
     *     parameter. The optimizer's values may depend on the problem, and are checked with that
     */
    public Solver build() {
      Catalog names = catalog == null ? Catalog.standard() : catalog;
      if (optimizer.stated() && optimizer.instance() == null) {
        names.checkNames(OptimizerFactory.class, optimizer.spec());
      }
      return new Solver(
          new Settings(
              names,
              optimizer,
              evaluator.resolve(names, 1, 0, 1).value(),
              Backends.choose(names, backend),
              threads,
              parallel,
              skipsFailures,
              journal,
              seed,
              new Limits(maxSteps, maxEvaluations, maxTime, target),
              maximize,
              noisy,
              swarm,
              List.copyOf(known),
              new Constraints(outputs, List.copyOf(constraints), tolerance),
              List.copyOf(listeners),
              checkpointing),
          describe());
    }

    private static OptionalLong positive(String what, long value) {
      if (value < 1) {
        throw new InvalidInputException(what + " must be at least 1, not " + value);
      }
      return OptionalLong.of(value);
    }

    private String describe() {
      List<String> parts = new ArrayList<>();
      parts.add(new Limits(maxSteps, maxEvaluations, maxTime, target).toString());
      seed.ifPresent(value -> parts.add("seed " + value));
      threads.ifPresent(count -> parts.add("threads " + count));
      parallel.ifPresent(width -> parts.add("parallel " + width));
      if (noisy) {
        parts.add("noisy");
      }
      if (!constraints.isEmpty()) {
        parts.add(
            "constraints "
                + Messages.few(constraints.size(), k -> Messages.quote(constraints.get(k).text())));
      }
      return "solver that "
          + (maximize ? "maximizes" : "minimizes")
          + " by "
          + Messages.cut(optimizer.spec().toString())
          + ": "
          + String.join(", ", parts);
    }

    @Override
    public String toString() {
      return "builder of a " + describe();
    }
  }
}
