/** The built-in noise processes. */
@NullMarked
package org.cbo4j.internal.noise;

import org.jspecify.annotations.NullMarked;
