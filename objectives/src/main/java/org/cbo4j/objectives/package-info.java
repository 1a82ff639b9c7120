/** Ready-made objectives: test functions with known minima, and formulas typed as text. */
@NullMarked
package org.cbo4j.objectives;

import org.jspecify.annotations.NullMarked;
