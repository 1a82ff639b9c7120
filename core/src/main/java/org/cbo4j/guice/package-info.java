/** Assembling solvers with Guice. Nothing outside this package needs it. */
@NullMarked
package org.cbo4j.guice;

import org.jspecify.annotations.NullMarked;
