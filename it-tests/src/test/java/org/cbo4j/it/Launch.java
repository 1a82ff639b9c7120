package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process whose output goes to files. Closing it kills it. */
record Launch(Process process, Path outFile, Path errFile) implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("cbo4j.root")).normalize();
  static final String VERSION = System.getProperty("cbo4j.version");

  static Launch start(Path folder, Map<String, String> environment, Object... command)
      throws IOException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
    builder.environment().remove("JAVA_OPTS");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    return new Launch(builder.start(), out, err);
  }

  static Launch run(Path folder, Object... command) throws IOException, InterruptedException {
    return start(folder, Map.of(), command).await();
  }

  Launch await() throws InterruptedException {
    boolean ended = process.waitFor(3, TimeUnit.MINUTES);
    close();
    assertThat(ended).as("the process ended by itself").isTrue();
    return this;
  }

  int status() {
    return process.exitValue();
  }

  String out() throws IOException {
    return Files.readString(outFile);
  }

  String err() throws IOException {
    return Files.readString(errFile);
  }

  JsonNode json() throws IOException {
    assertThat(out()).as(err()).hasLineCount(1);
    return new ObjectMapper().readTree(out());
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
