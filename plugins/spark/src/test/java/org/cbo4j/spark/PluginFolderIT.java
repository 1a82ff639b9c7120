package org.cbo4j.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The built folder, given to the launcher as it is. */
@Timeout(180)
class PluginFolderIT {
  @TempDir Path folder;

  @Test
  void theDistributionHoldsNoSpark() {
    assertThat(Processes.distribution())
        .isDirectoryRecursivelyContaining("glob:**/cbo4j-core-*.jar");
    assertThat(Processes.distribution().resolve("lib"))
        .isDirectoryNotContaining("glob:**/*spark*.jar");
    assertThat(Processes.distribution().resolve("plugins").resolve("spark")).doesNotExist();
  }

  @Test
  void aSignalEndsTheJobAndItsProgramsAndPrintsTheBestSoFar() throws Exception {
    String program =
        "n=0; while read x; do n=$((n+1)); [ $n -gt 60 ] && echo $$ >> pids && sleep 600; echo 5; done";
    try (Processes processes = new Processes(folder)) {
      Processes.Started run =
          processes.cbo(
              "minimize --dim 2 --optimizer adam-cbo(particles=20,batch=5) --json --quiet"
                  + " --evaluator spark(master=\"local[2]\") --exec",
              program);
      Path pids = folder.resolve("pids");
      Runs.await(() -> Files.exists(pids) || !run.process().isAlive());
      run.process().destroy();

      assertThat(run.process().waitFor()).as(run.err()).isEqualTo(130);
      assertThat(run.out()).contains("\"interrupted\"").containsPattern("\"value\": ?5");
      assertThat(run.err().lines())
          .allMatch(line -> line.matches("cbo: .*|WARNING: Using incubator.*"));
      Runs.await(() -> Files.readAllLines(pids).stream().noneMatch(Runs::isAlive));
    }
  }
}
