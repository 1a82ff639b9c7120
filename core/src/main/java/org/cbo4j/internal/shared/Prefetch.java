package org.cbo4j.internal.shared;

/**
 * Brings the beginnings of scattered rows into cache, for one thread. Rows that are read amid
 * arithmetic each wait for memory in turn; read in one burst, they wait together. The processor
 * itself fetches the rest of a long row.
 */
public final class Prefetch {
  /** A swarm with fewer coordinates stays in cache anyway. */
  private static final long LARGE = 200_000;

  private static final int LINE = 8;
  private static final int HEAD = 16 * LINE;

  /** More rows would leave the cache before their turn. */
  private static final int MOST_ROWS = 400;

  /** Keeps the compiler from dropping the reads. */
  @SuppressWarnings("UnusedVariable")
  private long sink;

  /** Returns whether it pays for a batch of so many rows out of these. */
  public static boolean pays(double[][] swarm, int batch) {
    return batch > 0 && batch <= MOST_ROWS && (long) swarm.length * swarm[0].length >= LARGE;
  }

  /** Fetches rows of one length. */
  public void fetch(double[][] rows, int from, int to) {
    int end = Math.min(HEAD, rows[from].length);
    long bits = 0;
    // Every read of a row waits for its length, so all lengths come first.
    for (int i = from; i < to; i++) {
      bits += rows[i].length;
    }
    for (int i = from; i < to; i++) {
      double[] row = rows[i];
      for (int j = 0; j < end; j += LINE) {
        bits += Double.doubleToRawLongBits(row[j]);
      }
      // A kernel may begin with the end of a ragged row.
      bits += Double.doubleToRawLongBits(row[row.length - 1]);
    }
    sink = bits;
  }
}
