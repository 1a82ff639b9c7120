package org.cbo4j.internal.run.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Progress;
import org.cbo4j.internal.run.plan.Plan;
import org.cbo4j.spi.State;

/**
 * The steps of a run, thinned to a bounded number so that a checkpoint can hold them.
 *
 * <p>A short run is kept whole. Of a longer one, the first step is kept and the last of each
 * bucket. The buckets are equally wide in the square root of the step, since most happens early.
 * Steps at which a stage or a stretch of known spreads ends are kept too: all of them while there
 * is room, and else the early ones.
 */
final class Trace {
  private static final int CAPACITY = 1500;
  private static final int BUCKETS = 600;

  /** Thinning must free so many rows, or it would soon be due again. */
  private static final int LEAST_ROOM = 100;

  /** Among so many first rows, the end of a stage is always kept. */
  private static final int EARLY = 400;

  private static final String LENGTH = "trace length";
  private static final String SEVERAL = "several stages";

  // The columns of a row. Checkpoints hold this order.
  private static final int STEP = 0;
  private static final int EVALUATIONS = 1;
  private static final int NANOS = 2;
  private static final int COST = 3;
  private static final int VIOLATION = 4;
  private static final int SPREAD = 5;
  private static final int STAGE = 6;
  private static final int COLUMNS = 7;

  private final Plan plan;
  private final Runnable stopper;

  /** The stages' names, to which a row points. */
  private List<String> names = new ArrayList<>();

  /** One row after another, and space for more. */
  private double[] cells = {};

  private int length;

  /** The width of a bucket; 0 while every step is kept. */
  private double width;

  private long finiteValues;

  Trace(Plan plan, Runnable stopper) {
    this.plan = plan;
    this.stopper = stopper;
  }

  /** Takes a step, which may replace the one before. */
  synchronized void add(
      long step, Statistics seen, double violation, double spread, String stage, long nanos) {
    if (length == CAPACITY) {
      thin();
    }
    int row = length * COLUMNS;
    if (row == cells.length) {
      cells = Arrays.copyOf(cells, Math.min(CAPACITY, 16 + 4 * length) * COLUMNS);
    }
    long finite = seen.evaluations() - seen.nonFinite();
    // Under noise, a step without a finite value has no mean of its own.
    boolean measured = !plan.noisy() || finite > finiteValues;
    finiteValues = finite;
    cells[row + STEP] = (double) step;
    cells[row + EVALUATIONS] = (double) seen.evaluations();
    cells[row + NANOS] = (double) nanos;
    cells[row + COST] = measured ? seen.standing(plan.noisy()) : Double.POSITIVE_INFINITY;
    cells[row + VIOLATION] = violation;
    cells[row + SPREAD] = spread;
    cells[row + STAGE] = indexOf(stage);
    length = append(length, row, true);
  }

  private void thin() {
    width = Math.sqrt(cells[(length - 1) * COLUMNS + STEP] - cells[STEP]) / BUCKETS;
    merge(CAPACITY);
    if (length > CAPACITY - LEAST_ROOM) {
      merge(EARLY);
    }
  }

  private void merge(int rowsWithEnds) {
    int kept = 0;
    for (int i = 0; i < length; i++) {
      kept = append(kept, i * COLUMNS, kept < rowsWithEnds);
    }
    length = kept;
  }

  /** Puts a row after so many kept ones, or in place of the last, and returns their new number. */
  private int append(int kept, int row, boolean keepsEnds) {
    int last = (kept - 1) * COLUMNS;
    boolean replaces = kept > 1 && width > 0 && bucket(last) == bucket(row);
    if (replaces && isEnd(last, row)) {
      replaces = !keepsEnds;
      if (replaces) {
        cells[row + SPREAD] = Double.NaN;
        if (cells[last + STAGE] != cells[row + STAGE]) {
          cells[row + STAGE] = indexOf(SEVERAL);
        }
      }
    }
    System.arraycopy(cells, row, cells, replaces ? last : last + COLUMNS, COLUMNS);
    return replaces ? kept : kept + 1;
  }

  private long bucket(int row) {
    return (long) (Math.sqrt(cells[row + STEP] - cells[STEP]) / width);
  }

  private boolean isEnd(int row, int next) {
    return cells[row + STAGE] != cells[next + STAGE]
        || Double.isNaN(cells[row + SPREAD]) != Double.isNaN(cells[next + SPREAD]);
  }

  private int indexOf(String stage) {
    int index = names.indexOf(stage);
    if (index < 0) {
      names.add(stage);
      return names.size() - 1;
    }
    return index;
  }

  synchronized List<Progress> copy() {
    return IntStream.range(0, length).mapToObj(i -> step(i * COLUMNS)).toList();
  }

  private Progress step(int row) {
    return new ProgressSnapshot(
        plan,
        (long) cells[row + STEP],
        (long) cells[row + EVALUATIONS],
        cells[row + COST],
        null,
        cells[row + VIOLATION],
        cells[row + SPREAD],
        names.get((int) cells[row + STAGE]),
        Double.NaN,
        (long) cells[row + NANOS],
        stopper);
  }

  /** Saves or restores it. A checkpoint of 0.1.0 has none, and the trace then begins there. */
  synchronized void exchange(State state) {
    if (!state.has(LENGTH)) {
      return;
    }
    length = state.exchange(LENGTH, length);
    if (length < 0 || length > CAPACITY) {
      throw new InvalidInputException("it is damaged: its trace has " + length + " steps");
    }
    double[] used = Arrays.copyOf(cells, length * COLUMNS);
    state.exchange("trace", used);
    String stages = state.exchange("trace stages", String.join("\n", names));
    width = state.exchange("trace bucket", width);
    finiteValues = state.exchange("trace finite values", finiteValues);
    if (state.isRestoring()) {
      cells = used;
      names = new ArrayList<>(List.of(stages.split("\n", -1)));
      for (int row = 0; row < used.length; row += COLUMNS) {
        if (!isSound(row)) {
          throw new InvalidInputException("it is damaged: its trace has counts that no run has");
        }
      }
    }
  }

  /** Returns whether a row's counts are whole and follow those before, and its stage is known. */
  private boolean isSound(int row) {
    return IntStream.of(STEP, EVALUATIONS, NANOS, STAGE)
            .mapToDouble(column -> cells[row + column])
            .allMatch(count -> count >= 0 && count == Math.rint(count))
        && cells[row + STAGE] < names.size()
        && (row == 0
            || (cells[row + STEP] > cells[row - COLUMNS + STEP]
                && cells[row + EVALUATIONS] >= cells[row - COLUMNS + EVALUATIONS]));
  }
}
