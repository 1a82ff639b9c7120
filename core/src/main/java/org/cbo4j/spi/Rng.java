package org.cbo4j.spi;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * A stream of random numbers that is the same on every JVM. Derive a new stream from a {@link #key}
 * for each step, and there is no generator to save in a checkpoint. For one thread at a time.
 */
public final class Rng {
  private final UniformRandomProvider source;

  /** Creates the stream of a key. */
  public Rng(long key) {
    source = new SplitMix64(key);
  }

  /** Returns the key of an independent stream for each pair of a parent key and an index. */
  public static long key(long parent, long index) {
    return mix(mix(parent + 0x6a09e667f3bcc909L) + index * 0x9e3779b97f4a7c15L);
  }

  /** Stafford's variant 13 of the MurmurHash3 finalizer. */
  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Returns a uniform number from 0 to below 1. */
  public double nextDouble() {
    return source.nextDouble();
  }

  /** Returns a uniform whole number from 0 to below {@code bound}. */
  public int nextInt(int bound) {
    return source.nextInt(bound);
  }

  /** Returns 64 random bits, which can serve as a key. */
  public long nextLong() {
    return source.nextLong();
  }

  /** Puts the elements in random order. */
  public void shuffle(int[] elements) {
    ArraySampler.shuffle(source, elements);
  }
}
