/** The built-in schedules. */
@NullMarked
package org.cbo4j.internal.schedule;

import org.jspecify.annotations.NullMarked;
