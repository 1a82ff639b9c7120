package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeIT {
  @TempDir Path folder;

  private Launch cbo(String line) throws IOException {
    Object[] command =
        Stream.concat(Stream.of(Launch.ROOT.resolve("cbo")), Stream.of(line.split(" "))).toArray();
    return Launch.start(folder, Map.of("JAVA_OPTS", "-Xmx400m"), command);
  }

  private static JsonNode lasting(Launch run) throws Exception {
    return ((ObjectNode) run.await().json()).without("seconds");
  }

  private boolean hasDraft() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.anyMatch(file -> file.toString().endsWith(".tmp"));
    }
  }

  @Test
  void aSwarmOf240MegabytesThatIsKilledWhileWritingResumesInAHeapOf400() throws Exception {
    String line =
        "minimize rastrigin --dim 1000 --optimizer adam-cbo(particles=10000,batch=50)"
            + " --max-steps 8 --seed 1 --json";
    JsonNode unbroken = lasting(cbo(line));

    try (Launch run = cbo(line + " --checkpoint run.ckpt --checkpoint-every 0.1s")) {
      while (run.process().isAlive() && !(Files.exists(folder.resolve("run.ckpt")) && hasDraft())) {
        Thread.sleep(5);
      }
      run.process().destroyForcibly().waitFor();
      assertThat(run.out()).as(run.err()).isEmpty();
    }

    assertThat(lasting(cbo("resume run.ckpt --checkpoint-every 1h --json"))).isEqualTo(unbroken);
    assertThat(hasDraft()).isFalse();
  }
}
