/** Shared by cbo4j's own modules. Nothing in or below this package is API. */
@NullMarked
package org.cbo4j.internal;

import org.jspecify.annotations.NullMarked;
