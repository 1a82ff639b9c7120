/** What the author of an optimizer, a noise process or an evaluator implements and is given. */
@NullMarked
package org.cbo4j.spi;

import org.jspecify.annotations.NullMarked;
