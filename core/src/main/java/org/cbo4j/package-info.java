/** What a program needs to minimize a function. Start at {@link org.cbo4j.Cbo}. */
@NullMarked
package org.cbo4j;

import org.jspecify.annotations.NullMarked;
