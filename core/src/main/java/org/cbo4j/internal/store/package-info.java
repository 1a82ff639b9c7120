/** Files that outlive a run: how they are replaced, written and read. */
@NullMarked
package org.cbo4j.internal.store;

import org.jspecify.annotations.NullMarked;
