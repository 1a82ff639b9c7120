package org.cbo4j.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * What the writer and the reader of checkpoints agree on. docs/file-formats.md has the framing. The
 * entries come in a fixed order:
 *
 * <ol>
 *   <li>{@code note}: the command, as lines of key=value with URL-encoded values; empty from Java.
 *   <li>The optimizer's spec, the seed, the goal, the first and the current limits, the time used.
 *   <li>The variables, any given swarm, and the names of any outputs and constraints.
 *   <li>The counts, the best point, the weights of a penalty and the memory of points.
 *   <li>The optimizer's state after its last whole step, as its {@code exchange} names it.
 *   <li>A hash of the next step's points, and the outcomes that they have so far. If a later
 *       release asks for other points, it drops those outcomes and evaluates the step anew.
 *   <li>The thinned trace of the steps so far, which files of release 0.1.0 lack.
 * </ol>
 */
final class CheckpointFormat {
  static final byte[] MAGIC = "cbo4j-checkpoint".getBytes(StandardCharsets.US_ASCII);
  static final int VERSION = 1;

  // The kinds of entry.
  static final byte WHOLE = 'I';
  static final byte NUMBER = 'D';
  static final byte TEXT = 'T';
  static final byte ARRAY = 'A';
  static final byte ROWS = 'R';

  private CheckpointFormat() {}

  static ByteBuffer newBuffer() {
    return ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns whether a file is empty or begins as a checkpoint does. */
  static boolean beginsRight(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] first = in.readNBytes(MAGIC.length);
      return Arrays.equals(first, MAGIC) || first.length == 0;
    }
  }
}
