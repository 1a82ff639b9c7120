/** Relatives of consensus-based optimization. Users name them in the notation. */
@NullMarked
package org.cbo4j.variants.internal;

import org.jspecify.annotations.NullMarked;
