package org.cbo4j.cli.internal.command;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.help.TrainingHelp;
import org.cbo4j.cli.internal.option.OptionValues;
import org.cbo4j.cli.internal.option.SpaceOptions;
import org.cbo4j.cli.internal.output.PdeFigures;
import org.cbo4j.cli.internal.session.Session;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.objectives.Formula;
import org.cbo4j.pde.Equation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "poisson",
    description =
        "Solve -div(A grad u) = f in a box, by default [-1, 1]^2, with u = g on its boundary.",
    customSynopsis = "cbo pde poisson [--source FORMULA] [--boundary FORMULA] [OPTIONS]",
    modelTransformer = TrainingHelp.OnABox.class,
    footer = {
      "",
      "Examples:",
      "  cbo pde poisson --bounds 0:1 --source -4 --boundary 'x1^2 + x2^2' --report u.html",
      "  cbo pde poisson --var x=0:2 --coefficient '1 + x' --source 1 --save u.json"
    })
final class PoissonCommand extends Subcommand {
  @Mixin SpaceOptions variables = new SpaceOptions();

  @Option(
      names = "--source",
      paramLabel = "FORMULA",
      description = "The right side f. By default 1, or 0 with --boundary or --plane.")
  @Nullable String source;

  @Option(
      names = "--boundary",
      paramLabel = "FORMULA",
      description = "The boundary values g. By default 0.")
  @Nullable String boundary;

  @Option(
      names = "--coefficient",
      paramLabel = "FORMULA",
      description = "The coefficient A, given once or once for each axis. By default 1.")
  List<String> coefficients = new ArrayList<>();

  @Option(
      names = "--plane",
      paramLabel = "NAME=AT:FORMULA",
      converter = Plane.Reader.class,
      description =
          "A source on the plane NAME = AT: adds FORMULA * delta(NAME - AT) to f. May be repeated.")
  List<Plane> planes = new ArrayList<>();

  @Option(
      names = "--exact",
      paramLabel = "FORMULA",
      description = "The known solution, only to measure the errors.")
  @Nullable String exact;

  @Mixin PdeTraining training = new PdeTraining();

  record Plane(String name, double position, String density) {
    static final class Reader implements ITypeConverter<Plane> {
      @Override
      public Plane convert(String text) {
        int equals = text.indexOf('=');
        int colon = text.indexOf(':');
        if (equals < 1 || colon < equals) {
          throw OptionValues.refuse(text, "NAME=AT:FORMULA, such as x1=0.5:-2");
        }
        return new Plane(
            text.substring(0, equals).strip(),
            OptionValues.number(text.substring(equals + 1, colon)),
            text.substring(colon + 1));
      }
    }
  }

  /** A formula that travels to a cluster as its text. */
  private record FormulaFunction(Formula formula)
      implements ToDoubleFunction<double[]>, Serializable {
    @Override
    public double applyAsDouble(double[] x) {
      return formula.value(x);
    }

    private Object writeReplace() {
      return new FormulaText(formula.toString(), List.copyOf(formula.variables()));
    }
  }

  private record FormulaText(String text, List<String> names) implements Serializable {
    private Object readResolve() {
      return new FormulaFunction(Formula.parse(text, names));
    }
  }

  @Override
  int run(Session session, Catalog catalog) {
    SearchSpace box = box();
    List<String> names = box.names();
    List<Variable> axes = IntStream.range(0, names.size()).mapToObj(box::variable).toList();
    String f = Objects.requireNonNullElse(source, boundary == null && planes.isEmpty() ? "1" : "0");
    String g = Objects.requireNonNullElse(boundary, "0");
    Equation.Builder equation =
        Equation.on(
                axes.stream().mapToDouble(Variable::lower).toArray(),
                axes.stream().mapToDouble(Variable::upper).toArray())
            .variables(names)
            .source(function("--source", f, names))
            .boundary(function("--boundary", g, names));
    Spec statement =
        Spec.of("poisson")
            .with("variables", names)
            .with("bounds", axes.stream().map(x -> List.of(x.lower(), x.upper())).toList())
            .with("source", f)
            .with("boundary", g);
    if (!coefficients.isEmpty()) {
      List<ToDoubleFunction<double[]>> diagonal =
          coefficients.stream().map(a -> function("--coefficient", a, names)).toList();
      if (diagonal.size() == 1) {
        equation.coefficient(diagonal.get(0));
      } else {
        equation.coefficients(diagonal);
      }
      statement = statement.with("coefficient", coefficients);
    }
    for (Plane plane : planes) {
      if (!names.contains(plane.name())) {
        throw new InvalidInputException(
            "--plane: " + Messages.unknown("variable", plane.name(), names));
      }
      equation.planeSource(
          names.indexOf(plane.name()),
          plane.position(),
          function("--plane", plane.density(), names));
    }
    if (!planes.isEmpty()) {
      statement =
          statement.with(
              "planes",
              planes.stream().map(p -> List.of(p.name(), p.position(), p.density())).toList());
    }
    ToDoubleFunction<double[]> solution = exact == null ? null : function("--exact", exact, names);
    if (solution != null) {
      equation.exact(solution);
    }
    return training.run(
        equation.build(), statement, new PdeFigures(box, solution), session, catalog);
  }

  private SearchSpace box() {
    variables.requireContinuous("a side of the box is just LO:HI");
    if (variables.declarations.stream().anyMatch(declared -> declared.range().values().isEmpty())) {
      throw new InvalidInputException("--var needs a side of the box here, such as x=0:1");
    }
    if ((variables.bounds != null && variables.bounds.logarithmic())
        || variables.declarations.stream()
            .anyMatch(axis -> axis.range().logarithmic() || axis.range().start().isPresent())) {
      throw new InvalidInputException("a side of the box is just LO:HI, with no start and no :log");
    }
    List<String> declared = variables.names();
    boolean twoAxes = List.of("x1", "x2").containsAll(declared);
    int dimension = variables.dimension().orElse(twoAxes ? 2 : declared.size());
    return variables.applyTo(SearchSpace.box(dimension, -1, 1));
  }

  private static ToDoubleFunction<double[]> function(
      String option, String text, List<String> names) {
    try {
      return new FormulaFunction(Formula.parse(text, names));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(option + ": " + e.getMessage(), e);
    }
  }
}
