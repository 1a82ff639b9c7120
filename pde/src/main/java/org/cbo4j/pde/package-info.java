/** Elliptic equations, solved by training a network on their Ritz energy. */
@NullMarked
package org.cbo4j.pde;

import org.jspecify.annotations.NullMarked;
