package org.cbo4j.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import org.cbo4j.benchmarks.Command.Outcome;

/** The jobs of {@link JobSuite} that a short SciPy script does too. */
final class ScriptJobs {
  static final String FORMULA = "--formula (a-1)^2+sin(3*b) --var a=-5:5 --var b=0:2";

  private static final int HEAP_MEGABYTES = 256;

  private static final String EVOLUTION =
      """
      import json
      from math import sin
      from scipy.optimize import differential_evolution
      best = differential_evolution(lambda x: (x[0] - 1)**2 + sin(3 * x[1]), [(-5, 5), (0, 2)], seed=1)
      print(json.dumps({"x": best.x.tolist()}))
      """;

  private static final String CURVE_FIT =
      """
      import json, sys
      import numpy as np
      from scipy.optimize import curve_fit
      x, y = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, unpack=True)
      best, covariance = curve_fit(lambda x, a, b, c: a * np.exp(-b * x) + c, x, y, p0=[1, 1, 1])
      print(json.dumps({"x": best.tolist()}))
      """;

  private ScriptJobs() {}

  static void run(Command cbo) throws IOException, InterruptedException {
    Command python = pythonWithScipy();
    int rows = Integer.getInteger("jobs.rows", 1_000_000);
    Path data = Files.createTempFile("cbo4j-benchmark", ".csv");
    try (Table table =
        new Table(
            "Job",
            "Seconds",
            "SciPy script",
            "Its seconds",
            "Time over the script",
            "Answer",
            "Its answer")) {
      compare(
          table,
          "`minimize " + FORMULA + "`",
          JobSuite.minimize(cbo, FORMULA, 1),
          "`differential_evolution`",
          python.with(EVOLUTION));
      writeDecay(data, rows);
      String model = "y = a*exp(-b*x) + c";
      compare(
          table,
          String.format(
              Locale.ROOT,
              "`fit` of `%s` to %,d rows, in a heap of %d MB",
              model,
              rows,
              HEAP_MEGABYTES),
          cbo.with("fit", data.toString(), "--model", model, "--json", "--seed=1")
              .with("--var=a=1", "--var=b=1", "--var=c=1")
              .withHeap(HEAP_MEGABYTES),
          "`loadtxt` and `curve_fit`",
          python.with(CURVE_FIT, data.toString()));
    } finally {
      Files.delete(data);
    }
  }

  private static Command pythonWithScipy() throws InterruptedException {
    Command python = Command.of("python3", "-c");
    try {
      python.with("import scipy.optimize").run();
      return python;
    } catch (IOException e) {
      System.out.printf("SciPy is left out: no python3 on the PATH has it.%n%n");
      return Command.ABSENT;
    }
  }

  /** Writes y = 2.5·exp(−1.3·x) + 0.5 on [0, 4], with noise of 0.1. */
  private static void writeDecay(Path file, int rows) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("x,y\n");
      for (int i = 0; i < rows; i++) {
        double x = random.nextDouble(4);
        double y = 2.5 * StrictMath.exp(-1.3 * x) + 0.5 + 0.1 * random.nextGaussian();
        out.write((float) x + "," + (float) y + "\n");
      }
    }
  }

  private static void compare(Table table, String job, Command ours, String method, Command script)
      throws InterruptedException {
    List<Outcome> medians = Rounds.medians(ours, script);
    table.row(
        job,
        Table.cell(medians.get(0).seconds()),
        method,
        Table.cell(medians.get(1).seconds()),
        Table.cell(medians.get(0).seconds() / medians.get(1).seconds()),
        point(medians.get(0)),
        point(medians.get(1)));
  }

  private static String point(Outcome outcome) {
    StringJoiner point = new StringJoiner(", ");
    outcome.answer().path("x").forEach(x -> point.add(Table.cell("%.6g", x.asDouble())));
    return point.toString();
  }
}
