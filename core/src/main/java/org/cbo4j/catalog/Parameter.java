package org.cbo4j.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Noise;
import org.cbo4j.Schedule;
import org.cbo4j.internal.shared.Messages;
import org.jspecify.annotations.Nullable;

/**
 * One declared parameter of a {@link Provider}. Validation, {@code cbo describe} and the reference
 * pages all read this declaration. Immutable; required unless it is given a default.
 *
 * <pre>{@code
 * static final Parameter<Integer> POINTS =
 *     Parameter.integer("points", "number of charges").atLeast(2).byDefault("12");
 * }</pre>
 *
 * @param <T> the Java type of its value
 */
public final class Parameter<T> {
  private static final Term AUTO = Term.Call.word("auto");

  private final String name;
  private final String summary;
  private final ValueType<T> type;
  private final Interval range;
  private final @Nullable Fallback fallback;

  private record Fallback(String text, Function<Arguments, Term> term, boolean allowsAuto) {}

  private Parameter(
      String name, String summary, ValueType<T> type, Interval range, @Nullable Fallback fallback) {
    this.name = Spec.checkName(name);
    this.summary = summary;
    this.type = type;
    this.range = range;
    this.fallback = fallback;
  }

  private static <T> Parameter<T> of(String name, String summary, ValueType<T> type) {
    return new Parameter<>(name, summary, type, Interval.ALL, null);
  }

  /** Declares a finite number. */
  public static Parameter<Double> number(String name, String summary) {
    return of(name, summary, ValueType.NUMBER);
  }

  /** Declares a whole number. */
  public static Parameter<Integer> integer(String name, String summary) {
    return of(name, summary, ValueType.INTEGER);
  }

  /** Declares {@code true} or {@code false}, by default false. */
  public static Parameter<Boolean> flag(String name, String summary) {
    return of(name, summary, ValueType.words(List.of("true", "false"), Boolean::valueOf))
        .byDefault("false");
  }

  /** Declares text. */
  public static Parameter<String> text(String name, String summary) {
    return of(name, summary, ValueType.TEXT);
  }

  /** Declares one of several words. */
  public static Parameter<String> choice(String name, String summary, String... words) {
    return of(name, summary, ValueType.words(List.of(words), word -> word));
  }

  /** Declares a number that may change during a run. Its range is checked at every step. */
  public static Parameter<Schedule> schedule(String name, String summary) {
    return of(name, summary, ValueType.SCHEDULE);
  }

  /** Declares another component, such as a {@link Noise}. */
  public static <T> Parameter<T> component(Class<T> kind, String name, String summary) {
    return of(name, summary, ValueType.component(kind));
  }

  /**
   * Returns a parameter whose value is a list of what this one takes. A lone item is a list of one.
   */
  public Parameter<List<T>> list() {
    return new Parameter<>(name, summary, type.list(), range, fallback);
  }

  /** Allows only numbers from {@code least} up. */
  public Parameter<T> atLeast(double least) {
    return within(new Interval(least, true, range.upper(), range.withUpper()));
  }

  /** Allows only numbers above {@code limit}. */
  public Parameter<T> above(double limit) {
    return within(new Interval(limit, false, range.upper(), range.withUpper()));
  }

  /** Allows only numbers up to {@code most}. */
  public Parameter<T> atMost(double most) {
    return within(new Interval(range.lower(), range.withLower(), most, true));
  }

  /** Allows only numbers below {@code limit}. */
  public Parameter<T> below(double limit) {
    return within(new Interval(range.lower(), range.withLower(), limit, false));
  }

  /** Sets the default, written in the notation. */
  public Parameter<T> byDefault(String notation) {
    Term term = NotationParser.parse(notation);
    return falling(new Fallback(term.toString(), arguments -> term, false));
  }

  /**
   * Sets a default that follows from the problem or from parameters declared earlier.
   *
   * @param description the rule in words
   * @param rule returns what {@link Spec#with} accepts
   */
  public Parameter<T> byDefault(String description, Function<Arguments, Object> rule) {
    return falling(new Fallback(description, arguments -> Term.of(rule.apply(arguments)), false));
  }

  /** Allows the word {@code auto} and makes it the default. Read it with {@link Arguments#find}. */
  public Parameter<T> orAuto() {
    return falling(new Fallback("auto", arguments -> AUTO, true));
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns what the parameter means, in one line. */
  public String summary() {
    return summary;
  }

  /** Returns the allowed values in words, such as "a whole number from 2 to 100". */
  public String allowed() {
    return type.describe().apply(range) + (allowsAuto() ? ", or auto" : "");
  }

  /** Returns the default in the notation or in words, or nothing if the parameter is required. */
  public Optional<String> defaultValue() {
    return Optional.ofNullable(fallback).map(Fallback::text);
  }

  /**
   * Checks the given term, or the default in its absence, and returns the value unless it is auto.
   */
  Resolved<Optional<T>> resolve(
      @Nullable Term given, Arguments earlier, Resolver resolver, String owner) {
    String label = owner + ": " + name;
    Term term = given;
    if (term == null) {
      if (fallback == null) {
        throw new InvalidInputException(
            label + " is required: " + summary + " (" + allowed() + ")");
      }
      term = fallback.term().apply(earlier);
    }
    if (allowsAuto() && term.equals(AUTO)) {
      return new Resolved<>(Optional.empty(), AUTO);
    }
    Resolved<T> resolved = type.reader().read(term, range, resolver, label);
    if (resolved == null) {
      throw new InvalidInputException(
          label + " must be " + allowed() + ", not " + Messages.quote(term.toString()));
    }
    return new Resolved<>(Optional.of(resolved.value()), resolved.echo());
  }

  /** Checks the names of any components in a term. */
  void checkNames(Term term, Catalog catalog) {
    Class<?> kind = type.kind();
    if (term instanceof Term.Items items) {
      items.values().forEach(item -> checkNames(item, catalog));
    } else if (kind != null
        && term instanceof Term.Call call
        && !(allowsAuto() && term.equals(AUTO))) {
      catalog.checkNames(kind, new Spec(call));
    }
  }

  /** What a parameter shares with those derived from it by another range or default. */
  Object identity() {
    return List.of(name, type);
  }

  private boolean allowsAuto() {
    return fallback != null && fallback.allowsAuto();
  }

  private Parameter<T> within(Interval interval) {
    return new Parameter<>(name, summary, type, interval, fallback);
  }

  private Parameter<T> falling(Fallback to) {
    return new Parameter<>(name, summary, type, range, to);
  }

  @Override
  public String toString() {
    return name
        + ": "
        + allowed()
        + defaultValue().map(text -> "; by default " + text).orElse("; required");
  }
}
