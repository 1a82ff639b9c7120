package org.cbo4j.cli.internal.option;

import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.cbo4j.InvalidInputException;
import org.cbo4j.SearchSpace;
import org.cbo4j.objectives.Program;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make a program the objective. */
public final class ExecOptions {
  @Option(
      names = "--exec",
      paramLabel = "COMMAND",
      description =
          "A program that prints the value. If the command holds {name} for a variable, it runs once for each point. Otherwise it reads a point from each line of its input.")
  public @Nullable String command;

  @Option(
      names = "--exec-timeout",
      paramLabel = "TIME",
      description = "The time that one evaluation may take. By default there is no limit.")
  @Nullable Duration timeout;

  @Option(
      names = "--exec-retries",
      paramLabel = "N",
      description = "Further tries of a point after a crash or time-out. By default 2.")
  @Nullable Long retries;

  @Option(
      names = "--exec-folders",
      paramLabel = "DIR",
      description =
          "Run each evaluation in a new numbered folder there, which keeps its files and output. {here} in the command is the current folder.")
  @Nullable Path folders;

  /** Refuses settings that have no program to apply to. */
  public void check() {
    if (command == null && (timeout != null || retries != null || folders != null)) {
      throw new InvalidInputException(
          "--exec-timeout, --exec-retries and --exec-folders need --exec");
    }
  }

  /** Takes any outputs, and the formula that combines them. */
  public Problem problem(
      String text, SpaceOptions variables, List<String> outputs, @Nullable String formula) {
    SearchSpace space = Problem.statedSpace("--exec", variables);
    Program program = Program.of(text, space);
    if (!outputs.isEmpty()) {
      program = program.withOutputs(outputs.toArray(String[]::new));
    }
    if (formula != null) {
      program = program.withFormula(formula);
    }
    if (timeout != null) {
      program = program.withTimeout(timeout);
    }
    if (retries != null) {
      program = program.withRetries(Ints.saturatedCast(retries));
    }
    if (folders != null) {
      program = program.withFolders(folders);
    }
    return new Problem(program.objective(), space);
  }
}
