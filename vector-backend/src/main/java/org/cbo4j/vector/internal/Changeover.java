package org.cbo4j.vector.internal;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Decides when the vector kernels take over from the scalar ones. Both give the same bits, so the
 * moment changes no result.
 *
 * <p>Loading and compiling the vector kernels costs a second or two of processor time, and twice
 * that in the middle of a run, whose compiled loops must be compiled again. A job may end at any
 * moment, so unless it has announced its work, nothing is spent on that before it would be a tenth
 * of the whole. Then the two take turns: short ones on vectors show the compiler the real calls,
 * and long scalar ones keep the run going while it compiles. The turns end when the vectors get
 * more done.
 */
final class Changeover {
  /** Which kernels to use. */
  enum Choice {
    SCALAR,
    VECTOR_TURN,
    VECTOR
  }

  /** What compiling costs, in the unit of all work: roughly a nanosecond of a scalar kernel. */
  static final long START_UP = 2_000_000_000L;

  /** The work before the first turn. */
  static final long WORTHWHILE = 20 * START_UP;

  static final long VECTOR_TURN_NANOS = 10_000_000;
  static final long SCALAR_TURN_NANOS = 50_000_000;

  /** Where kernels are a small part of a run, no turn shows a clear winner. */
  static final long ALL_TURNS_NANOS = 4_000_000_000L;

  /** One win may be chance, since a run does not call the same kernels in every turn. */
  private static final int WINS_IN_A_ROW = 3;

  private final LongSupplier clock;
  private final AtomicLong total = new AtomicLong();
  private volatile Choice choice = Choice.SCALAR;
  private boolean begun;
  private long firstTurnStart;
  private long turnStart;
  private long turnWork;
  private double scalarRate;
  private int wins;

  /** Takes a clock in nanoseconds. */
  Changeover(LongSupplier clock) {
    this.clock = clock;
  }

  /** Counts work that a thread has done, and tells it how to go on. */
  Choice after(long work) {
    return choice == Choice.VECTOR || total.addAndGet(work) < WORTHWHILE ? choice : takeTurns(work);
  }

  /** Takes the work that a job plans. One that will repay the compiling changes at once. */
  synchronized void expect(double work) {
    // The more has run on scalar kernels, the more must be compiled again.
    if (work > 2.0 * START_UP + 5.0 * Math.min(total.get(), START_UP)) {
      choice = Choice.VECTOR;
    }
  }

  private synchronized Choice takeTurns(long work) {
    long now = clock.getAsLong();
    if (!begun) {
      begun = true;
      firstTurnStart = now;
      turnStart = now;
    }
    turnWork += work;
    long elapsed = now - turnStart;
    boolean scalar = choice == Choice.SCALAR;
    if (choice == Choice.VECTOR || elapsed < (scalar ? SCALAR_TURN_NANOS : VECTOR_TURN_NANOS)) {
      return choice;
    }
    double rate = (double) turnWork / elapsed;
    turnStart = now;
    turnWork = 0;
    if (scalar) {
      scalarRate = rate;
      choice = Choice.VECTOR_TURN;
    } else {
      wins = rate > scalarRate ? wins + 1 : 0;
      boolean over = wins == WINS_IN_A_ROW || now - firstTurnStart > ALL_TURNS_NANOS;
      choice = over ? Choice.VECTOR : Choice.SCALAR;
    }
    return choice;
  }
}
