package org.cbo4j.cli.internal.reproduce;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.reproduce.experiment.Cell;
import org.cbo4j.cli.internal.reproduce.experiment.CostExperiment;
import org.cbo4j.cli.internal.reproduce.experiment.Experiment;
import org.cbo4j.cli.internal.reproduce.experiment.ExperimentOptions;
import org.cbo4j.cli.internal.reproduce.experiment.ExperimentPlan;
import org.cbo4j.cli.internal.reproduce.experiment.TrialResults;
import org.cbo4j.cli.internal.reproduce.trial.Measures;
import org.cbo4j.cli.internal.reproduce.trial.RastriginTrial;
import org.cbo4j.cli.internal.reproduce.trial.SolverLauncher;
import org.cbo4j.cli.internal.reproduce.trial.Trial;

/** An experiment in progress: what has finished, and the runs that are left. */
public final class Reproduction {
  /** Less work than this takes seconds, and is not worth a measurement of the machine. */
  private static final double BRIEF = 2e9;

  /**
   * A shorter run would stay on the scalar kernels, and be several times slower than a real one.
   */
  private static final RastriginTrial PROBE =
      new RastriginTrial(500, Spec.parse("adam-cbo(particles=4000, batch=50)"), 160, 1, false);

  private final Experiment experiment;
  private final ExperimentPlan layout;
  private final List<Cell> cells;
  private final Path folder;
  private final TrialStore store;
  private final SolverLauncher launcher;
  private final int threads;
  private final Map<Trial, Measures> finished = new ConcurrentHashMap<>();
  private final List<Trial> pending = new ArrayList<>();

  /**
   * Where and on what an experiment runs. None of it changes a figure, times apart.
   *
   * @param folder keeps the finished runs
   * @param notes takes what the user should know of that folder
   */
  public record Site(Path folder, String backend, int threads, Consumer<String> notes) {}

  /** Hears of each run that ends, on that run's thread. */
  @FunctionalInterface
  public interface Observer {
    /** Takes the runs that have finished in this call, and the share of its work that they are. */
    void onRun(int runs, double fraction);
  }

  /**
   * Reads the runs that the folder has, and writes nothing.
   *
   * @param only picks cells, as {@code --only} does
   */
  public Reproduction(
      Experiment experiment, ExperimentOptions choices, List<String> only, Site site) {
    this.experiment = experiment;
    layout = experiment.layout(choices);
    cells = CellFilter.of(layout.cells(), only);
    folder = site.folder();
    store = new TrialStore(folder, site.notes());
    launcher = new SolverLauncher(site.backend());
    threads = site.threads();
    // Every cell gets a first run before any gets a second, so a stopped experiment has a whole
    // table.
    int most = cells.stream().mapToInt(cell -> cell.trials().size()).max().orElse(0);
    IntStream.range(0, most)
        .boxed()
        .flatMap(
            k ->
                cells.stream()
                    .filter(cell -> k < cell.trials().size())
                    .map(cell -> cell.trials().get(k)))
        .distinct()
        .forEach(
            trial ->
                store
                    .find(trial)
                    .ifPresentOrElse(
                        measures -> finished.put(trial, measures), () -> pending.add(trial)));
  }

  /** Returns the number of finished runs. */
  public int finished() {
    return finished.size();
  }

  /** Returns the number of runs that {@link #run} has to make. */
  public int pending() {
    return pending.size();
  }

  /** Returns the seconds that {@link #run} will take, unless they are few. It times a short run. */
  public OptionalDouble forecast() {
    if (work() < BRIEF) {
      return OptionalDouble.empty();
    }
    // The first run gives the JVM time to compile.
    CostExperiment.medianStep(PROBE, launcher);
    double unit =
        CostExperiment.medianStep(PROBE, launcher) * (double) PROBE.steps() / PROBE.work();
    return OptionalDouble.of(unit * work() / (lanes() * threadsOfEach()));
  }

  /**
   * Refuses a folder that cannot keep the runs, and puts there the files that their commands read.
   */
  public void prepare() {
    List<Trial> kept = pending.stream().filter(Trial::isKept).toList();
    if (!kept.isEmpty()) {
      store.prepare(kept);
    }
  }

  /** Makes the pending runs, until {@link #stop}. If one fails, it stops the others and throws. */
  public void run(Observer observer) {
    launcher.threads(threadsOfEach());
    double total = work();
    DoubleSummaryStatistics done = new DoubleSummaryStatistics();
    Consumer<Trial> task =
        trial -> {
          if (attempt(trial)) {
            synchronized (done) {
              done.accept(trial.work());
              observer.onRun((int) done.getCount(), done.getSum() / total);
            }
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(lanes());
    try {
      CompletableFuture.allOf(
              pending.stream()
                  .map(trial -> CompletableFuture.runAsync(() -> task.accept(trial), pool))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw e;
    } finally {
      pool.shutdown();
    }
  }

  private boolean attempt(Trial trial) {
    if (launcher.isStopped()) {
      return false;
    }
    try {
      Measures measures = trial.run(launcher);
      finished.put(trial, measures);
      if (trial.isKept()) {
        store.keep(trial, measures);
      }
      return true;
    } catch (CancellationException e) {
      return false;
    } catch (RuntimeException | Error e) {
      launcher.stop();
      throw e;
    }
  }

  /** Ends {@link #run} soon, and drops the runs in progress. Any thread may call it. */
  public void stop() {
    launcher.stop();
  }

  /** Returns the table and the figures of the runs that have finished. */
  public ExperimentOutput output() {
    TrialResults results = new TrialResults(Map.copyOf(finished));
    return new ExperimentOutput(
        experiment,
        layout.method(),
        cells.stream().map(cell -> Row.of(cell, results, folder)).toList(),
        () -> layout.figures().apply(results));
  }

  private double work() {
    return pending.stream().mapToDouble(Trial::work).sum();
  }

  /** Whole runs side by side waste nothing, as far as the heap holds them. */
  private int lanes() {
    long largest = pending.stream().mapToLong(Trial::bytes).max().orElse(0);
    long room = Runtime.getRuntime().maxMemory() / Math.max(1, 2 * largest);
    return areKept() ? (int) Math.max(1, Math.min(room, Math.min(threads, pending.size()))) : 1;
  }

  private int threadsOfEach() {
    return areKept() ? threads / lanes() : 1;
  }

  private boolean areKept() {
    return pending.stream().allMatch(Trial::isKept);
  }
}
