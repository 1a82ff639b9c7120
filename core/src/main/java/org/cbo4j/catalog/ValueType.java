package org.cbo4j.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Schedule;
import org.cbo4j.internal.shared.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * How the terms of one type of parameter are checked and turned into Java values.
 *
 * @param kind the kind of component that a term or its items may name
 */
record ValueType<T>(
    Function<Interval, String> describe, Reader<T> reader, @Nullable Class<?> kind) {
  ValueType(Function<Interval, String> describe, Reader<T> reader) {
    this(describe, reader, null);
  }

  interface Reader<T> {
    /** Returns null if the term is not of this type or is out of range. */
    @Nullable Resolved<T> read(Term term, Interval range, Resolver resolver, String label);
  }

  static final ValueType<Double> NUMBER =
      new ValueType<>(
          range -> "a number" + range.phrase(),
          (term, range, resolver, label) ->
              term instanceof Term.Numeric number && range.contains(number.value())
                  ? new Resolved<>(number.value(), term)
                  : null);

  static final ValueType<Integer> INTEGER =
      new ValueType<>(
          range -> "a whole number" + range.phrase(),
          (term, range, resolver, label) ->
              term instanceof Term.Numeric number
                      && range.contains(number.value())
                      && number.value() == (int) number.value()
                  ? new Resolved<>((int) number.value(), term)
                  : null);

  static final ValueType<String> TEXT =
      new ValueType<>(
          range -> "text in double quotes",
          (term, range, resolver, label) ->
              term instanceof Term.Text text ? new Resolved<>(text.value(), term) : null);

  static final ValueType<Schedule> SCHEDULE =
      new ValueType<>(
          range -> "a number" + range.phrase() + ", or a schedule",
          ValueType::schedule,
          Schedule.class);

  static <T> ValueType<T> words(List<String> words, Function<String, T> convert) {
    return new ValueType<>(
        range -> String.join(" or ", words),
        (term, range, resolver, label) -> {
          String word = term instanceof Term.Text text ? text.value() : term.toString();
          return words.contains(word)
              ? new Resolved<>(convert.apply(word), Term.Call.word(word))
              : null;
        });
  }

  static <T> ValueType<T> component(Class<T> kind) {
    return new ValueType<>(
        range -> "any " + Provider.kindName(kind),
        (term, range, resolver, label) -> resolver.component(kind, term),
        kind);
  }

  ValueType<List<T>> list() {
    return new ValueType<>(
        range -> "a [list], each " + describe.apply(range),
        (term, range, resolver, label) -> {
          List<T> values = new ArrayList<>();
          List<Term> echoes = new ArrayList<>();
          for (Term item : term instanceof Term.Items items ? items.values() : List.of(term)) {
            Resolved<T> resolved = reader.read(item, range, resolver, label);
            if (resolved == null) {
              return null;
            }
            values.add(resolved.value());
            echoes.add(resolved.echo());
          }
          return new Resolved<>(List.copyOf(values), new Term.Items(List.copyOf(echoes)));
        },
        kind);
  }

  private static @Nullable Resolved<Schedule> schedule(
      Term term, Interval range, Resolver resolver, String label) {
    if (term instanceof Term.Numeric number) {
      return range.contains(number.value())
          ? new Resolved<>((step, horizon) -> number.value(), term)
          : null;
    }
    Resolved<Schedule> inner = resolver.component(Schedule.class, term);
    if (inner == null) {
      return null;
    }
    Schedule checked =
        (step, horizon) -> {
          double value = inner.value().at(step, horizon);
          if (!range.contains(value)) {
            throw new InvalidInputException(
                label
                    + " must be a number"
                    + range.phrase()
                    + ", but "
                    + inner.echo()
                    + " is "
                    + Numbers.format(value)
                    + " at step "
                    + step);
          }
          return value;
        };
    return new Resolved<>(checked, inner.echo());
  }
}
