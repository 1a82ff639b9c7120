/**
 * Fits of formulas and lambdas to tables. Start at {@code SumOfSquares}, the objective that a fit
 * minimizes. {@code Uncertainty} gives the standard errors of its answer, and {@code Outliers} the
 * rows that a robust fit leaves out. Not API.
 */
@NullMarked
package org.cbo4j.objectives.internal.fit;

import org.jspecify.annotations.NullMarked;
