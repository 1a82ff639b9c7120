package org.cbo4j.vector.internal;

import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector types: the processor's widest, up to 512 bits. Kernels name them in {@code
 * reinterpretShape} to get from bits back to numbers. With {@code reinterpretAsDoubles}, JDK 17 may
 * guess the type from a profile that all kernels share, and then box.
 */
final class Species {
  private static final int BITS = Math.min(512, VectorShape.preferredShape().vectorBitSize());

  static final VectorSpecies<Double> DOUBLES =
      VectorSpecies.of(double.class, VectorShape.forBitSize(BITS));
  static final VectorSpecies<Float> FLOATS = DOUBLES.withLanes(float.class);
  static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
  static final VectorSpecies<Integer> INTS = DOUBLES.withLanes(int.class);

  /** As many floats as {@link #DOUBLES} has doubles. */
  static final VectorSpecies<Float> HALF_FLOATS =
      FLOATS.withShape(VectorShape.forBitSize(Math.max(64, BITS / 2)));

  /** The doubles in a vector. */
  static final int LANES = DOUBLES.length();

  private Species() {}

  static int bits() {
    return BITS;
  }
}
