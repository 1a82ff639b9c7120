package org.cbo4j.nn;

import static org.cbo4j.backend.LayerKernels.TILE;

import org.cbo4j.InvalidInputException;
import org.cbo4j.nn.internal.NetworkFactory;

/** Points in the layout of the kernels. The last tile is filled up with copies of a real point. */
final class Tiles {
  private final float[][] tiles;
  private final int count;

  private Tiles(float[][] tiles, int count) {
    this.tiles = tiles;
    this.count = count;
  }

  /** Rounds and rearranges points that are indexed [input][point]. */
  static Tiles of(double[][] columns, int inputs) {
    NetworkFactory.checkCount("inputs", inputs, columns.length);
    int count = columns[0].length;
    float[][] tiles = new float[(count + TILE - 1) / TILE][inputs * TILE];
    for (int j = 0; j < inputs; j++) {
      checkLength(columns[j], count, "input " + (j + 1));
      for (int t = 0; t < tiles.length; t++) {
        for (int p = 0; p < TILE; p++) {
          tiles[t][j * TILE + p] = (float) columns[j][Math.min(t * TILE + p, count - 1)];
        }
      }
    }
    return new Tiles(tiles, count);
  }

  static void checkLength(double[] column, int count, String name) {
    if (column.length != count) {
      throw new InvalidInputException(
          name + " has " + column.length + " values, but input 1 has " + count);
    }
  }

  /** Returns the number of points. */
  int count() {
    return count;
  }

  int tileCount() {
    return tiles.length;
  }

  float[] tile(int index) {
    return tiles[index];
  }

  /** Returns how many points of a tile are real. */
  int pointsIn(int index) {
    return Math.min(TILE, count - index * TILE);
  }
}
