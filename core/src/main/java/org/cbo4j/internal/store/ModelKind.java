package org.cbo4j.internal.store;

import java.util.List;
import org.cbo4j.Model;
import org.cbo4j.catalog.Catalog;

/** Reads one kind of saved model. A module that has one declares it for {@code ServiceLoader}. */
public interface ModelKind {
  /** Returns the value of the file's member {@code kind}. */
  String name();

  /** Makes the model from the members that are this kind's own. */
  Model read(Node file, List<String> inputs, String response, Catalog catalog);
}
