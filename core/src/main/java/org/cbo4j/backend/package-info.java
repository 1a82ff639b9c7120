/**
 * Backends. <b>Experimental:</b> this package may change in any release. Plugins use {@link
 * org.cbo4j.spi.Kernels}, which is stable.
 */
@NullMarked
package org.cbo4j.backend;

import org.jspecify.annotations.NullMarked;
