package org.cbo4j.objectives.internal.functions;

/** A test function before its rotation and offset, with the buffers of one thread. */
@FunctionalInterface
interface Shape {
  /** Returns the value at z = x − shift, which is least, 0, at z = 0. Does not write to x. */
  double at(double[] x, double shift);
}
