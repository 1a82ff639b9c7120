package org.cbo4j;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;

/**
 * What a run found, and what repeats it. Immutable: arrays are copies. Call this interface, never
 * implement it: releases add methods.
 */
public interface Result {
  /**
   * Returns the best point evaluated, the estimate included: the best feasible one, or else the
   * least infeasible. For a noisy objective it is the estimate unless a given point proves better.
   * It is also the estimate for {@code least-squares}, which chooses among equally good fits.
   */
  double[] x();

  /**
   * Returns one variable of {@link #x()} by its name. Variables without names are x1 … xD. For a
   * choice of words it is the index of the {@link #word}.
   *
   * @throws InvalidInputException with the nearest name, if there is no such variable
   */
  default double x(String name) {
    return x()[space().indexOf(name)];
  }

  /**
   * Returns the word that a {@linkplain Variable#choice(String...) choice of words} has at {@link
   * #x()}.
   *
   * @throws InvalidInputException if there is no such variable, or its values are numbers
   */
  default String word(String name) {
    List<String> words = space().variable(space().indexOf(name)).words();
    if (words.isEmpty()) {
      throw new InvalidInputException(
          "variable " + name + " is a number, not a choice of words; read it with x(name)");
    }
    return words.get((int) x(name));
  }

  /** Returns all of {@link #x()} by name, in the order of the variables. */
  default Map<String, Double> variables() {
    double[] x = x();
    Map<String, Double> named = new LinkedHashMap<>();
    for (int j = 0; j < x.length; j++) {
      named.put(space().name(j), x[j]);
    }
    return Collections.unmodifiableMap(named);
  }

  /** Returns the value at {@link #x()}; NaN if the run was interrupted before any was finite. */
  double value();

  /**
   * Returns whether {@link #x()} meets every constraint. It is false only for a run that was
   * interrupted, or for the best so far of a {@link RunFailedException}.
   */
  boolean isFeasible();

  /** Returns the largest amount by which {@link #x()} breaks a constraint: 0 if it is feasible. */
  double violation();

  /** Returns the constraints at {@link #x()}, in the order in which they were given. */
  List<Constraint.Value> constraints();

  /** Returns the objective's outputs at {@link #x()} by name, in their order. */
  Map<String, Double> outputs();

  /** Returns the optimizer's own answer: for a swarm, its mean. */
  double[] estimate();

  /**
   * Returns the distinct minima, best first, of an optimizer that seeks several; otherwise none.
   */
  List<Minimum> minima();

  /** Returns the samples of an optimizer that draws from a distribution; otherwise none. */
  List<double[]> samples();

  /** Returns the number of evaluations. A point whose outcome was known is none. */
  long evaluations();

  /** Returns how many evaluations gave NaN or an infinity. */
  long nonFinite();

  /**
   * Returns how many of those were failures that the run skipped, for each status that occurred.
   */
  Map<EvaluatedPoint.Status, Long> failures();

  /** Returns the number of whole steps. */
  long steps();

  /** Returns why the run ended. */
  StopReason stop();

  /**
   * Returns the reasons, if there are any, why the answer cannot be trusted. Each names the cause
   * and the fix, for people to read.
   */
  List<String> warnings();

  /** Returns the seed, which repeats the run under the same limits. */
  long seed();

  /** Returns the optimizer, with every default resolved. */
  Spec optimizer();

  /**
   * Names the stage that found the answer, if the optimizer has stages, as {@code auto} has. For
   * people to read.
   */
  Optional<String> stage();

  /** Returns the objective with every default resolved, if a {@link Catalog} made it. */
  Optional<Spec> objective();

  /** Returns the variables. */
  SearchSpace space();

  /** Returns the name of the backend. */
  String backend();

  /** Returns the number of threads that the run could use. */
  int threads();

  /** Returns the time of the run alone. */
  Duration elapsed();
}
