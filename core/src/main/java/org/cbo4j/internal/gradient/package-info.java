/** Optimizers that need derivatives. */
@NullMarked
package org.cbo4j.internal.gradient;

import org.jspecify.annotations.NullMarked;
