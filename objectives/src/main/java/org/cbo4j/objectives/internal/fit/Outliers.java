package org.cbo4j.objectives.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cbo4j.RunFailedException;
import org.cbo4j.Solver;
import org.cbo4j.spi.Rng;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Finds the rows that the fit to the others cannot explain. Fits to several choices of rows are
 * each concentrated on the three quarters that they fit best (least trimmed squares: Rousseeuw and
 * Van Driessen, 2006). Then every row comes back whose residual Student's t allows. No seed of the
 * user's enters, so a resumed run finds the same rows.
 */
public final class Outliers {
  private static final double TRUSTED = 0.75;

  /** The chance that a table with normal errors is said to have a wild row. */
  private static final double FALSE_ALARM = 0.002;

  /** Residuals below this share of the data are rounding. */
  private static final double EXACT = 1e-9;

  private static final String GLOBAL = "least-squares(effort=0.25)";
  private static final String LOCAL = "levenberg-marquardt";
  private static final long LOCAL_STEPS = 8;
  private static final int RANDOM_CHOICES = 20;
  private static final int ROUNDS = 10;

  /** Among very many rows a few always change sides, long after the fit has stopped moving. */
  private static final int LONG_ROUNDS = 2;

  private static final int NEIGHBOURS = 3;
  private static final int SAMPLE = 2_000;

  private final SumOfSquares all;
  private final int count;
  private final int parameters;
  private final int trusted;

  /** A fit to some rows, and the standard deviation of their residuals. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Trial(double[] x, int[] rows, double scatter) {}

  private Outliers(SumOfSquares all) {
    this.all = all;
    count = all.residualCount();
    parameters = all.space().orElseThrow().dimension();
    trusted = Math.max((int) Math.ceil(TRUSTED * count), (count + parameters + 2) / 2);
  }

  /** Returns the rows that are not wild, in order. */
  public static int[] others(SumOfSquares all) {
    Outliers whole = new Outliers(all);
    Optional<Trial> best =
        whole.count <= SAMPLE
            ? whole.search()
            : new Outliers(all.thinned(SAMPLE)).search().flatMap(trial -> whole.refine(trial.x()));
    return best.map(Trial::rows).orElseGet(whole::everyRow);
  }

  private int[] everyRow() {
    return IntStream.range(0, count).toArray();
  }

  private Optional<Trial> search() {
    if (trusted >= count) {
      return Optional.empty();
    }
    List<Trial> trials = new ArrayList<>();
    double[] observed = all.observed();
    double middle = median(observed);
    double[] extremity = Arrays.stream(observed).map(y -> y - middle).toArray();
    for (int[] rows : List.of(everyRow(), smallest(roughness()), smallest(extremity))) {
      search(rows).flatMap(this::refine).ifPresent(trials::add);
    }
    // Wild rows at the edge of the table draw every fit above toward themselves.
    Rng random = new Rng(count);
    for (int k = 0; k < RANDOM_CHOICES && !trials.isEmpty(); k++) {
      double[] keys = IntStream.range(0, count).mapToDouble(i -> random.nextDouble()).toArray();
      int[] few = smallest(keys, Math.min(trusted, parameters + 1 + k % 3));
      descend(few, best(trials).x()).flatMap(this::refine).ifPresent(trials::add);
    }
    if (trials.isEmpty()) {
      return Optional.empty();
    }
    search(best(trials).rows()).flatMap(this::refine).ifPresent(trials::add);
    return Optional.of(best(trials));
  }

  /**
   * Returns the trial with the least sum of squares, where a wild row counts as a borderline one.
   */
  private Trial best(List<Trial> trials) {
    Trial tightest = trials.stream().min(Comparator.comparingDouble(Trial::scatter)).orElseThrow();
    double limit = cutoff(tightest.rows().length) * tightest.scatter();
    return trials.stream()
        .min(
            Comparator.comparingDouble(
                trial ->
                    Arrays.stream(all.residuals(trial.x()))
                        .map(r -> Math.abs(r) < limit ? r * r : limit * limit)
                        .reduce(0, Double::sum)))
        .orElseThrow();
  }

