/** The evolution strategy that adapts its covariance. */
@NullMarked
package org.cbo4j.internal.cma;

import org.jspecify.annotations.NullMarked;
