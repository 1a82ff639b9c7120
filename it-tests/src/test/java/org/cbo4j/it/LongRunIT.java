package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
class LongRunIT {
  private static final Path CBO = Launch.ROOT.resolve("cbo");

  @TempDir Path folder;

  /** The rows alone are larger than the heap. */
  @Test
  void aMillionStepsAndTheirHistoryFitInASmallHeap() throws Exception {
    Launch run =
        Launch.start(
                folder,
                Map.of("JAVA_OPTS", "-Xmx24m"),
                CBO,
                "minimize",
                "rastrigin(dim=2)",
                "--optimizer=adam-cbo(particles=4, batch=4, sigma=1)",
                "--max-steps=1e6",
                "--seed=1",
                "--history=h.csv",
                "--json")
            .await();
    assertThat(run.json().get("steps").asLong()).isEqualTo(1_000_000);
    try (Stream<String> rows = Files.lines(folder.resolve("h.csv"))) {
      assertThat(rows.count()).isEqualTo(1_000_001);
    }
  }

  /** A scheduler signals all of a job's processes, and the programs may get it first. */
  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  @EnabledOnOs(OS.LINUX)
  void aSignalLeavesNoProgramBehind(String signal) throws Exception {
    Path pids = Files.createFile(folder.resolve("pids"));
    String program =
        "read x; echo 5; read x; (sleep 400 & echo $! >> pids); echo $$ >> pids; wait; sleep 400";
    try (Launch run =
        Launch.start(
            folder,
            Map.of(),
            CBO,
            "minimize",
            "--exec",
            program,
            "--dim=1",
            "--threads=1",
            "--json")) {
      while (run.process().isAlive() && Files.readAllLines(pids).size() < 2) {
        Thread.sleep(20);
      }
      List<String> started = Files.readAllLines(pids);
      String targets = (signal.equals("TERM") ? started.get(1) + " " : "") + run.process().pid();
      Launch.run(folder, "sh", "-c", "kill -" + signal + " " + targets);
      run.await();
      if (signal.equals("TERM")) {
        assertThat(run.status()).isEqualTo(130);
        assertThat(run.json().get("value").asDouble()).isEqualTo(5);
      }
      for (String pid : started) {
        // Until the time-out. A process that waits to be reaped has no command.
        while (ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()).isPresent()) {
          Thread.sleep(20);
        }
      }
    }
  }
}
