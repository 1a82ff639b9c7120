package org.cbo4j.internal.shared;

/**
 * An objective that may have been searched before the run, by cheaper means than its own values.
 */
public interface ScoutedObjective {
  /**
   * Returns whether that search ended at this point, and has shown that no other basin is lower.
   */
  boolean isInBestBasin(double[] x);
}
