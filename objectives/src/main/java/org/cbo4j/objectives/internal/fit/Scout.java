package org.cbo4j.objectives.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cbo4j.Objective;
import org.cbo4j.RunFailedException;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.internal.optimizer.squares.Descent;
import org.cbo4j.internal.optimizer.squares.Jacobian;
import org.cbo4j.internal.optimizer.squares.ResidualFunction;
import org.cbo4j.internal.optimizer.squares.ResidualPoint;
import org.cbo4j.internal.optimizer.squares.TriangularFactor;
import org.cbo4j.spi.Kernels;

/**
 * Finds starts for the fit of a long table, by searching samples of its rows. A sample may miss a
 * narrow feature or favour the wrong minimum, so the residuals of all rows judge its fit. If they
 * are noise, no other fit has anything left to explain. Otherwise the search goes on, also among
 * the rows that fit worst. No seed of the user's enters.
 */
public final class Scout {
  private static final int LONG_TABLE = 10_000;

  /** With fewer rows, the run itself can afford a search, and is never told to leave it out. */
  static final int VERY_LONG_TABLE = 100_000;

  private static final int SAMPLE = 2_000;
  private static final String BRIEF = "least-squares(effort=0.1)";
  private static final String THOROUGH = "least-squares";

  /** With more inputs, bins are too coarse to show all that a brief search may have missed. */
  private static final int FEW_INPUTS = 2;

  private static final int ITERATIONS = 10;
  private static final double TOLERANCE = 1e-5;

  /** A sum below this share of the left side's variation is the rounding of the table's numbers. */
  private static final double EXACT = 1e-10;

  /**
   * Over so many standard errors, a resolved parameter strays from its tangent by less than a share
   * of the way.
   */
  private static final double REACH = 4;

  private static final double CURVED = 0.25;

  private final SumOfSquares all;
  private final int[] spread;

  private Scout(SumOfSquares all) {
    this.all = all;
    spread = all.spreadRows(SAMPLE);
  }

  /** Returns the starts, which are none for a short table. */
  public static double[][] starts(SumOfSquares all) {
    try {
      return all.residualCount() <= LONG_TABLE
          ? new double[0][]
          : new Scout(all).find().toArray(double[][]::new);
    } catch (RunFailedException e) {
      return new double[0][]; // The run on all rows will say what is wrong.
    }
  }

  private List<double[]> find() {
    boolean veryLong = all.residualCount() > VERY_LONG_TABLE;

    boolean brief = veryLong && all.inputs().size() <= FEW_INPUTS;
    ResidualPoint fit = descend(search(spread, brief ? BRIEF : THOROUGH, List.of()));
    List<double[]> starts = new ArrayList<>(List.of(fit.point()));
    LackOfFit lack = new LackOfFit(fit.residuals(), all.inputs().values(), spread);
    boolean finite = Double.isFinite(fit.value());
    boolean noise = finite && !lack.isFound();
    if ((noise && (!veryLong || isResolved(fit)))
        || (finite && fit.value() <= EXACT * all.variation())) {
      if (veryLong) {
        all.vouchFor(fit.point());
      }
      return starts;
    }
    if (brief) {
      starts.add(search(spread, THOROUGH, List.of()));
    }
    if (noise) {
      return starts;
    }
    int[] worst = finite ? lack.worstRows(SAMPLE / 2) : undefinedRows(fit.residuals());
    // Without weights the worst rows count for too much, which is what lets a search see them.
    int[] focused =
        IntStream.concat(
                Arrays.stream(worst), Arrays.stream(all.spreadRows(SAMPLE - worst.length + 1)))
            .sorted()
            .distinct()
            .toArray();
    starts.add(search(focused, !finite || lack.isNarrow() ? THOROUGH : BRIEF, starts));
    return starts;
  }

  /**
   * Returns whether the sample is large enough to see each parameter: the model is nearly linear in
   * it over several of the sample's standard errors. A term that is fitted to noise is not.
   */
  private boolean isResolved(ResidualPoint fit) {
    SearchSpace space = all.space().orElseThrow();
    double reach = REACH * Math.sqrt(fit.value() / all.residualCount());
    try (Objective.Worker worker = all.select(spread).newWorker(Kernels.create())) {
      ResidualFunction sample = ResidualFunction.of(spread.length, space, worker);
      ResidualPoint middle = sample.at(fit.point());
      double[][] slopes = Jacobian.columns(sample, middle);
      for (int j = 0; j < slopes.length; j++) {
        double step = reach / TriangularFactor.norm(slopes[j]);
        boolean fixed = space.variable(j).lower() == space.variable(j).upper();
        if (!fixed
            && !(Double.isFinite(step)
                && departure(sample, middle, j, step, slopes[j]) < CURVED * reach
                && departure(sample, middle, j, -step, slopes[j]) < CURVED * reach)) {
          return false;
        }
      }
      return true;
    }
  }

  /** Returns how far a step in one parameter takes the residuals from their tangent. */
  private static double departure(
      ResidualFunction sample, ResidualPoint from, int j, double step, double[] slope) {
    double[] point = from.point().clone();
    point[j] += step;
    ResidualPoint to = sample.at(point);
    double taken = to.point()[j] - from.point()[j];
    double[] gap = new double[slope.length];
    Arrays.setAll(gap, i -> to.residuals()[i] - from.residuals()[i] - taken * slope[i]);
    return TriangularFactor.norm(gap);
  }

  private static int[] undefinedRows(double[] residuals) {
    return IntStream.range(0, residuals.length)
        .filter(i -> !Double.isFinite(residuals[i]))
        .limit(SAMPLE / 2)
        .toArray();
  }

  private double[] search(int[] rows, String optimizer, List<double[]> starts) {
    Solver.Builder solver = Solver.builder().optimizer(optimizer).threads(1).seed(0);
    if (!starts.isEmpty()) {
      solver.startFrom(starts.toArray(double[][]::new));
    }
    return solver.build().minimize(all.select(rows)).x();
  }

  /** Descends on all rows, far enough that what is left to gain does not show in the residuals. */
  private ResidualPoint descend(double[] start) {
    try (Objective.Worker worker = all.newWorker(Kernels.create())) {
      ResidualFunction squares =
          ResidualFunction.of(all.residualCount(), all.space().orElseThrow(), worker);
      return Descent.from(squares, squares.at(start), ITERATIONS, TOLERANCE, sum -> false);
    }
  }
}
