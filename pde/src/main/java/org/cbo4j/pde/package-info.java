/**
 * Elliptic equations, solved by a network.
 *
 * <p>Start at {@code Equation}, which states a problem. {@code Collocation} solves a smooth one by
 * least squares, in the steps of {@code FrequencySearch}. {@code DeepRitz} trains any network on
 * any equation, with {@code Energy} as the loss.
 */
@NullMarked
package org.cbo4j.pde;

import org.jspecify.annotations.NullMarked;
