/** The test functions and their providers. Not API. */
@NullMarked
package org.cbo4j.objectives.internal.functions;

import org.jspecify.annotations.NullMarked;
