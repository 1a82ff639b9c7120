/** Fully connected networks, and objectives that train them. */
@NullMarked
package org.cbo4j.nn;

import org.jspecify.annotations.NullMarked;
