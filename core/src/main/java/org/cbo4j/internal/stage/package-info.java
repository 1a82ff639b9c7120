/** Optimizers that run other optimizers one after another. */
@NullMarked
package org.cbo4j.internal.stage;

import org.jspecify.annotations.NullMarked;
