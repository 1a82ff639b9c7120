/** What the objectives share. Not API. */
@NullMarked
package org.cbo4j.objectives.internal;

import org.jspecify.annotations.NullMarked;