  /** Returns how far each row lies from the median of its neighbours along the first input. */
  private double[] roughness() {
    double[] input = all.inputs().values().iterator().next();
    double[] observed = all.observed();
    int[] order = FitQuality.order(input);
    double[] sorted = Arrays.stream(order).mapToDouble(i -> observed[i]).toArray();
    double[] roughness = new double[count];
    for (int k = 0; k < count; k++) {
      int from = Math.max(0, k - NEIGHBOURS);
      int to = Math.min(count, k + NEIGHBOURS + 1);
      roughness[order[k]] = sorted[k] - median(Arrays.copyOfRange(sorted, from, to));
    }
    return roughness;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private Optional<Trial> refine(double[] start) {
    double[] x = start;
    int[] rows = {};
    for (int k = 0; k < (count > Scout.VERY_LONG_TABLE ? LONG_ROUNDS : ROUNDS); k++) {
      int[] closest = smallest(all.residuals(x));
      if (Arrays.equals(closest, rows)) {
        break;
      }
      rows = closest;
      x = descend(rows, x).orElse(x);
    }
    Trial trial = trial(x, rows);
    for (int k = 0; k < ROUNDS && Double.isFinite(trial.scatter()); k++) {
      int[] explained = explained(trial);
      if (Arrays.equals(explained, trial.rows())) {
        break;
      }
      trial = trial(descend(explained, trial.x()).orElse(trial.x()), explained);
    }
    return Optional.of(trial).filter(found -> Double.isFinite(found.scatter()));
  }

  private Trial trial(double[] x, int[] rows) {
    SumOfSquares some = all.select(rows);
    double scatter = Math.sqrt(some.value(x) / (rows.length - parameters));
    double floor = all.hasSigma() ? 1 : EXACT * some.size() / Math.sqrt(rows.length);
    return new Trial(x, rows, Math.max(scatter, floor));
  }

  /** Returns a trial's rows, and those that it predicts within its errors. */
  private int[] explained(Trial trial) {
    double[] residuals = all.residuals(trial.x());
    double[] errors = all.select(trial.rows()).uncertainty(trial.x()).propagate(all);
    double cutoff = cutoff(trial.rows().length);
    BitSet used = new BitSet();
    Arrays.stream(trial.rows()).forEach(used::set);
    return IntStream.range(0, count)
        .filter(
            i -> {
              double error = Double.isNaN(errors[i]) ? 0 : errors[i];
              return used.get(i)
                  || Math.abs(residuals[i]) <= cutoff * StrictMath.hypot(trial.scatter(), error);
            })
        .toArray();
  }

  private double cutoff(int rows) {
    // A known standard deviation is as good as one from very many rows.
    double freedom = all.hasSigma() ? Math.max(rows, 1000) : rows - parameters;
    return new TDistribution(freedom).inverseCumulativeProbability(1 - FALSE_ALARM / count / 2);
  }

  private int[] smallest(double[] values) {
    return smallest(values, trusted);
  }

  /** Returns, in order, the rows whose values are nearest to zero. NaN is farthest. */
  private static int[] smallest(double[] values, int wanted) {
    double[] sizes = Arrays.stream(values).map(Math::abs).toArray();
    double last = Arrays.stream(sizes).sorted().toArray()[wanted - 1];
    return IntStream.concat(
            IntStream.range(0, sizes.length).filter(i -> Double.compare(sizes[i], last) < 0),
            IntStream.range(0, sizes.length).filter(i -> Double.compare(sizes[i], last) == 0))
        .limit(wanted)
        .sorted()
        .toArray();
  }

  private Optional<double[]> search(int[] rows) {
    Solver.Builder solver = Solver.builder().optimizer(GLOBAL);
    return fit(rows, all.isLambda() ? all.select(rows).descendFirst(solver) : solver);
  }

  private Optional<double[]> descend(int[] rows, double[] from) {
    return fit(
        rows,
        Solver.builder().optimizer(LOCAL).maxSteps(LOCAL_STEPS).startFrom(new double[][] {from}));
  }

  private Optional<double[]> fit(int[] rows, Solver.Builder solver) {
    try {
      return Optional.of(solver.threads(1).seed(0).build().minimize(all.select(rows)).x());
    } catch (RunFailedException e) {
      return Optional.empty(); // The user's own run will say what is wrong.
    }
  }
}
