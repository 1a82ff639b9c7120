package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.cli.internal.Invocation.cbo;
import static org.cbo4j.cli.internal.Invocation.piping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.cli.internal.option.CheckpointOptions.Note;
import org.cbo4j.cli.internal.session.Interruption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
  private static final String TABLE =
      IntStream.range(0, 30)
          .mapToObj(i -> i + "," + (3 + i * i) + "\n")
          .collect(Collectors.joining("", "x,y\n", ""));
  private static final String FIT =
      " --network mlp(hidden=[3]) --optimizer adam(rate=0.01) --seed 1";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void nameTheFile() {
    file = folder.resolve("run.ckpt");
  }

  private static JsonNode lasting(Invocation run) throws IOException {
    assertThat(run.status()).as(run.err()).isZero();
    return ((ObjectNode) run.json()).without(List.of("seconds", "threads", "backend"));
  }

  private void begin(String input, String line) {
    Invocation run = piping(input, line + " --checkpoint " + file);
    assertThat(run.status()).as(run.err()).isZero();
  }

  private static void assertRefused(Invocation run, String... words) {
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(words);
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minimize rastrigin --dim 5 --bounds -4:4 --optimizer adam-cbo --seed 3",
        "minimize --formula -(a-1)^2-b^2 --var a=-5:5 --var b=2 --maximize --optimizer cbo --seed 3",
        "pde singular --network mlp(hidden=[3]) --optimizer adam(rate=0.01) --seed 3"
      })
  void aRunThatIsExtendedEndsLikeALongerOne(String line) throws IOException {
    JsonNode unbroken = lasting(cbo(line + " --max-steps 30 --json"));
    begin("", line + " --max-steps 10");

    assertThat(lasting(cbo("resume " + file + " --max-steps 30 --threads 1 --json")))
        .isEqualTo(unbroken);
    assertThat(lasting(cbo("resume " + file + " --json"))).isEqualTo(unbroken);
  }

  @Test
  void aPickedSeedAndAPipedSwarmAreKept() throws IOException {
    String swarm = "1,2\n3,-1\n0,4\n-2,2\n";
    String line = "minimize sphere --dim 2 --optimizer cbo --start-from - --json --max-steps ";
    begin(swarm, line + 5);
    JsonNode resumed = lasting(cbo("resume " + file + " --max-steps 9 --json"));

    assertThat(resumed).isEqualTo(lasting(piping(swarm, line + "9 --seed " + resumed.get("seed"))));
  }

  @Test
  void aFitSavesItsModelAndInsistsOnItsTable() throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), TABLE);
    Path model = folder.resolve("model.json");
    String line = "fit " + data + FIT + " --save " + model + " --json --max-steps ";
    JsonNode unbroken = lasting(cbo(line + 30));
    String saved = Files.readString(model);
    begin("", line + 10);

    assertThat(lasting(cbo("resume " + file + " --max-steps 30 --json"))).isEqualTo(unbroken);
    assertThat(model).hasContent(saved);

    Files.writeString(data, TABLE + "31,5\n");
    assertRefused(cbo("resume " + file), data + " is not the table", "--data");
    assertThat(lasting(piping(TABLE, "resume " + file + " --data - --json"))).isEqualTo(unbroken);
    assertThat(lasting(piping(TABLE, "resume " + file + " --json"))).isEqualTo(unbroken);

    Files.writeString(model, "my thesis");
    assertRefused(piping(TABLE, "resume " + file), model.toString(), "--save");
    assertThat(model).hasContent("my thesis");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --optimizer levenberg-marquardt"})
  void aFormulaFitGoesOnAfterAnyStep(String optimizer) throws IOException {
    String line = "fit - --model y=a+b*x^c --var a=1 --var b=2 --var c=1 --seed 1" + optimizer;
    JsonNode unbroken = lasting(piping(TABLE, line + " --json --max-steps 40"));
    begin(TABLE, line + " --max-steps 40 --target 1e300");
    String resume = "resume " + file + " --json --target -1 --max-steps ";
    for (int steps = 2; steps < 40; steps += 5) {
      lasting(piping(TABLE, resume + steps));
    }
    assertThat(lasting(piping(TABLE, resume + 40))).isEqualTo(unbroken);
    assertRefused(piping(TABLE + "31,5\n", resume + 40), "not the table");
  }

  @ParameterizedTest
  @ValueSource(strings = {".profile", "startup/job.sh"})
  void aStoredHistoryCreatesNoFileThatAProgramMightObey(String name) throws IOException {
    Files.createDirectory(folder.resolve("startup"));
    forge(
        "command=minimize\nSPEC=sphere\n--dim=1\n--bounds=0:1\n--history=" + folder.resolve(name));
    assertRefused(cbo("resume " + file), "would create", "--history");
    assertThat(folder.resolve(name)).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--var a=0:1 --exec %s", "exec(command=\"%s\",dim=1)"})
  void aStoredProgramRunsOnlyWhenItIsGivenAgain(String form) throws IOException {
    Path mark = folder.resolve("ran");
    Path program = folder.resolve("program");
    Files.writeString(program, "#!/bin/sh\n: >" + mark + "\nwhile read x; do echo $x; done\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    begin("", "minimize " + form.replace("%s", program.toString()) + " --max-evals 20");
    Files.delete(mark);

    assertRefused(cbo("resume " + file + " --max-evals 40"), "--exec", program.toString());
    assertThat(mark).doesNotExist();

    Path moved = Files.move(program, folder.resolve("moved"));
    JsonNode result = lasting(cbo("resume " + file + " --max-evals 40 --json --exec " + moved));
    assertThat(result.get("evaluations").asInt()).isEqualTo(40);
  }

  @Test
  void pluginsMustBeGivenAgain() throws IOException {
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    forge("command=minimize\nSPEC=sphere\n--plugins=" + plugins + "\n--evaluator=cluster\n");
    assertRefused(cbo("resume " + file), "--plugins " + plugins, "--evaluator cluster");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "command=resume\nFILE=other\n",
        "command=minimize+--exec+true\n",
        "command=minimize\n--exe=true\n",
        "command=minimize\nSPEC=--exec%3Dtrue\n",
        "command=minimize\nSPEC=%\n",
        "command=minimize\nSPEC=sphere\n--start-from=-\n",
        "command=list\n",
        "command=fit\n--save=%00\n"
      })
  void aNoteThatNoCommandWroteIsRefused(String note) {
    forge(note);
    assertRefused(cbo("resume " + file), "cannot resume from " + file);
  }

  @Test
  void aMutatedNoteRunsOrIsRefused() {
    String note = "command=minimize\n--dim=1\n--bounds=0%3A1\n--threads=1\nSPEC=sphere\n";
    String letters = "=%\n+-(\" x0";
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      StringBuilder mutated = new StringBuilder(note);
      mutated.setCharAt(
          random.nextInt(note.length()), letters.charAt(random.nextInt(letters.length())));
      forge(mutated.toString());
      Invocation run = cbo("resume " + file + " --max-steps 1");
      assertThat(run.status()).as(mutated + run.err()).isIn(0, 2);
    }
  }

  @Test
  void aCommandOfFormatVersionOneGoesOn() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/command-version-1.ckpt")) {
      Files.copy(Objects.requireNonNull(in), file);
    }
    JsonNode result = lasting(cbo("resume " + file + " --max-steps 50 --json"));

    assertThat(result.get("steps").asInt()).isEqualTo(50);
    assertThat(result.get("objective").asText()).contains("(a-1)^2+(b+2)^2");
  }

  @Test
  void collocationGoesOnToTheBitsOfAnUnbrokenRun() throws IOException {
    String line = "pde poisson --source exp(x1*x2) --seed 3";
    JsonNode unbroken = lasting(cbo(line + " --max-steps 3 --json"));
    begin("", line + " --max-steps 1");
    assertThat(lasting(cbo("resume " + file + " --max-steps 3 --json"))).isEqualTo(unbroken);
  }

  @Test
  void anEquationOfTheFirstReleaseGoesOnWithItsSwarm() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/poisson-version-1.ckpt")) {
      Files.copy(Objects.requireNonNull(in), file);
    }
    JsonNode result = lasting(cbo("resume " + file + " --max-steps 50 --json"));

    assertThat(result.get("optimizer").asText()).startsWith("adam-cbo(");
    // What release 0.1.0 itself reaches from this file.
    assertThat(result.get("value").doubleValue()).isCloseTo(-0.029526859170656578, within(1e-9));
  }

  @Test
  void theHintAfterAnInterruptHoldsWhatMustBeGivenAgain() throws Exception {
    Interruption interruption = new Interruption();
    Path journal = file.resolveSibling("j.csv");
    String line =
        "minimize --exec echo\t{a} --var a=0:1 --max-time 1h --checkpoint "
            + file
            + " --journal "
            + journal;
    CompletableFuture<Invocation> running =
        CompletableFuture.supplyAsync(() -> Invocation.of("", false, interruption, line));
    while (!running.isDone() && !(journal.toFile().length() > 1000 && interruption.request())) {
      Thread.sleep(5);
    }
    assertThat(running.get().err()).contains("to go on: cbo resume " + file + " --exec ", "{a}");
  }

  @Test
  void aDesignOfTheSecondReleaseGoesOnToItsOptimum() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/design-release-0.2.0.ckpt")) {
      Files.copy(Objects.requireNonNull(in), file);
    }
    JsonNode point = lasting(cbo("resume " + file + " --max-evals 3000 --json")).get("point");

    // The can of a litre with the least metal, in the cheaper tin, under a shelf of 9 cm.
    assertThat(point.get("h").asInt()).isEqualTo(9);
    assertThat(point.get("r").asDouble()).isCloseTo(Math.sqrt(1000 / Math.PI / 9), within(1e-6));
    assertThat(point.get("metal").asText()).isEqualTo("tin");
  }

  @Test
  void collocationOfTheSecondReleaseGoesOnToItsSolution() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/collocation-release-0.2.0.ckpt")) {
      Files.copy(Objects.requireNonNull(in), file);
    }
    JsonNode result = lasting(cbo("resume " + file + " --max-steps 6 --json"));

    assertThat(result.get("steps").asInt()).isGreaterThan(1);
    assertThat(result.get("l2_error").asDouble()).isLessThan(1e-4);
  }

  private void forge(String note) {
    Solver.Builder solver = Solver.builder().checkpoint(file).listener(new Note(() -> note));
    solver.build().start(SearchSpace.box(1, 0, 1)).close();
  }

  @Test
  void optionsThatCannotWorkAreRefused() {
    String line = "minimize sphere --dim 2 --max-steps 2";
    assertRefused(cbo(line + " --checkpoint-every 1s"), "needs --checkpoint");
    assertRefused(cbo(line + " --checkpoint -"), "needs a file");
    assertRefused(cbo("pde singular --save " + file + " --checkpoint " + file), "would overwrite");
    assertRefused(cbo("resume " + file), "does not exist");
    begin("", line);
    assertRefused(cbo("resume " + file + " --seed 2"), "--seed");
    assertRefused(cbo("resume " + file + " --exec true"), "had no program");
    assertRefused(cbo("resume " + file + " --save m.json"), "takes no", "--save");
  }
}
