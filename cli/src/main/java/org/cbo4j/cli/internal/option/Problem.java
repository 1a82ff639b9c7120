package org.cbo4j.cli.internal.option;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.SearchSpace;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Component;
import org.cbo4j.catalog.Spec;
import org.cbo4j.cli.internal.shell.Shell;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.objectives.Formula;

/** An objective and its variables, as the command line states them. */
public record Problem(Objective objective, SearchSpace space) {
  private static final String DIM = "dim";
  private static final Pattern NUMBERED = Pattern.compile("x[1-9]\\d{0,8}");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  public static Problem ofSpec(Catalog catalog, Spec spec, SpaceOptions options) {
    Component<Objective> made = catalog.resolve(Objective.class, sized(catalog, spec, options));
    SearchSpace own = made.value().space().orElseGet(() -> impliedSpace(made.spec(), options));
    SearchSpace space = options.applyTo(own);
    if (spec.name().equals("exec")) {
      List<List<String>> words =
          IntStream.range(0, space.dimension()).mapToObj(j -> space.variable(j).words()).toList();
      if (!words.stream().allMatch(List::isEmpty)) {
        return new Problem(
            catalog.create(Objective.class, made.spec().with("words", words)), space);
      }
    }
    return new Problem(made.value(), space);
  }

  public static Problem ofFormula(String text, SpaceOptions options) {
    Formula.Names used = Formula.names(text);
    List<String> declared = options.names();
    boolean named =
        !declared.stream().allMatch(Problem::isNumbered)
            || (!declared.isEmpty()
                && options.dimension().isEmpty()
                && declared.containsAll(used.unknowns()));
    if (named) {
      for (String name : used.unknowns()) {
        if (!declared.contains(name)) {
          throw new InvalidInputException(
              "in the formula: "
                  + Messages.sentence(Messages.unknown("name", name, declared))
                  + " Once there is a --var, every variable needs one, such as "
                  + Shell.line("--var", List.of(name + "=-5:5")));
        }
      }
      return new Problem(
          Formula.parse(text, declared).objective(), options.applyTo(spaceOf(declared)));
    }
    int dimension = options.dimension().orElseGet(() -> highestNumber(used, declared));
    SearchSpace space = options.applyTo(SearchSpace.of(dimension, SpaceOptions.UNSPECIFIED));
    return new Problem(Formula.parse(text, dimension).objective(), space);
  }

  /** Passes --dim, or else the number of --var, to an objective that takes a dimension. */
  private static Spec sized(Catalog catalog, Spec spec, SpaceOptions options) {
    boolean open =
        spec.argument(DIM).isEmpty()
            && spec.argument("variables").isEmpty()
            && catalog.provider(Objective.class, spec.name()).parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(DIM));
    return open
        ? statedDimension(options).map(dimension -> spec.with(DIM, dimension)).orElse(spec)
        : spec;
  }

  /**
   * An objective with no space of its own may still state its variables, as a formula's echo does.
   */
  private static SearchSpace impliedSpace(Spec spec, SpaceOptions options) {
    List<String> names =
        QUOTED
            .matcher(spec.argument("variables").orElse(""))
            .results()
            .map(match -> match.group(1))
            .toList();
    if (!names.isEmpty()) {
      return spaceOf(names);
    }
    return spec.argument(DIM)
        .filter(text -> text.matches("\\d{1,9}"))
        .map(text -> SearchSpace.of(Integer.parseInt(text), SpaceOptions.UNSPECIFIED))
        .orElseGet(() -> statedSpace(spec.name(), options));
  }

  /** Returns the variables of an objective that says nothing about them. */
  static SearchSpace statedSpace(String objective, SpaceOptions options) {
    int dimension =
        statedDimension(options)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        objective + " has no variables of its own; give --dim or --var"));
    return options.applyTo(SearchSpace.of(dimension, SpaceOptions.UNSPECIFIED));
  }

  private static Optional<Integer> statedDimension(SpaceOptions options) {
    return options
        .dimension()
        .or(() -> Optional.of(options.names().size()).filter(count -> count > 0));
  }

  private static int highestNumber(Formula.Names used, List<String> declared) {
    for (String name : used.unknowns()) {
      if (!isNumbered(name)) {
        throw new InvalidInputException(
            "the formula uses "
                + Messages.quote(name)
                + "; declare it with --var "
                + name
                + "=LO:HI");
      }
    }
    if (used.indexed() || used.unknowns().isEmpty()) {
      throw new InvalidInputException(
          "the formula does not show how many variables it has; give --dim or --var");
    }
    return Stream.concat(used.unknowns().stream(), declared.stream())
        .mapToInt(name -> Integer.parseInt(name.substring(1)))
        .max()
        .orElseThrow();
  }

  static boolean isNumbered(String name) {
    return NUMBERED.matcher(name).matches();
  }

  static SearchSpace spaceOf(List<String> names) {
    SearchSpace.Builder space = SearchSpace.builder();
    names.forEach(name -> space.add(name, SpaceOptions.UNSPECIFIED));
    return space.build();
  }
}
