/** Components by name: their providers, their declared parameters, and the notation for both. */
@NullMarked
package org.cbo4j.catalog;

import org.jspecify.annotations.NullMarked;
