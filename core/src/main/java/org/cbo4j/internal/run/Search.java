package org.cbo4j.internal.run;

import java.util.Arrays;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.Setup;

/** An optimizer and the count of its steps: ask, values within the budget, move. */
final class Search {
  private final Plan plan;
  private final Oracle oracle;
  private final Crew crew;
  private final Pace pace;
  private final Optimizer optimizer;
  private final Tally tally;
  private final Step step;
  private final long budget;
  private long steps;
  private boolean open;
  private boolean fresh;
  private boolean moved;

  Search(Plan plan, Setup setup, Oracle oracle, Crew crew, Pace pace) {
    this.oracle = oracle;
    this.plan = plan;
    this.crew = crew;
    this.pace = pace;
    optimizer = setup.dimension() == 0 ? new FixedPoint() : Heap.start(plan.optimizer(), setup);
    tally = new Tally(setup.dimension());
    oracle.follow(tally);
    step = new Step(setup.dimension());
    budget = plan.limits().searchEvaluations().orElse(Long.MAX_VALUE);
  }

  Optimizer optimizer() {
    return optimizer;
  }

  Tally tally() {
    return tally;
  }

  long steps() {
    return steps;
  }

  /** Returns whether a step was asked for and is not through. */
  boolean isOpen() {
    return open;
  }

  void begin() {
    double[][] rows = optimizer.ask();
    if (rows.length > 0 && rows[0].length != plan.coordinates().dimension()) {
      throw new IllegalStateException(
          "the optimizer asked for a point with "
              + rows[0].length
              + " coordinates instead of "
              + plan.coordinates().dimension());
    }
    step.begin(rows, plan.sample(steps), tally.best);
    open = true;
    fresh = true;
    moved = false;
  }

  /** Returns how many rows of the open step the budget allows. */
  private int allowed() {
    return (int) Math.max(0, Math.min(step.rows.length, budget - tally.evaluations));
  }

  /** Returns copies of the points that the open step still needs. */
  double[][] missingPoints() {
    return Arrays.stream(step.missing(allowed()))
        .mapToObj(i -> plan.coordinates().decode(step.rows[i]))
        .toArray(double[][]::new);
  }

  /** Takes the values of {@link #missingPoints}. */
  void accept(double[] values) {
    int[] missing = step.missing(allowed());
    for (int k = 0; k < missing.length; k++) {
      step.values[missing[k]] = plan.rank(values[k]);
    }
    fresh = false;
  }

  void evaluate(Evaluation evaluation) {
    Optimizer.Blocks blocks = optimizer.blocks().orElse(null);
    // Set first: a sweep that fails has moved some rows all the same.
    moved = blocks != null && fresh && allowed() == step.rows.length;
    moved = moved && blocks != null && evaluation.evaluateAndMove(step, blocks);
    fresh = false;
    if (!moved) {
      evaluation.evaluate(step, allowed());
    }
  }

  /** Ends the open step if every row has its value, and returns whether it did. */
  boolean complete() {
    if (step.evaluated() < step.rows.length) {
      return false;
    }
    if (!moved) {
      step.best.offer(step.rows, step.values, 0, step.rows.length);
      moved = true;
      optimizer.blocks().ifPresent(this::move);
    }
    oracle.open(step, budget - tally.evaluations - step.rows.length);
    try {
      optimizer.tell(step.values);
    } catch (Oracle.CutShort e) {
      return false;
    }
    count();
    steps++;
    return true;
  }

  int rows() {
    return step.rows.length;
  }

  private void move(Optimizer.Blocks blocks) {
    Crew.Work work =
        (first, last, worker) -> {
          for (int block = first; block < last; block++) {
            blocks.move(block, step.values, worker);
          }
        };
    if (pace.isParallel()) {
      crew.run(blocks.count(), Integer.MAX_VALUE, work);
    } else {
      work.run(0, blocks.count(), 0);
    }
  }

  /** Adds the values of the open step to the tally, however many it has. */
  void count() {
    if (!open) {
      return;
    }
    open = false;
    if (!moved) {
      step.best.offer(step.rows, step.values, 0, step.rows.length);
    }
    tally.add(step);
    oracle.settle();
  }
}
