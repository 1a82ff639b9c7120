package org.cbo4j.spark;

import com.google.errorprone.annotations.FormatMethod;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.cbo4j.Solver;
import org.cbo4j.objectives.Rastrigin;

/**
 * Measures steps whose evaluations cost next to nothing, and prints the tables of docs/spark.md.
 */
public final class StepCost {
  private static volatile int tasks;

  private StepCost() {}

  public static void main(String[] args) throws Exception {
    Path folder = Files.createTempDirectory("cbo4j-step-cost");
    double[] cluster;
    try (Processes processes = new Processes(folder)) {
      cluster = measure(new Cluster(processes, folder).master, 2);
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
    double[] local = measure("local[2]", 0);
    print("| Master | 2 tasks | 100 tasks | 1,000 tasks |%n|---|---|---|---|");
    print("| `local[2]` | %.0f ms | %.0f ms | %.0f ms |", local[0], local[1], local[2]);
    print("| two workers | %.0f ms | %.0f ms | %.0f ms |%n", cluster[0], cluster[1], cluster[2]);
    print("| Workers | Pays above | Speed-up at t = 0.1 s | 1 s | 10 s | 100 s |");
    print("|---|---|---|---|---|---|");
    model(100, cluster[1] / 1e3);
    model(1000, cluster[2] / 1e3);
  }

  /** A step of 1,000 points, against one machine of 16 cores. */
  private static void model(int workers, double cost) {
    double alone = Math.ceil(1000.0 / 16);
    double spread = 1000.0 / workers;
    StringBuilder row = new StringBuilder();
    for (double t : new double[] {0.1, 1, 10, 100}) {
      row.append(String.format(Locale.ROOT, " %.1f |", alone * t / (spread * t + cost)));
    }
    print("| %,d | %.0f ms |%s", workers, 1e3 * cost / (alone - spread), row);
  }

  private static double[] measure(String master, int executors) throws Exception {
    SparkConf settings =
        new SparkConf()
            .setMaster(master)
            .setAppName("step cost")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1");
    SparkContext spark =
        new SparkContext(settings) {
          /** Splits a step as if there were so many cores. */
          @Override
          public int defaultParallelism() {
            return tasks;
          }
        };
    try {
      while (spark.getExecutorMemoryStatus().size() <= executors) {
        Thread.sleep(50);
      }
      double thousand = medianMillis(spark, 1000, 4);
      double hundred = medianMillis(spark, 100, 8);
      return new double[] {medianMillis(spark, 2, 60), hundred, thousand};
    } finally {
      spark.stop();
    }
  }

  /** Returns the median of the steps but the first. Each task has one point. */
  private static double medianMillis(SparkContext spark, int count, int steps) {
    tasks = count;
    List<Long> ends = new ArrayList<>();
    Solver.builder()
        .optimizer("adam-cbo(particles=" + count + ", batch=2)")
        .evaluator(SparkEvaluator.on(spark))
        .listener(progress -> ends.add(System.nanoTime()))
        .maxSteps(steps)
        .seed(1)
        .build()
        .minimize(Rastrigin.of(10, 1.3));
    double[] millis =
        IntStream.range(1, ends.size())
            .mapToDouble(i -> (ends.get(i) - ends.get(i - 1)) / 1e6)
            .sorted()
            .toArray();
    return millis[millis.length / 2];
  }

  @FormatMethod
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
