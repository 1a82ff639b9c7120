package org.cbo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.cbo4j.Problems.solver;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.zip.CRC32C;
import org.cbo4j.internal.store.CheckpointWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checkpoints that are damaged, foreign, old or cannot be written. */
class CheckpointFileTest {
  private static final SearchSpace SPACE = SearchSpace.box(3, -5, 5);
  private static final Objective BOWL = Problems.bowl(1);

  @TempDir Path folder;
  private Path file;
  private byte[] good;

  @BeforeEach
  void writeOne() throws IOException {
    file = folder.resolve("run.ckpt");
    solver("auto").maxEvaluations(300).checkpoint(file).build().minimize(BOWL, SPACE);
    good = Files.readAllBytes(file);
  }

  private Result resume(Solver.Builder solver, SearchSpace space) {
    try (Run run = solver.build().resume(file, BOWL, space)) {
      return run.finish();
    }
  }

  private void assertRefused(Solver.Builder solver, SearchSpace space, String reason) {
    assertThatThrownBy(() -> resume(solver, space))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(file.toString(), reason);
  }

  private void assertRefused(byte[] content, String reason) throws IOException {
    Files.write(file, content);
    assertRefused(solver("auto"), SPACE, reason);
    assertThat(file).hasBinaryContent(content);
  }

  @Test
  void anotherRunIsRefusedByName() {
    assertRefused(solver("cbo"), SPACE, "the optimizer is auto");
    assertRefused(solver("auto").seed(2), SPACE, "the seed is 1, not 2");
    assertRefused(solver("auto").maximize(true), SPACE, "maximize is false");
    assertRefused(solver("auto"), SearchSpace.box(4, -5, 5), "variables is 3, not 4");
    SearchSpace wider = SearchSpace.box(new double[] {-5, -5, -5}, new double[] {5, 6, 5});
    assertRefused(solver("auto"), wider, "the upper bound of x2 is 5, not 6");
    SearchSpace renamed =
        SearchSpace.builder().add("x1", -5, 5).add("x2", -5, 5).add("c", -5, 5).build();
    assertRefused(solver("auto"), renamed, "variable 3");
    assertThat(file).hasBinaryContent(good);
  }

  @Test
  void foreignNewerCutAndDamagedFilesAreRefused() throws IOException {
    assertRefused(new byte[0], "empty");
    assertRefused(new byte[] {'x', ',', 'y'}, "no checkpoint");
    byte[] newer = good.clone();
    newer[16] = 2;
    assertRefused(newer, "format version is 2");
    for (int length = 1; length < good.length; length += length < 30 ? 1 : 37) {
      assertRefused(Arrays.copyOf(good, length), "cut short");
    }
    for (int at = 20; at < good.length; at += 29) {
      byte[] damaged = good.clone();
      damaged[at] = (byte) (damaged[at] ^ (1 << (at % 8)));
      assertRefused(damaged, "damaged");
    }
  }

  @Test
  void nonsenseUnderAValidChecksumEndsInAResultOrAnError() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      byte[] bytes = good.clone();
      int end = bytes.length - Integer.BYTES;
      bytes[random.nextInt(20, end)] = (byte) (random.nextBoolean() ? -1 : random.nextInt());
      CRC32C checksum = new CRC32C();
      checksum.update(bytes, 0, end);
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(end, (int) checksum.getValue());
      Files.write(file, bytes);

      Throwable thrown = catchThrowable(() -> resume(solver("auto").maxEvaluations(400), SPACE));
      if (thrown != null) {
        assertThat(thrown).isInstanceOfAny(InvalidInputException.class, RunFailedException.class);
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 599);
  }

  @Test
  void aFileOfVersionOneOpensAndGoesOn() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/checkpoint-version-1.ckpt")) {
      Files.write(file, Objects.requireNonNull(in).readAllBytes());
    }
    Result result = resume(Solver.builder().maxEvaluations(2000), SPACE);

    assertThat(result.seed()).isEqualTo(1);
    assertThat(result.evaluations()).isEqualTo(2000);
    assertThat(result.value()).isLessThan(1e-12);
  }

  @Test
  void aPathThatIsUnfitRefusesTheRunAndIsLeftAlone() throws IOException {
    Files.writeString(file, "my thesis");
    for (Path path : new Path[] {file, folder, folder.resolve("no/such")}) {
      assertThatThrownBy(() -> solver("auto").checkpoint(path).build().start(SPACE))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining(path.toString());
    }
    assertThat(file).hasContent("my thesis");
    assertThat(folder.toFile().list()).containsExactly("run.ckpt");
  }

  @Test
  void aFullDiskLeavesThePreviousCheckpoint() {
    assertThatThrownBy(
            () ->
                CheckpointWriter.write(
                    file,
                    state -> {
                      state.exchange("swarm", new double[100_000]);
                      throw new UncheckedIOException(new IOException("No space left on device"));
                    }))
        .hasMessage(file + " cannot be written: No space left on device");
    assertThat(file).hasBinaryContent(good);
  }

  @Test
  void aRunWhoseFolderVanishesGoesOnAndThenFailsWithItsResult() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Solver solver =
        solver("cbo")
            .maxSteps(5)
            .checkpoint(inner.resolve("c"))
            .checkpointEvery(Duration.ZERO)
            .listener(at -> inner.toFile().renameTo(folder.resolve("gone").toFile()))
            .build();

    assertThatThrownBy(() -> solver.minimize(BOWL, SPACE))
        .hasMessageContaining("its folder does not exist")
        .isInstanceOfSatisfying(
            RunFailedException.class, e -> assertThat(e.best().map(Result::steps)).contains(5L));
  }
}
