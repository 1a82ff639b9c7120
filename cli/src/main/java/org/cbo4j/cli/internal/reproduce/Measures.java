package org.cbo4j.cli.internal.reproduce;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** What one run measured: numbers and rows of numbers, by name. */
record Measures(Map<String, double[]> rows) {
  Measures() {
    this(new TreeMap<>());
  }

  Measures put(String name, double... row) {
    rows.put(name, row);
    return this;
  }

  double[] row(String name) {
    return Objects.requireNonNull(rows.get(name), name);
  }

  double number(String name) {
    return row(name)[0];
  }
}
