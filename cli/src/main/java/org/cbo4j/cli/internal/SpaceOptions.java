package org.cbo4j.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cbo4j.InvalidInputException;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;
import org.cbo4j.internal.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that declare variables. */
final class SpaceOptions {
  /** A variable about which nothing is said starts where the test functions do. */
  static final Variable UNSPECIFIED = Variable.startingIn(-3, 3);

  @Option(
      names = "--dim",
      paramLabel = "D",
      description = "The number of variables, named x1 to xD.")
  @Nullable Integer dimension;

  @Option(
      names = "--bounds",
      paramLabel = "LO:HI",
      converter = Bounds.Reader.class,
      description = "Bounds for every variable that has none from --var. An empty side is open.")
  @Nullable Bounds bounds;

  @Option(
      names = "--var",
      paramLabel = "NAME=LO:HI|START",
      converter = Declaration.Reader.class,
      description = "A variable with its bounds or a first guess. May be repeated.")
  List<Declaration> declarations = new ArrayList<>();

  record Bounds(double lower, double upper) {
    static Bounds parse(String text) {
      String[] sides = text.split(":", -1);
      if (sides.length != 2) {
        throw OptionValues.refuse(text, "LO:HI, such as -5:5");
      }
      return new Bounds(
          sides[0].isBlank() ? Double.NEGATIVE_INFINITY : OptionValues.number(sides[0]),
          sides[1].isBlank() ? Double.POSITIVE_INFINITY : OptionValues.number(sides[1]));
    }

    Variable variable() {
      return Variable.between(lower, upper);
    }

    static final class Reader implements ITypeConverter<Bounds> {
      @Override
      public Bounds convert(String text) {
        return parse(text);
      }
    }
  }

  record Declaration(String name, Optional<Bounds> bounds, OptionalDouble start) {
    Variable variable(Optional<Bounds> common) {
      Variable variable = bounds.or(() -> common).orElseGet(() -> Bounds.parse(":")).variable();
      return start.isPresent() ? variable.withStart(start.getAsDouble()) : variable;
    }

    static final class Reader implements ITypeConverter<Declaration> {
      @Override
      public Declaration convert(String text) {
        String[] parts = text.split("=", -1);
        if (parts.length != 2 || parts[0].isBlank()) {
          throw OptionValues.refuse(text, "NAME=LO:HI or NAME=START, such as a=-5:5");
        }
        String name = parts[0].strip();
        return parts[1].contains(":")
            ? new Declaration(name, Optional.of(Bounds.parse(parts[1])), OptionalDouble.empty())
            : new Declaration(
                name, Optional.empty(), OptionalDouble.of(OptionValues.number(parts[1])));
      }
    }
  }

  Optional<Integer> dimension() {
    return Optional.ofNullable(dimension);
  }

  /** Returns the names of the declared variables, in order. */
  List<String> names() {
    return List.copyOf(declared().keySet());
  }

  /**
   * Returns a problem's own space under these options. Declarations replace the variables of their
   * names, or rename them all if there is one for each.
   */
  SearchSpace applyTo(SearchSpace own) {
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

  private Map<String, Variable> declared() {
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
