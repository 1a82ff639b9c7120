package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cbo4j.cli.internal.Invocation.cbo;
import static org.cbo4j.cli.internal.Invocation.piping;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTest {
  private static final String LINE = "x,y\n1,2.1\n2,3.9\n3,6.2\n4,7.8\n5,10.1\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          minimize sphere --dim 2                                    | yes, to a minimum (a better | searches ended at this value
          minimize --formula -x1^2 --maximize                        | yes, to a maximum (a better | searches ended at this value
          minimize --formula x1+x2 --constraint x1^2+x2^2<=1         | yes, to a minimum (a better | searches ended at this value
          minimize sphere --dim 2 --optimizer bfgs                   | yes, to a local minimum     | no longer improve
          minimize sphere --dim 2 --optimizer chain(stages=[axis-scan,cma-es(population=8)]) | yes, to a minimum | no longer improve
          minimize sphere --dim 2 --target 0.1                       | yes, to the target          | target
          minimize --formula n^2 --var n=1:5:int                     | yes, to the best allowed    | every allowed point
          minimize --formula n^2 --var n=2:2                         | yes, to the only allowed    | fixed
          minimize rosenbrock --dim 10 --max-evals 300 --optimizer bfgs | no: the value was still  | limit on evaluations
          minimize sphere --dim 2 --max-evals 500                    | unknown                     | limit on evaluations was reached; no gain
          minimize rastrigin --dim 5 --optimizer cbo(sigma=0,particles=10) | unknown               | need not be a minimum
          minimize sphere --dim 2 --noisy --max-evals 300            | unknown                     | limit on evaluations
          minimize --formula x1+x2 --constraint x1^2+x2^2<=1 --optimizer bfgs | unknown: see the warning | no test for constraints
          minimize --formula x1                                      | no                          | unbounded
          minimize --formula 0*x1                                    | no                          | same value
          minimize --formula x1 --bounds 0:1 --constraint x1>=2 --max-evals 99 | no                | no feasible point
          fit - --model y=a*x+b                                      | yes, to a minimum           | no small change
          fit - --model y=a*b*x                                      | unknown: see the warning    | no small change
          fit - --network mlp --max-steps 3                          | unknown                     | no test of convergence
          pde singular --max-steps 1                                 | unknown                     | no test of convergence
          pde poisson --dim 1 --source pi^2*sin(pi*x1)               | yes                         | below 1e-5
          pde poisson --max-steps 1                                  | no                          | limit on steps
          minimize sphere --dim 2 --constraint x1>=2 --optimizer cma-es | unknown                  | no test for constraints
          minimize sphere --dim 3 --var x1=-9:9:int --optimizer cma-es  | unknown                  | no test for constraints
          pde poisson --network mlp(hidden=[2],activation=sin)       | no                          | stalled
          """)
  void aResultSaysWhetherItConvergedAndWhyItStopped(String line, String converged, String stop) {
    Invocation run = piping(LINE, line + " --seed 1");
    assertThat(run.line("converged")).startsWith(converged);
    assertThat(run.line("stop")).contains(stop);
  }

  @Test
  void autoSaysYesInANarrowValleyOnlyAtItsOneMinimum() {
    for (int seed = 1; seed <= 4; seed++) {
      Invocation run = cbo("minimize --formula 1000*abs(y-x^2)+abs(1-x) --seed " + seed);
      boolean solved = Double.parseDouble(run.line("value")) < 1e-6;
      assertThat(solved || !run.line("converged").startsWith("yes")).as(run.out()).isTrue();
    }
  }

  @Test
  void gainsAreJudgedInTheUnitsOfTheObjective() {
    String valley = "*(100*(y-x^2)^2+(1-x)^2) --optimizer bfgs --seed 1 --max-evals 60";
    assertThat(cbo("minimize --formula 1e-40" + valley).line("converged")).startsWith("no");
    assertThat(cbo("minimize --formula 1e40" + valley).line("converged")).startsWith("no");
  }

  @Test
  void theEndOfAScheduleIsNoConvergence() {
    Invocation run = cbo("minimize sphere --dim 1 --seed 1 --optimizer adam-cbo(particles=4)");
    assertThat(run.line("converged")).doesNotStartWith("yes");
    assertThat(run.line("stop")).startsWith("adam-cbo ran all its planned steps");
  }

  @Test
  void aResumedRunHasTheVerdictOfAnUnbrokenOne() {
    for (String limit : List.of("", " --max-evals 500")) {
      Path file = folder.resolve("run" + limit.length());
      Invocation first = cbo("minimize sphere --dim 2 --seed 1 --checkpoint " + file + limit);
      Invocation again = cbo("resume " + file);
      assertThat(again.line("converged")).isEqualTo(first.line("converged"));
      assertThat(again.line("stop")).isEqualTo(first.line("stop"));
    }
  }

  @Test
  void theShownSeedRepeatsTheRunAndTheWholeSpecIsInTheJson() throws IOException {
    String line = "minimize sphere --dim 2 --optimizer cbo --max-steps 5";
    Invocation run = cbo(line);
    assertThat(run.line("optimizer")).isEqualTo("cbo");
    assertThat(run.line("objective")).isEqualTo("sphere, shifted by 1.3");
    String repeat = line + " --seed " + run.line("seed").split(" ", -1)[0];
    assertThat(cbo(repeat).line("x1")).isEqualTo(run.line("x1"));
    assertThat(cbo(repeat + " --json").json().get("optimizer").asText()).contains("particles=");
  }

  @Test
  void aResultNamesEveryFileThatItWrote() {
    assertThat(
            piping(
                    LINE,
                    "fit - --model y=a*x --max-steps 3 --save @/m --report @/r --history @/h --checkpoint @/c"
                        .replace("@", folder.toString()))
                .lines("wrote"))
        .containsExactly(
            folder + "/m (the model)",
            folder + "/r (the report)",
            folder + "/h (the history)",
            folder + "/c (the checkpoint)");
  }

  @Test
  void aJournalThatGainedNoRowIsNotNamed() {
    String line = "minimize --formula n^2 --var n=1:5:int --journal " + folder.resolve("j.csv");
    assertThat(cbo(line).line("wrote")).isEqualTo(folder + "/j.csv (the journal)");
    Invocation again = cbo(line);
    assertThat(again.line("value")).isEqualTo("1");
    assertThat(again.lines("wrote")).isEmpty();
  }

  @Test
  void theShownSolutionIsTheKnownOne() {
    // u = x(2 - x) y(1 - y) is 1/4 at the centre of the box, and 0 around it.
    Invocation run =
        cbo("pde poisson --var x=0:2 --var y=0:1 --source 2*y*(1-y)+2*x*(2-x) --seed 1");
    assertThat(run.line("greatest u")).isEqualTo("0.25 at x=1, y=0.5");
    assertThat(Double.parseDouble(run.line("least u").split(" ", -1)[0]))
        .isCloseTo(0, within(2e-5));
    assertThat(run.line("u along x")).isEqualTo("at y=0.5");
    assertThat(run.line("x=0.4")).isEqualTo("0.16");
    assertThat(run.line("x=1.2")).isEqualTo("0.24");
    assertThat(run.err()).contains("add --report", "add --save");
  }

  @Test
  void theExactSolutionStandsBesideOursAndAnOptionThatWasGivenIsNotAdvised() {
    Invocation run = cbo("pde singular --max-steps 1 --dim 1 --save " + folder.resolve("u.json"));
    assertThat(run.line("x1=0.2")).contains("(exact 0.447");
    assertThat(run.err()).contains("add --report").doesNotContain("add --save");
  }
}
