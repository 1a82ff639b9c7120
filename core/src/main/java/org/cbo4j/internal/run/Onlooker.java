package org.cbo4j.internal.run;

import org.cbo4j.Listener;

/** A listener that is also shown points of the steps that it picks, as a report draws them. */
public interface Onlooker extends Listener {
  /** Learns what the run will do, before any other call. */
  void onStart(Plan plan);

  /** Returns how many points it wants at most of the step that begins, counted from 1. */
  int wants(long step);

  /**
   * Takes copies of points of a step, in the user's coordinates and as they were before they moved.
   * A value is not finite if the objective's was not. Points that got none are left out.
   */
  void onPoints(long step, double[][] points, double[] values);
}
