package org.cbo4j.benchmarks;

import java.util.List;
import java.util.stream.Stream;

/** Reads the sizes of a suite's problems from a system property. */
final class Sizes {
  private Sizes() {}

  /** Returns the property's numbers, which commas separate, or else the usual ones. */
  static List<Integer> of(String property, Integer... usual) {
    String given = System.getProperty(property);
    return given == null
        ? List.of(usual)
        : Stream.of(given.split(",")).map(Integer::valueOf).toList();
  }
}
