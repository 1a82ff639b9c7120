package org.cbo4j;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cbo4j.internal.shared.AllowedValues;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One coordinate of a {@link SearchSpace}: its bounds, where the search starts, and its scale.
 * Immutable. The space that takes it checks it, so that an error can name the variable.
 */
public final class Variable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final double lower;
  private final double upper;
  private final @Nullable Double start;
  private final @Nullable Range startRange;
  private final @Nullable Double scale;
  private final boolean logarithmic;
  private final @Nullable Discreteness discrete;

  private record Range(double lower, double upper) {}

  private Variable(
      double lower,
      double upper,
      @Nullable Double start,
      @Nullable Range startRange,
      @Nullable Double scale,
      boolean logarithmic,
      @Nullable Discreteness discrete) {
    this.lower = lower;
    this.upper = upper;
    this.start = start;
    this.startRange = startRange;
    this.scale = scale;
    this.logarithmic = logarithmic;
    this.discrete = discrete;
  }

  /** Returns a bounded variable. Either bound may be infinite; equal bounds fix the variable. */
  public static Variable between(double lower, double upper) {
    return new Variable(lower, upper, null, null, null, false, null);
  }

  /** Returns an unbounded variable with the start range s ± |s|, or ±1 for zero. */
  public static Variable near(double start) {
    return between(-INFINITY, INFINITY).withStart(start);
  }

  /** Returns an unbounded variable whose search starts in the given range. */
  public static Variable startingIn(double lower, double upper) {
    return between(-INFINITY, INFINITY).withStartRange(lower, upper);
  }

  /** Returns a variable that takes the whole numbers within the bounds. Either may be infinite. */
  public static Variable integer(double lower, double upper) {
    Discreteness whole = Discreteness.ofWholeNumbers(lower, upper);
    return lower <= upper
        ? between(Math.ceil(lower) + 0.0, Math.floor(upper)).with(whole)
        : between(lower, upper);
  }

  /** Returns a variable that takes one of these numbers. The search uses their order by size. */
  public static Variable choice(double... numbers) {
    return ofChoices(Discreteness.ofNumbers(numbers));
  }

  /**
   * Returns a variable that takes one of these words, which have no order. In a point, a word is
   * its index from 0.
   */
  public static Variable choice(String... words) {
    return ofChoices(Discreteness.ofWords(List.of(words)));
  }

  private static Variable ofChoices(Discreteness choices) {
    AllowedValues values = choices.values();
    return between(values.value(0), values.value(values.last())).with(choices);
  }

  /**
   * Returns this variable with only the values lower, lower + step, … up to its upper bound. With
   * no lower bound they count down from the upper, and with neither from 0.
   */
  public Variable withStep(double step) {
    if (!(lower <= upper)) {
      return this;
    }
    Discreteness steps = Discreteness.ofSteps(lower, upper, step);
    double last = Double.isFinite(upper) ? steps.values().value(steps.values().last()) : upper;
    return new Variable(lower, last, start, startRange, scale, logarithmic, steps);
  }

  private Variable with(Discreteness allowed) {
    return new Variable(lower, upper, start, startRange, scale, logarithmic, allowed);
  }

  /** Returns this variable with a first guess, which the search evaluates. */
  public Variable withStart(double start) {
    return new Variable(lower, upper, start, startRange, scale, logarithmic, discrete);
  }

  /** Returns this variable with the range in which the search starts. */
  public Variable withStartRange(double from, double to) {
    return new Variable(lower, upper, start, new Range(from, to), scale, logarithmic, discrete);
  }

  /** Returns this variable with the unit in which optimizers measure their steps. */
  public Variable withScale(double scale) {
    return new Variable(lower, upper, start, startRange, scale, logarithmic, discrete);
  }

  /** Returns this positive variable, searched by its logarithm so that each decade counts alike. */
  public Variable logarithmic() {
    return new Variable(
        lower == -INFINITY ? 0 : lower, upper, start, startRange, scale, true, discrete);
  }

  /** Returns the least value allowed, possibly −∞. */
  public double lower() {
    return lower;
  }

  /** Returns the greatest value allowed, possibly +∞. */
  public double upper() {
    return upper;
  }

  /** Returns the first guess, if there is one. */
  public OptionalDouble start() {
    return start == null ? OptionalDouble.empty() : OptionalDouble.of(start);
  }

  /** Returns where the start range begins. */
  public double startLower() {
    return range().lower();
  }

  /** Returns where the start range ends. */
  public double startUpper() {
    return range().upper();
  }

  /** Returns the scale: by default a sixth of the start range, or of its logarithm's. */
  public double scale() {
    if (scale != null) {
      return scale;
    }
    Range range = range();
    if (logarithmic) {
      return (StrictMath.log(range.upper()) - StrictMath.log(range.lower())) / 6;
    }
    return (range.upper() / 2 - range.lower() / 2) / 3;
  }

  /** Returns whether the variable is searched by its logarithm. */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  /** Returns whether it takes only whole numbers, steps or choices. */
  public boolean isDiscrete() {
    return discrete != null;
  }

  /** Returns the distance between its values, if that is fixed: 1 for whole numbers. */
  public OptionalDouble step() {
    return discrete == null || Double.isNaN(discrete.step())
        ? OptionalDouble.empty()
        : OptionalDouble.of(discrete.step());
  }

  /** Returns its choices in rising order, or none. Those of words are their indices. */
  public List<Double> choices() {
    return discrete == null ? List.of() : discrete.choices();
  }

  /** Returns its words, or none. */
  public List<String> words() {
    return discrete == null ? List.of() : discrete.words();
  }

  /** Returns the allowed value that is nearest to x. */
  public double nearest(double x) {
    return discrete == null
        ? Math.max(lower, Math.min(x, upper))
        : discrete.values().value(discrete.values().index(x));
  }

  private Range range() {
    if (startRange != null) {
      return startRange;
    }
    boolean openBelow = lower == (logarithmic ? 0 : -INFINITY);
    boolean openAbove = upper == INFINITY;
    if (!openBelow && !openAbove) {
      return new Range(lower, upper);
    }
    double centre =
        start != null ? start : !openBelow ? lower : !openAbove ? upper : logarithmic ? 1 : 0;
    if (logarithmic) {
      return new Range(Math.max(lower, centre / 100), Math.min(upper, centre * 100));
    }
    double reach = centre == 0 ? 1 : Math.abs(centre);
    return new Range(
        Math.max(Math.max(lower, -Double.MAX_VALUE), centre - reach),
        Math.min(Math.min(upper, Double.MAX_VALUE), centre + reach));
  }

  /** Returns what is wrong with this variable, if anything. */
  Optional<String> fault() {
    if (discrete != null && discrete.fault().isPresent()) {
      return discrete.fault();
    }
    String bounds = Numbers.format(lower) + ":" + Numbers.format(upper);
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      return Optional.of("a bound is not a number (" + bounds + ")");
    }
    if (lower > upper) {
      return Optional.of("the lower bound is above the upper (" + bounds + "); swap them");
    }
    if (lower == INFINITY || upper == -INFINITY) {
      return Optional.of("no finite value lies within " + bounds);
    }
    if (start != null && !(Double.isFinite(start) && start >= lower && start <= upper)) {
      return Optional.of(
          "the start " + Numbers.format(start) + " is not a finite number within " + bounds);
    }
    if (start != null && nearest(start) != start) {
      return Optional.of(
          "the start "
              + Numbers.format(start)
              + " is not an allowed value; the nearest is "
              + Numbers.format(nearest(start)));
    }
    if (logarithmic && !choices().isEmpty()) {
      return Optional.of("choices are searched by their order, and cannot be logarithmic");
    }
    if (logarithmic && (lower < 0 || !(startLower() > 0) || start().orElse(1) <= 0)) {
      return Optional.of(
          "a logarithmic variable must be positive, and " + bounds + " or its start is not");
    }
    if (lower == upper) {
      return Optional.empty();
    }
    Range range = range();
    if (!(range.lower() >= lower && range.lower() < range.upper() && range.upper() <= upper)
        || Double.isInfinite(range.lower())
        || Double.isInfinite(range.upper())) {
      return Optional.of(
          "the start range "
              + Numbers.format(range.lower())
              + ":"
              + Numbers.format(range.upper())
              + " must be finite, rising and within "
              + bounds);
    }
    if (!(scale() > 0 && scale() < INFINITY)) {
      return Optional.of("the scale must be positive and finite, not " + Numbers.format(scale()));
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    boolean free = lower == -INFINITY && upper == INFINITY;
    if (!choices().isEmpty()) {
      parts.add(
          "one of "
              + Messages.few(choices().size(), k -> Messages.value(this, choices().get(k), 17)));
    } else if (lower == upper) {
      parts.add("fixed at " + Numbers.format(lower));
    } else {
      parts.add(free ? "unbounded" : Numbers.format(lower) + " to " + Numbers.format(upper));
      step().ifPresent(step -> parts.add("in steps of " + Numbers.format(step)));
    }
    if (logarithmic) {
      parts.add("on a log scale");
    }
    start().ifPresent(first -> parts.add("starting at " + Messages.value(this, first, 15)));
    if (startRange != null) {
      parts.add(
          "starting in "
              + Numbers.format(startRange.lower())
              + " to "
              + Numbers.format(startRange.upper()));
    }
    if (scale != null) {
      parts.add("with scale " + Numbers.format(scale));
    }
    return String.join(" ", parts);
  }
}
