package org.cbo4j.objectives.internal.functions;

import java.util.stream.IntStream;
import org.cbo4j.spi.Rng;

/**
 * A random orthogonal map that costs O(d log d). Immutable.
 *
 * <p>A round turns random pairs of coordinates by random angles, then takes the Walsh–Hadamard
 * transform of the first and of the last 2^k coordinates, where 2^k ≤ d < 2^(k+1). Two rounds
 * spread each coordinate over all others; the further ones make the matrix's entries nearly normal.
 */
final class Rotation {
  private static final int ROUNDS = 4;

  private final int[][] orders;
  private final double[][] turns; // Cosine and sine of each pair's angle, side by side.

  Rotation(int dimension, long seed) {
    Rng rng = new Rng(Rng.key(seed, dimension));
    orders = new int[ROUNDS][];
    turns = new double[ROUNDS][dimension - dimension % 2];
    for (int round = 0; round < ROUNDS; round++) {
      orders[round] = IntStream.range(0, dimension).toArray();
      rng.shuffle(orders[round]);
      for (int j = 0; j < turns[round].length; j += 2) {
        double angle = 2 * Math.PI * rng.nextDouble();
        turns[round][j] = StrictMath.cos(angle);
        turns[round][j + 1] = StrictMath.sin(angle);
      }
    }
  }

  /** Maps z in place. */
  void apply(double[] z, double[] scratch) {
    for (int round = 0; round < ROUNDS; round += 2) {
      mix(round, z, scratch);
      mix(round + 1, scratch, z);
    }
  }

  private void mix(int round, double[] in, double[] out) {
    int[] order = orders[round];
    double[] turn = turns[round];
    int d = order.length;
    out[d - 1] = in[order[d - 1]]; // In an odd dimension one coordinate has no partner.
    for (int j = 0; j < turn.length; j += 2) {
      double a = in[order[j]];
      double b = in[order[j + 1]];
      out[j] = turn[j] * a - turn[j + 1] * b;
      out[j + 1] = turn[j + 1] * a + turn[j] * b;
    }
    int size = Integer.highestOneBit(d);
    hadamard(out, 0, size);
    if (size < d) {
      // Random signs, or the second transform would partly undo the first.
      for (int j = d - size; j < size; j++) {
        out[j] *= 1 - 2 * (order[j] & 1);
      }
      hadamard(out, d - size, size);
    }
  }

  /** The orthonormal transform, two levels of butterflies to a pass. */
  private static void hadamard(double[] z, int from, int size) {
    int end = from + size;
    int span = 1;
    if (Integer.numberOfTrailingZeros(size) % 2 == 1) {
      for (int j = from; j < end; j += 2) {
        double difference = z[j] - z[j + 1];
        z[j] = (z[j] + z[j + 1]) * Math.sqrt(0.5);
        z[j + 1] = difference * Math.sqrt(0.5);
      }
      span = 2;
    }
    for (; span < size; span *= 4) {
      for (int block = from; block < end; block += 4 * span) {
        for (int j = block; j < block + span; j++) {
          double a = z[j] + z[j + span];
          double b = z[j] - z[j + span];
          double c = z[j + 2 * span] + z[j + 3 * span];
          double e = z[j + 2 * span] - z[j + 3 * span];
          z[j] = 0.5 * (a + c);
          z[j + span] = 0.5 * (b + e);
          z[j + 2 * span] = 0.5 * (a - c);
          z[j + 3 * span] = 0.5 * (b - e);
        }
      }
    }
  }
}
