package org.cbo4j.internal.store;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.cbo4j.InvalidInputException;
import org.cbo4j.spi.State;

/** Streams entries into a checkpoint, through a buffer of fixed size. */
public final class CheckpointWriter implements State {
  private final OutputStream out;
  private final ByteBuffer buffer = CheckpointFormat.newBuffer();
  private final CRC32C checksum = new CRC32C();

  private CheckpointWriter(OutputStream out) {
    this.out = out;
  }

  /**
   * Replaces a checkpoint in one step.
   *
   * @throws InvalidInputException if the file holds something else
   * @throws UncheckedIOException if it cannot be written. The old content is then intact
   */
  public static void write(Path file, Consumer<State> entries) {
    AtomicFile.write(
        file,
        out -> {
          if (Files.exists(file) && !CheckpointFormat.beginsRight(file)) {
            throw new InvalidInputException(
                file + " exists and is no checkpoint, so it is left alone; choose another name");
          }
          try {
            new CheckpointWriter(out).writeAll(entries);
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
        });
  }

  private void writeAll(Consumer<State> entries) {
    buffer.put(CheckpointFormat.MAGIC).putInt(CheckpointFormat.VERSION);
    entries.accept(this);
    flush();
    buffer.putInt((int) checksum.getValue());
    flush();
  }

  @Override
  public boolean isRestoring() {
    return false;
  }

  @Override
  public boolean has(String name) {
    return true;
  }

  @Override
  public long exchange(String name, long value) {
    begin(CheckpointFormat.WHOLE, name);
    room(Long.BYTES).putLong(value);
    return value;
  }

  @Override
  public double exchange(String name, double value) {
    begin(CheckpointFormat.NUMBER, name);
    room(Double.BYTES).putDouble(value);
    return value;
  }

  @Override
  public String exchange(String name, String value) {
    begin(CheckpointFormat.TEXT, name);
    put(value);
    return value;
  }

  @Override
  public void exchange(String name, double[] values) {
    begin(CheckpointFormat.ARRAY, name);
    put(values);
  }

  @Override
  public void exchange(String name, double[][] rows) {
    begin(CheckpointFormat.ROWS, name);
    room(Integer.BYTES).putInt(rows.length);
    for (double[] row : rows) {
      put(row);
    }
  }

  private void begin(byte kind, String name) {
    room(1).put(kind);
    put(name);
  }

  private void put(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    room(Integer.BYTES).putInt(bytes.length);
    for (byte next : bytes) {
      room(1).put(next);
    }
  }

  private void put(double[] values) {
    room(Integer.BYTES).putInt(values.length);
    int done = 0;
    while (done < values.length) {
      int count = Math.min(values.length - done, room(Double.BYTES).remaining() / Double.BYTES);
      buffer.asDoubleBuffer().put(values, done, count);
      buffer.position(buffer.position() + count * Double.BYTES);
      done += count;
    }
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }

  private void flush() {
    try {
      checksum.update(buffer.array(), buffer.arrayOffset(), buffer.position());
      out.write(buffer.array(), buffer.arrayOffset(), buffer.position());
      buffer.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
