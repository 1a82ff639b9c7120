package org.cbo4j.objectives;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.cbo4j.Objective;
import org.cbo4j.SearchSpace;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.objectives.internal.formula.VariableParameters;
import org.cbo4j.objectives.internal.formula.Variables;

/**
 * An external program as an objective: {@code exec} in the notation. Immutable.
 *
 * <pre>{@code
 * Objective drag = Program.of("./simulate {angle} {chord}", space).objective();
 * }</pre>
 *
 * <p>The command goes to the system's shell. If it has {@code {name}} for a variable, it runs once
 * for each point, and the last number that it prints is the value. Otherwise it stays alive, once
 * for each thread of a run, and answers each line of coordinates with a line of one number.
 *
 * <p>Output that holds no value, such as {@code drag = FAIL} after a banner, fails the run. Where
 * the reading is in doubt, {@link org.cbo4j.Result#warnings} says so. A run remembers its points,
 * and unless it is noisy gives none to the program twice.
 */
public final class Program {
  private final Spec spec;

  private Program(Spec spec) {
    this.spec = spec;
  }

  /** Takes the command and the names of the variables, in order. Nothing is started yet. */
  public static Program of(String command, List<String> variables) {
    return new Program(
        VariableParameters.write(
            Spec.of("exec").with("command", command), Variables.named(variables)));
  }

  /**
   * Like {@link #of(String, List)}, and gives the program the word of a variable that takes words,
   * in place of its index.
   */
  public static Program of(String command, SearchSpace space) {
    Program program = of(command, space.names());
    List<List<String>> words =
        IntStream.range(0, space.dimension()).mapToObj(j -> space.variable(j).words()).toList();
    return words.stream().allMatch(List::isEmpty)
        ? program
        : new Program(program.spec.with("words", words));
  }

  /**
   * Returns this program as one that answers with several numbers: in lines such as {@code stress =
   * 1.5}, or in one line of them all in order. The first is the value.
   */
  public Program withOutputs(String... names) {
    return new Program(spec.with("outputs", List.of(names)));
  }

  /** Returns this program with a formula of its variables and outputs as the value. */
  public Program withFormula(String text) {
    return new Program(spec.with("formula", text));
  }

  /** Returns this program with a limit on each evaluation. Zero, the default, sets none. */
  public Program withTimeout(Duration time) {
    return new Program(spec.with("timeout", time.getSeconds() + time.getNano() / 1e9));
  }

  /**
   * Returns this program with the number of further tries after a crash or time-out; by default 2.
   */
  public Program withRetries(int retries) {
    return new Program(spec.with("retries", retries));
  }

  /**
   * Returns this program as one that runs each evaluation in a new numbered folder below this one,
   * which keeps its files and output. The command needs {@code {name}} for its variables, and
   * {@code {here}} in it is the current folder.
   */
  public Program withFolders(Path parent) {
    return new Program(spec.with("folders", parent.toString()));
  }

  /** Returns the objective. The run that uses it ends every process that it starts. */
  public Objective objective() {
    return Catalog.standard().create(Objective.class, spec);
  }

  @Override
  public String toString() {
    return Messages.cut(spec.toString());
  }
}
