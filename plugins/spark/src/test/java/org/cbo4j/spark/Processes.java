package org.cbo4j.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Starts processes whose output goes to files. Closing it kills them and their descendants. */
final class Processes implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("cbo4j.root")).toAbsolutePath().normalize();
  static final Path PLUGIN = ROOT.resolve("plugins/spark/target/plugin");

  private final Path folder;
  private final List<Process> started = new CopyOnWriteArrayList<>();
  private final Thread onExit = new Thread(() -> started.forEach(Processes::kill));

  record Started(Process process, Path outFile, Path errFile) {
    String out() throws IOException {
      return Files.readString(outFile);
    }

    String err() throws IOException {
      return Files.readString(errFile);
    }

    /** Waits for the end, and returns the result without the time that it took. */
    String json() throws IOException, InterruptedException {
      if (process.waitFor() != 0) {
        throw new AssertionError("status " + process.exitValue() + ": " + err());
      }
      return out().replaceAll("\"seconds\": ?[^,}]*", "");
    }
  }

  Processes(Path folder) {
    this.folder = folder;
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Starts the distribution's launcher, with both plugins and the words of a line. */
  Started cbo(String line, String... more) throws IOException {
    List<String> command = new ArrayList<>(List.of(distribution().resolve("bin/cbo").toString()));
    command.addAll(List.of(line.split(" ")));
    command.addAll(List.of(more));
    command.addAll(List.of("--plugins", PLUGIN.toString()));
    command.addAll(List.of("--plugins", ROOT.resolve("plugins/example/target/plugin").toString()));
    return start(Map.of("JAVA_OPTS", "-Xmx600m -XX:TieredStopAtLevel=1"), command);
  }

  static Path distribution() {
    return ROOT.resolve("cli/target/unpacked/cbo4j-" + System.getProperty("cbo4j.version"));
  }

  Started start(Map<String, String> environment, List<String> command) throws IOException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    started.add(process);
    return new Started(process, out, err);
  }

  /** The parent goes first, so that it starts no new child. */
  static void kill(Process process) {
    Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .toList()
        .forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  @Override
  public void close() {
    started.forEach(Processes::kill);
    Runtime.getRuntime().removeShutdownHook(onExit);
  }
}
