/** Optimizers that move one point, by its neighbours' values. */
@NullMarked
package org.cbo4j.internal.local;

import org.jspecify.annotations.NullMarked;
