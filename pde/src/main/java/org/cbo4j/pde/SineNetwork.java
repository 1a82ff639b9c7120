package org.cbo4j.pde;

import java.util.List;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.nn.Network;

/** A network of one layer of sines with its weights. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SineNetwork(Network shape, double[] weights) {
  static Network shape(int dimension, int units) {
    Spec spec = Spec.of("mlp").with("hidden", List.of(units)).with("activation", Spec.of("sin"));
    return Network.of(spec, dimension, 1, Catalog.standard());
  }

  /** Returns the network of these waves, with idle units added to make up the least number. */
  static SineNetwork of(List<Wave> waves, int dimension, int leastUnits) {
    int units = Math.max(leastUnits, waves.size());
    return new SineNetwork(shape(dimension, units), Wave.toWeights(waves, dimension, units));
  }
}
