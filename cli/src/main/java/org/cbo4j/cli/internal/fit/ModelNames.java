package org.cbo4j.cli.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Variable;
import org.cbo4j.cli.internal.option.SpaceOptions;
import org.cbo4j.cli.internal.table.SoughtNames;
import org.cbo4j.cli.internal.table.Table;
import org.cbo4j.cli.internal.table.TableFile;
import org.cbo4j.cli.internal.table.UsableRows;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.objectives.Formula;
import org.cbo4j.objectives.ModelFit;
import org.cbo4j.objectives.internal.fit.Equation;
import org.jspecify.annotations.Nullable;

/** Decides which names of a model are columns of a table, and which are parameters. */
public final class ModelNames {
  private ModelNames() {}

  /**
   * Hands a fit its columns and parameters. With no {@code --var} at all, whatever is no column is
   * a parameter. With one, an undeclared name is more likely a slip, and is refused.
   *
   * @param sigma the column of standard deviations, if there is one
   * @return the rows that the fit was given
   */
  public static UsableRows bind(
      String model,
      @Nullable String sigma,
      ModelFit.Builder fit,
      TableFile file,
      SpaceOptions space,
      Consumer<String> notes) {
    Map<String, Variable> declared = space.declared();
    Equation equation = Equation.parse(model);
    Table table = file.parse(sought(equation, sigma, declared.keySet()));
    Formula.Names right = Formula.names(equation.right());
    Set<String> left = open(Formula.names(equation.left()), table);
    Set<String> names = new LinkedHashSet<>(left);
    names.addAll(open(right, table));
    names.removeAll(declared.keySet());

    Map<String, Integer> columns = new LinkedHashMap<>();
    List<String> others = new ArrayList<>();
    for (String name : names) {
      if (left.contains(name) || isColumn(name, names, table)) {
        columns.put(name, FitColumns.find(table, name));
      } else {
        others.add(name);
      }
    }
    if (!others.isEmpty() && (!declared.isEmpty() || left.containsAll(columns.keySet()))) {
      throw undeclared(others, table, !declared.isEmpty());
    }

    Optional<Integer> deviations =
        Optional.ofNullable(sigma).map(name -> FitColumns.find(table, name));
    List<Integer> needed =
        Stream.concat(columns.values().stream(), deviations.stream()).sorted().toList();
    UsableRows rows = UsableRows.forFit(table, needed, notes);
    deviations.ifPresent(column -> fit.sigma(rows.numbers(column)));
    columns.keySet().stream()
        .sorted(Comparator.comparing(columns::get))
        .forEach(name -> fit.column(name, rows.numbers(FitColumns.find(table, name))));
    columns.values().stream()
        .findFirst()
        .ifPresent(first -> fit.rowNames(row -> rows.placeOf(row, first)));
    declared.forEach(fit::parameter);
    Variable unspecified = space.bounds == null ? Variable.near(1) : space.bounds.variable();
    others.forEach(name -> fit.parameter(name, unspecified));
    if (!others.isEmpty()) {
      boolean euler = right.constants().contains("e") && !names.contains("e");
      notes.accept(
          "parameters to fit: "
              + Messages.list(others)
              + (space.bounds == null
                  ? "; each starts at 1 (--var changes that)"
                  : "; each starts within --bounds")
              + (euler ? "; e is Euler's number unless --var declares it" : ""));
    }
    return rows;
  }

  private static SoughtNames sought(
      Equation equation, @Nullable String sigma, Set<String> parameters) {
    return new SoughtNames(
        Stream.concat(Formula.names(equation.left()).unknowns().stream(), Stream.ofNullable(sigma))
            .toList(),
        Equation.names(equation.right()).stream()
            .filter(name -> !parameters.contains(name))
            .toList());
  }

  /** Returns the names that need a meaning. A constant gives way to a column of its very name. */
  private static Set<String> open(Formula.Names names, Table table) {
    Stream<String> shadowed =
        names.constants().stream().filter(name -> name.equals("d") || table.names().contains(name));
    return new LinkedHashSet<>(Stream.concat(names.unknowns().stream(), shadowed).toList());
  }

  /** In a model with both t and T, only the one that the header spells is its column. */
  private static boolean isColumn(String name, Set<String> names, Table table) {
    return table.labels().contains(name)
        || (table.has(name) && !names.contains(table.names().get(table.column(name))));
  }

  private static InvalidInputException undeclared(List<String> names, Table table, boolean slip) {
    String source = table.source() + (table.names().isEmpty() ? " has no header: " : ": ");
    if (!slip) {
      return new InvalidInputException(
          source
              + "the model's right side uses none of the columns "
              + Messages.list(table.labels().stream().map(Messages::quote).toList()));
    }
    return new InvalidInputException(
        source
            + Messages.sentence(Messages.unknown("column", names.get(0), table.labels()))
            + " If it is a parameter, give it a start, as with --var "
            + names.get(0)
            + "=1");
  }
}
