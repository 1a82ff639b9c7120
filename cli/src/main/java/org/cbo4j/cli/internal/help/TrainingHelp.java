package org.cbo4j.cli.internal.help;

import java.util.List;
import java.util.function.UnaryOperator;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Takes out of a command's help what shared options offer but the command refuses. */
public class TrainingHelp implements IModelTransformer {
  @Override
  public CommandSpec transform(CommandSpec command) {
    amend(command, "--maximize", option -> option.hidden(true));
    return command;
  }

  /** For a command whose variables are a formula's parameters or a network's weights. */
  public static final class OnATable extends TrainingHelp {
    @Override
    public CommandSpec transform(CommandSpec command) {
      amend(command, "--dim", option -> option.hidden(true));
      amend(command, "--noisy", option -> option.hidden(true));
      amend(
          command,
          "--bounds",
          option ->
              option.description(
                  "With --model: bounds for every parameter that has none from --var."));
      amend(
          command,
          "--var",
          option ->
              option.description(
                  "With --model: a parameter with a start (a=2), bounds (a=0:5, a=0:) or both (a=0:5@2). The ending :log gives a logarithmic scale. Give one for each parameter, or none."));
      return super.transform(command);
    }
  }

  /** For a command whose variables are the axes of a box. */
  public static final class OnABox extends TrainingHelp {
    @Override
    public CommandSpec transform(CommandSpec command) {
      amend(
          command,
          "--bounds",
          option -> option.description("The box's sides, on every axis that has none from --var."));
      amend(
          command,
          "--var",
          option ->
              option.paramLabel("NAME=LO:HI").description("An axis of the box. May be repeated."));
      return super.transform(command);
    }
  }

  private static void amend(
      CommandSpec command, String name, UnaryOperator<OptionSpec.Builder> change) {
    // The help lists options as they were added, so all are added again.
    for (OptionSpec option : List.copyOf(command.options())) {
      if (!option.inherited()) {
        command.remove(option);
        command.addOption(
            option.longestName().equals(name) ? change.apply(option.toBuilder()).build() : option);
      }
    }
  }
}
