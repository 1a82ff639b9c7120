package org.cbo4j.internal.run;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cbo4j.Objective;
import org.cbo4j.internal.Prefetch;
import org.cbo4j.spi.Optimizer;
import org.jspecify.annotations.Nullable;

/** Evaluates an optimizer's rows where they lie, on the run's own threads. */
final class LocalEvaluation implements Evaluation {
  private final Plan plan;
  private final Objective objective;
  private final Crew crew;
  private final Pace pace;
  private final Watch watch;
  // Each thread makes its own lane when it first has work, which keeps their buffers apart in
  // memory.
  private final AtomicReferenceArray<@Nullable Lane> lanes;
  private final BooleanSupplier stop;
  private final BooleanSupplier abandon;
  private final AtomicBoolean failed = new AtomicBoolean();

  LocalEvaluation(
      Plan plan, Objective objective, Crew crew, Pace pace, Watch watch, Checkpoints checkpoints) {
    this.plan = plan;
    this.objective = objective;
    this.crew = crew;
    this.pace = pace;
    this.watch = watch;
    lanes = new AtomicReferenceArray<>(plan.threads());
    stop =
        () -> {
          if (!pace.isQuick()) {
            checkpoints.ifDue();
          }
          return watch.saysStop();
        };
    abandon = () -> watch.saysAbandon(pace.stepNanos());
  }

  @Override
  public void evaluate(Step step, int end) {
    share(end, pace.grain(1), (from, to, worker) -> lane(worker).evaluate(step, from, to, stop));
  }

  @Override
  public boolean evaluateAndMove(Step step, Optimizer.Blocks blocks) {
    boolean balanced =
        plan.threads() == 1 || !pace.isParallel() || blocks.count() >= 4 * plan.threads();
    if (!pace.isQuick() || !balanced) {
      return false;
    }
    forEachLane(lane -> lane.best.reset(step.best.value()));
    try {
      share(
          blocks.count(),
          pace.grain(step.rows.length / blocks.count()),
          (first, last, worker) -> sweep(step, blocks, first, last, worker));
    } finally {
      forEachLane(lane -> step.best.offer(lane.best));
    }
    return true;
  }

  private void sweep(Step step, Optimizer.Blocks blocks, int first, int last, int worker) {
    Lane lane = lane(worker);
    int to = blocks.start(first);
    for (int block = first; block < last; block++) {
      int from = to;
      to = blocks.start(block + 1);
      if (Prefetch.pays(step.rows, to - from)) {
        lane.prefetch.fetch(step.rows, from, to);
      }
      try {
        if (!lane.evaluate(step, from, to, abandon)) {
          return;
        }
      } finally {
        lane.best.offer(step.rows, step.values, from, to);
      }
      blocks.move(block, step.values, worker);
    }
  }

  private void share(int tasks, int grain, Crew.Work work) {
    if (!pace.isParallel()) {
      work.run(0, tasks, 0);
      return;
    }
    crew.run(
        tasks,
        grain,
        (from, to, worker) -> {
          try {
            work.run(from, to, worker);
          } catch (RuntimeException | Error e) {
            watch.fail();
            // What the others throw when they are cancelled must not hide the cause.
            if (failed.compareAndSet(false, true)) {
              cancel();
              throw e;
            }
          }
        });
  }

  @Override
  public double reference(double[] x) {
    Objective.Worker worker = lane(0).worker;
    try {
      return worker.referenceValue(x);
    } catch (Throwable e) {
      throw new ObjectiveFailure(e, x);
    }
  }

  private Lane lane(int worker) {
    Lane lane = lanes.get(worker);
    if (lane == null) {
      lane = new Lane(plan, objective);
      lanes.set(worker, lane);
    }
    return lane;
  }

  private void forEachLane(Consumer<Lane> action) {
    for (int worker = 0; worker < lanes.length(); worker++) {
      Lane lane = lanes.get(worker);
      if (lane != null) {
        action.accept(lane);
      }
    }
  }

  @Override
  public void cancel() {
    forEachLane(lane -> lane.worker.cancel());
  }

  @Override
  public void close() {
    forEachLane(lane -> lane.worker.close());
  }
}
