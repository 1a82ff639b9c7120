package org.cbo4j.nn;

/**
 * How far one network is from a function or a table.
 *
 * @param l2Error the root mean square error divided by that of the responses, or undivided if those
 *     are all zero
 * @param maxError the largest absolute error
 */
public record Accuracy(double l2Error, double maxError) {}
