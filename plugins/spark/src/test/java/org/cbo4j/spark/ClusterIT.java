package org.cbo4j.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.objectives.Program;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real Spark processes. The tests share them, and the first kills one of the two workers. */
@Timeout(300)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private static final SearchSpace SPACE = SearchSpace.box(3, -2, 2);
  private static final String RUN = " --optimizer adam-cbo --max-steps 5 --seed 3 --json --quiet";

  @TempDir static Path folder;
  private static Processes processes;
  private static Cluster cluster;

  @BeforeAll
  @Timeout(300)
  static void start() throws Exception {
    processes = new Processes(folder);
    cluster = new Cluster(processes, folder);
  }

  @AfterAll
  static void stop() {
    processes.close();
  }

  /** The first executor to find the file "trap" puts its process number on it, and hangs. */
  private static Objective trapped(String place) {
    return (Objective & Serializable)
        x -> {
          try {
            if (Files.deleteIfExists(Path.of(place, "trap"))) {
              Files.createFile(Path.of(place, "caught-" + ProcessHandle.current().pid()));
              while (true) {
                LockSupport.park();
              }
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return StrictMath.sin(3 * x[0]) + x[1] * x[1] + Math.abs(x[2]);
        };
  }

  private static boolean holdsTheCaught(Process worker) {
    return worker
        .children()
        .anyMatch(child -> Files.exists(folder.resolve("caught-" + child.pid())));
  }

  @Test
  @Order(1)
  void aWorkerKilledInMidStepChangesNoBit() throws Exception {
    Objective objective = trapped(folder.toString());
    Result expected = Runs.solver().build().minimize(objective, SPACE);
    SparkContext spark =
        new SparkContext(
            new SparkConf()
                .setMaster(cluster.master)
                .setAppName("test")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1"));
    try {
      Runs.await(() -> spark.getExecutorMemoryStatus().size() == 3);
      Solver.Builder solver = Runs.solver().evaluator(SparkEvaluator.on(spark));
      Solver undisturbed = solver.build();
      Path trap = Files.createFile(folder.resolve("unset"));
      solver.listener(
          progress -> {
            if (progress.steps() == 3) {
              assertThat(trap.toFile().renameTo(folder.resolve("trap").toFile())).isTrue();
            }
          });
      CompletableFuture<Result> result =
          CompletableFuture.supplyAsync(() -> solver.build().minimize(objective, SPACE));
      Runs.await(
          () -> result.isDone() || cluster.workers.stream().anyMatch(ClusterIT::holdsTheCaught));
      cluster.workers.stream().filter(ClusterIT::holdsTheCaught).forEach(Processes::kill);

      Runs.assertSameBits(result.get(), expected);
      assertThat(cluster.workers).filteredOn(Process::isAlive).hasSize(1);
      assertThatAnExecutorKeepsItsProgramForOneRun(undisturbed);
    } finally {
      spark.stop();
    }
  }

  private static void assertThatAnExecutorKeepsItsProgramForOneRun(Solver solver) throws Exception {
    Path pids = folder.resolve("pids");
    String command = "echo $$ >> '" + pids + "'; while read x; do echo 1; done";
    solver.minimize(Program.of(command, SPACE.names()).objective(), SPACE);
    assertThat(Files.readAllLines(pids)).hasSize(1).noneMatch(Runs::isAlive);
  }

  @Test
  @Order(2)
  void aDroppedInJarTravelsFromTheCommandLine() throws Exception {
    String expected = processes.cbo("minimize thomson" + RUN).json();
    Processes.Started run =
        processes.cbo(
            "minimize thomson" + RUN, "--evaluator", "spark(master=\"" + cluster.master + "\")");
    assertThat(run.json()).isEqualTo(expected).contains("\"estimate\"");
  }

  @Test
  @Order(3)
  void sparkSubmitRunsTheThinJar() throws Exception {
    String line = "minimize rastrigin" + RUN;
    List<String> arguments = new ArrayList<>(List.of("--master", cluster.master));
    arguments.addAll(List.of("--conf", "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1"));
    try (Stream<Path> lib = Files.list(Processes.distribution().resolve("lib"))) {
      arguments.add("--jars");
      arguments.add(
          lib.map(Path::toString).filter(f -> f.endsWith(".jar")).collect(Collectors.joining(",")));
    }
    arguments.addAll(List.of("--class", "org.cbo4j.cli.internal.Main"));
    arguments.add(
        Processes.PLUGIN + "/spark/cbo4j-spark-" + System.getProperty("cbo4j.version") + ".jar");
    arguments.addAll(List.of((line + " --evaluator spark").split(" ")));
    Processes.Started submitted = cluster.deploy("SparkSubmit", arguments);
    assertThat(submitted.json()).isEqualTo(processes.cbo(line).json());
    assertThat(submitted.err()).contains("Connecting to master " + cluster.master);
  }
}
