package org.cbo4j.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.memory.MemoryMode;
import org.apache.spark.storage.memory.MemoryStore;
import org.cbo4j.EvaluatedPoint;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.Variable;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.nn.NetworkFit;
import org.cbo4j.objectives.ModelFit;
import org.cbo4j.objectives.Program;
import org.cbo4j.pde.Collocation;
import org.cbo4j.pde.DeepRitz;
import org.cbo4j.pde.Equation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scala.Option;

/** Real Spark processes. The first tests share a context, until one kills a worker and stops it. */
@Timeout(300)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private static final SearchSpace SPACE = SearchSpace.box(3, -2, 2);
  private static final String RUN = " --optimizer adam-cbo --max-steps 5 --seed 3 --json --quiet";

  @TempDir static Path folder;
  private static Processes processes;
  private static Cluster cluster;
  private static SparkContext spark;

  @BeforeAll
  @Timeout(300)
  static void start() throws Exception {
    processes = new Processes(folder);
    cluster = new Cluster(processes, folder);
    spark =
        new SparkContext(
            new SparkConf()
                .setMaster(cluster.master)
                .setAppName("test")
                .set("spark.rpc.message.maxSize", "1")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1"));
    Runs.await(() -> spark.getExecutorMemoryStatus().size() == 3);
  }

  @AfterAll
  static void stop() {
    try {
      spark.stop();
    } finally {
      processes.close();
    }
  }

  private static Solver.Builder onCluster() {
    return Runs.solver().maxSteps(2).evaluator(SparkEvaluator.on(spark));
  }

  private static void assertTheBitsOfThreads(
      Objective objective, SearchSpace space, String optimizer) {
    Runs.assertSameBits(
        onCluster().optimizer(optimizer).build().minimize(objective, space),
        Runs.solver().maxSteps(2).optimizer(optimizer).build().minimize(objective, space));
  }

  /** No evaluation ends until both executors have begun one. */
  @Test
  @Order(0)
  void parallelFillsEveryExecutorFromTheFirstStep(@TempDir Path arrived) {
    File place = arrived.toFile();
    Objective meeting =
        (Objective & Serializable)
            x -> {
              new File(place, Long.toString(ProcessHandle.current().pid())).mkdir();
              while (Objects.requireNonNull(place.list()).length < 2) {
                LockSupport.parkNanos(1_000_000);
              }
              return x[0];
            };
    onCluster().parallel(2).build().minimize(meeting, SPACE);
    assertThat(place.list()).hasSize(2);
  }

  @Test
  @Order(0)
  void theLossesOfFitsAndEquationsGiveTheBitsOfThreads() {
    double[] x = IntStream.range(0, 700).mapToDouble(i -> i / 100.0).toArray();
    double[] y = Arrays.stream(x).map(StrictMath::sin).toArray();
    for (Objective loss :
        List.of(
            NetworkFit.builder().input("x", x).response("y", y).build().objective(),
            DeepRitz.of(Equation.singular(2)).objective(),
            Collocation.of(
                    Equation.on(1, 0, 1).build(), Spec.parse("mlp(hidden=[3])"), Catalog.standard())
                .objective(),
            ModelFit.builder("y = a*sin(b*x)")
                .column("x", x)
                .column("y", y)
                .sigma(Arrays.stream(x).map(t -> 1 + t).toArray())
                .parameter("a", Variable.between(0, 2))
                .parameter("b", Variable.between(0, 2))
                .build()
                .objective())) {
      assertTheBitsOfThreads(loss, loss.space().orElseThrow(), "adam-cbo(particles=6, batch=3)");
    }
  }

  /** The limit is 1 MB. It is passed by a core's share of the rows, and then by each row alone. */
  @ParameterizedTest
  @CsvSource({"20000, 20", "140000, 4"})
  @Order(0)
  void noDimensionPassesTheMessageLimit(int dimension, int particles) {
    assertTheBitsOfThreads(
        (Objective & Serializable) x -> x[0] * x[x.length - 1],
        SearchSpace.box(dimension, -1, 1),
        "adam-cbo(batch=2, particles=" + particles + ")");
  }

  @Test
  @Order(0)
  void aProgramsSkippedFailuresKeepTheirStatus() {
    String command = "case {x1} in 1.*|2*) echo none;; -1.*|-2*) exit 3;; *) echo {x2};; esac";
    Objective objective = Program.of(command, SPACE.names()).objective();
    List<EvaluatedPoint> journal = new ArrayList<>();
    onCluster().skipFailures(true).journal(journal::add).build().minimize(objective, SPACE);
    assertThat(journal.stream().map(EvaluatedPoint::status).distinct()).hasSize(3);
    assertThat(journal)
        .allSatisfy(
            point ->
                assertThat(point.status().key())
                    .isEqualTo(
                        point.x()[0] > 1 ? "no-answer" : point.x()[0] < -1 ? "crashed" : "ok"));
  }

  @Test
  @Order(0)
  void workersOutliveAnEvictionAndEndWithTheRun(@TempDir Path marks) throws Exception {
    Path pids = marks.resolve("pids");
    String command = "echo $$ >> '" + pids + "'; while read x; do echo 1; done";
    AtomicLong evicted = new AtomicLong();
    onCluster()
        .listener(
            progress ->
                evicted.addAndGet(
                    new JavaSparkContext(spark)
                        .parallelize(List.of(1, 2), 2)
                        .map(task -> evictAll())
                        .reduce(Long::sum)))
        .build()
        .minimize(Program.of(command, SPACE.names()).objective(), SPACE);
    assertThat(evicted).hasPositiveValue();
    assertThat(Files.readAllLines(pids)).hasSize(2);
    Runs.await(() -> Files.readAllLines(pids).stream().noneMatch(Runs::isAlive));
  }

  /** Does to an executor's blocks what a want of memory does, and returns how many it moved. */
  private static long evictAll() {
    MemoryStore memory = SparkEnv.get().blockManager().memoryStore();
    long blocks = 0;
    while (memory.evictBlocksToFreeSpace(Option.empty(), 1, MemoryMode.ON_HEAP) > 0) {
      blocks++;
    }
    return blocks;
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
    try {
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
