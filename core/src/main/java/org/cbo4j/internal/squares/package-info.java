/** Optimizers for sums of squares, which work on the residuals. */
@NullMarked
package org.cbo4j.internal.squares;

import org.jspecify.annotations.NullMarked;
