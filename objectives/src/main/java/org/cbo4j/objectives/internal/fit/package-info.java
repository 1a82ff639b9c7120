/** Fits of formulas to tables. */
@NullMarked
package org.cbo4j.objectives.internal.fit;

import org.jspecify.annotations.NullMarked;
