/** The run loop. {@link org.cbo4j.internal.run.Engine} is its centre. */
@NullMarked
package org.cbo4j.internal.run;

import org.jspecify.annotations.NullMarked;
