package org.cbo4j.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** A master and two workers of one core each, on loopback. They have Spark, and none of cbo4j. */
final class Cluster {
  private static final String HOST = "127.0.0.1";

  final String master;
  final List<Process> workers = new ArrayList<>();
  private final Processes processes;
  private final Path home;

  Cluster(Processes processes, Path folder) throws Exception {
    this.processes = processes;
    home = folder.resolve("spark-home");
    Path jars = Files.createDirectories(home.resolve("jars"));
    try (Stream<Path> runtime = Files.list(Processes.PLUGIN.resolve("spark"))) {
      for (Path jar : runtime.toList()) {
        if (!jar.getFileName().toString().startsWith("cbo4j")) {
          Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
        }
      }
    }
    master = awaitLog(daemon("master.Master"), "Starting Spark master at (spark://\\S+)");
    List<Processes.Started> starting = new ArrayList<>();
    for (String work : List.of("work1", "work2")) {
      starting.add(daemon("worker.Worker", "-c", "1", "-m", "2g", "-d", work, master));
    }
    for (Processes.Started worker : starting) {
      awaitLog(worker, "(Successfully registered) with master");
      workers.add(worker.process());
    }
  }

  private Processes.Started daemon(String type, String... arguments) throws IOException {
    List<String> all = new ArrayList<>(List.of("--host", HOST, "--port", "0", "--webui-port", "0"));
    all.addAll(List.of(arguments));
    return deploy(type, all);
  }

  /** Starts a class of org.apache.spark.deploy, as Spark's scripts do. */
  Processes.Started deploy(String type, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(List.of("-Xmx600m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-Dspark.master.rest.enabled=false", "-cp", home + "/jars/*"));
    command.add("org.apache.spark.deploy." + type);
    command.addAll(arguments);
    return processes.start(
        Map.of(
            "SPARK_HOME",
            home.toString(),
            "SPARK_SCALA_VERSION",
            "2.13",
            "SPARK_LOCAL_IP",
            HOST,
            "SPARK_LOCAL_DIRS",
            home.resolve("scratch").toString()),
        command);
  }

  private static String awaitLog(Processes.Started daemon, String pattern) throws Exception {
    while (true) {
      Matcher line = Pattern.compile(pattern + "\\s").matcher(daemon.err());
      if (line.find()) {
        return line.group(1);
      }
      if (!daemon.process().isAlive()) {
        throw new AssertionError("Spark did not start: " + daemon.err());
      }
      Thread.sleep(50);
    }
  }
}
