/** What a report draws of a run: its convergence, its landscape, a fit or a solved equation. */
@NullMarked
package org.cbo4j.cli.internal.figures;

import org.jspecify.annotations.NullMarked;
