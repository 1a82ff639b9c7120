package org.cbo4j.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.RunFailedException;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.journal.Journal;
import org.cbo4j.cli.internal.journal.JournalColumns;
import org.cbo4j.cli.internal.option.ConstraintOptions;
import org.cbo4j.cli.internal.option.EvaluationOptions;
import org.cbo4j.cli.internal.option.ExecOptions;
import org.cbo4j.cli.internal.option.FormulaVariables;
import org.cbo4j.cli.internal.option.Problem;
import org.cbo4j.cli.internal.option.RunOptions;
import org.cbo4j.cli.internal.option.SpaceOptions;
import org.cbo4j.cli.internal.output.Outcome;
import org.cbo4j.cli.internal.output.ParallelAdvice;
import org.cbo4j.cli.internal.output.Verdict;
import org.cbo4j.cli.internal.session.MisplacedFormula;
import org.cbo4j.cli.internal.session.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "minimize",
    description = "Find the least value of a named objective, a formula or a program.",
    customSynopsis = "cbo minimize (SPEC | --formula TEXT | --exec COMMAND) [OPTIONS]",
    footer = {
      "",
      "Examples:",
      "  cbo minimize --formula '(x-1)^2 + (y+2)^2'",
      "  cbo minimize --formula '(a-1)^2 + sin(3*b)' --var a=-5:5 --var b=0:2",
      "  cbo minimize --formula 'n*t' --var n=1:9:int --var t=1:5 --constraint 'n*t^2 >= 30'",
      "  cbo minimize --exec 'awk \"BEGIN { print ({a} - 2)^2 }\"' --var a=0:5 --max-evals 30 --journal runs.csv",
      "  cbo minimize 'ackley(dim=20, shift=2)' --bounds -5:5 --json",
      "  cbo minimize sphere --optimizer 'cbo(particles=50, batch=10)' --seed 1"
    })
final class MinimizeCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "SPEC",
      description = "An objective from 'cbo list', alone or with parameters: 'ackley(dim=20)'.")
  @Nullable String spec;

  @Option(
      names = "--formula",
      paramLabel = "TEXT",
      description =
          "The formula to minimize. With no --var, its names are the variables. With --exec, it may use the --outputs.")
  @Nullable String formula;

  @Mixin ExecOptions exec = new ExecOptions();

  @Option(
      names = "--outputs",
      paramLabel = "A,B,...",
      description =
          "Names for the numbers that the program prints. The first is minimized, unless --formula combines them.")
  List<String> outputs = new ArrayList<>();

  @Mixin SpaceOptions variables = new SpaceOptions();
  @Mixin ConstraintOptions constraints = new ConstraintOptions();
  @Mixin EvaluationOptions evaluations = new EvaluationOptions();
  @Mixin RunOptions options = new RunOptions();

  @Override
  int run(Session session, Catalog catalog) {
    Problem problem = problem(session, catalog);
    Solver.Builder solver = Solver.builder().catalog(catalog);
    constraints.applyTo(solver, problem, session::tell);
    solver.skipFailures(evaluations.skipsFailures());
    if (!options.setsWorkers() && problem.objective().isCostly()) {
      solver.listener(
          new ParallelAdvice(Runtime.getRuntime().availableProcessors(), session::tell));
    }
    try (Journal journal = openJournal(problem, session)) {
      if (journal != null) {
        journal.applyTo(solver);
      }
      return new Runner(session, options)
          .run(
              solver,
              problem,
              (result, trend) -> Outcome.of(result).conclude(Verdict.ofSearch(result, trend)));
    } catch (RunFailedException e) {
      throw evaluations.withAdvice(e);
    }
  }

  private @Nullable Journal openJournal(Problem problem, Session session) {
    Path file = evaluations.journal;
    if (file == null) {
      return null;
    }
    session.parsedCommand().checkOutput("--journal", file);
    return Journal.open(
        file,
        new JournalColumns(
            problem.space(), problem.objective().outputs(), Optional.ofNullable(formula)),
        session::tell);
  }

  private Problem problem(Session session, Catalog catalog) {
    exec.check();
    if (!outputs.isEmpty()) {
      if (exec.command == null || spec != null) {
        throw new InvalidInputException(
            "--outputs names what a program prints; give it with --exec, and no other objective");
      }
      List<String> names =
          outputs.stream()
              .flatMap(list -> Stream.of(list.split(",", -1)))
              .map(String::strip)
              .toList();
      return exec.problem(exec.command, variables, names, formula);
    }
    if (Stream.of(spec, formula, exec.command).filter(Objects::nonNull).count() > 1) {
      throw new InvalidInputException(
          "give only one of an objective, --formula and --exec; put a formula or command in quotes"
              + (spec == null
                  ? ". To combine a program's numbers by a formula, name them with --outputs"
                  : ""));
    }
    if (spec != null) {
      refuseFormula(spec, session, catalog);
      return Problem.ofSpec(catalog, Spec.parse(spec), variables);
    }
    if (formula != null) {
      return ofFormula(formula, session);
    }
    if (exec.command != null) {
      return exec.problem(exec.command, variables, List.of(), null);
    }
    throw new InvalidInputException(
        "give either an objective, such as rastrigin, --formula or --exec");
  }

  private Problem ofFormula(String text, Session session) {
    FormulaVariables names = FormulaVariables.of(text, variables).orElse(null);
    if (names == null) {
      return Problem.ofFormula(text, variables);
    }
    Problem problem = names.problem(variables);
    names.check(constraints);
    session.tell(names.note(problem.space(), variables));
    return problem;
  }

  private static void refuseFormula(String text, Session session, Catalog catalog) {
    String opening = text.split("\\(", 2)[0].strip();
    boolean named =
        catalog.providers(Objective.class).stream().anyMatch(one -> one.name().equals(opening));
    if (!named && MisplacedFormula.is(text)) {
      throw new InvalidInputException(
          MisplacedFormula.advice(text, session.parsedCommand().arguments().originalArgs()));
    }
  }
}
