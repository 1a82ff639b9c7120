package org.cbo4j.cli.internal.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cbo4j.InvalidInputException;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;
import org.cbo4j.internal.shared.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that declare variables. */
public final class SpaceOptions {
  /** A variable about which nothing is said starts where the test functions do. */
  static final Variable UNSPECIFIED = Variable.startingIn(-3, 3);

  @Option(
      names = "--dim",
      paramLabel = "D",
      description = "The number of variables, named x1 to xD.")
  public @Nullable Integer dimension;

  @Option(
      names = "--bounds",
      paramLabel = "LO:HI",
      converter = Range.Reader.class,
      description =
          "Bounds for every variable that has none from --var. Leave a side empty for no bound. Endings such as :log work as in --var.")
  public @Nullable Range bounds;

  @Option(
      names = "--var",
      paramLabel = "NAME=RANGE",
      converter = Declaration.Reader.class,
      description =
          "A variable with bounds (a=0:5, a=0:), a start (a=2) or both (a=0:5@2). Endings give a logarithmic scale (k=1e-9:1:log), whole numbers (n=1:9:int), steps (t=1:5:step=0.5) or choices (m=oak,ash:choice). May be repeated.")
  public List<Declaration> declarations = new ArrayList<>();

  public record Declaration(String name, Range range) {
    public Variable variable(Optional<Range> common) {
      return common.map(range::within).orElse(range).variable();
    }

    public static final class Reader implements ITypeConverter<Declaration> {
      @Override
      public Declaration convert(String text) {
        String[] sides = text.split("=", 2);
        return (sides.length < 2 || sides[0].isBlank()
                ? Optional.<Range>empty()
                : Range.parse(sides[1]))
            .map(range -> new Declaration(sides[0].strip(), range))
            .orElseThrow(
                () ->
                    OptionValues.refuse(
                        text,
                        "NAME=LO:HI, NAME=START or NAME=LO:HI@START, with or without :log, :int or :step=S at the end, or NAME=A,B,C:choice"));
      }
    }
  }

  /** Refuses whole numbers, steps and choices, for a command that cannot serve them. */
  public void requireContinuous(String reason) {
    if ((bounds != null && bounds.isDiscrete())
        || declarations.stream().anyMatch(declaration -> declaration.range().isDiscrete())) {
      throw new InvalidInputException(reason + "; leave out :int, :step and :choice");
    }
  }

  public Optional<Integer> dimension() {
    return Optional.ofNullable(dimension);
  }

  /** Returns the names of the declared variables, in order. */
  public List<String> names() {
    return List.copyOf(declared().keySet());
  }

  /**
   * Returns a problem's own space under these options. Declarations replace the variables of their
   * names, or rename them all if there is one for each.
   */
  public SearchSpace applyTo(SearchSpace own) {
    if (dimension != null && dimension != own.dimension()) {
      throw new InvalidInputException(
          "--dim is "
              + dimension
              + ", but the problem has "
              + own.dimension()
              + " variables; leave --dim out");
    }
    Map<String, Variable> declared = declared();
    if (declared.isEmpty() && bounds == null) {
      return own;
    }
    List<String> names = own.names();
    Set<String> strangers = new LinkedHashSet<>(declared.keySet());
    names.forEach(strangers::remove);
    if (!strangers.isEmpty()) {
      if (declared.size() != own.dimension()) {
        throw new InvalidInputException(
            "--var must declare all "
                + own.dimension()
                + " variables or use their names: "
                + Messages.unknown("variable", strangers.iterator().next(), names));
      }
      names = names();
    }
    Variable common = bounds == null ? null : bounds.variable();
    SearchSpace.Builder space = SearchSpace.builder();
    for (int j = 0; j < names.size(); j++) {
      space.add(
          names.get(j),
          declared.getOrDefault(names.get(j), common == null ? own.variable(j) : common));
    }
    return space.build();
  }

  /** Returns the declared variables, in order. */
  public Map<String, Variable> declared() {
    Map<String, Variable> declared = new LinkedHashMap<>();
    for (Declaration declaration : declarations) {
      if (declared.put(declaration.name(), declaration.variable(Optional.ofNullable(bounds)))
          != null) {
        throw new InvalidInputException(
            "variable " + declaration.name() + " is declared twice; remove one --var");
      }
    }
    return declared;
  }
}
