package org.cbo4j;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.internal.store.ModelFile;

/**
 * A fitted function of named inputs, in the units of its data. Immutable and thread-safe, as far as
 * a lambda in it is. Call this interface, never implement it: releases add methods.
 *
 * <pre>{@code
 * Model model = Model.load(Path.of("model.json"));
 * double y = model.predict(0.25, 3e5);
 * }</pre>
 */
public interface Model {
  /**
   * Reads a saved model. The module that made it, such as {@code cbo4j-nn}, must be on the class
   * path. A file never runs a command or loads a JAR.
   *
   * @throws InvalidInputException naming the place, if the file is no model or is damaged
   */
  static Model load(Path file) {
    return load(file, Catalog.standard());
  }

  /** Like {@link #load(Path)}, for a model that uses a plugin, such as an activation. */
  static Model load(Path file, Catalog catalog) {
    return ModelFile.read(file, catalog);
  }

  /** Returns the names of the inputs, in the order that {@link #predict} takes them. */
  List<String> inputs();

  /** Returns the name of what is predicted. */
  String response();

  /**
   * Returns the prediction at one point.
   *
   * @throws InvalidInputException unless there is one number for each input
   */
  double predict(double... point);

  /** Returns what {@link #predict} gives for each row, to the bit and much faster. */
  double[] predictAll(double[][] rows);

  /**
   * Writes the model as one JSON file, which every later release reads.
   *
   * @throws UncheckedIOException if that fails. A file that was there is then intact
   * @throws UnsupportedOperationException if the model is a fitted lambda
   */
  void save(Path file);
}
