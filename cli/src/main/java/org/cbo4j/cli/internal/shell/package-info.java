/** Commands that are printed for a user to run. */
@NullMarked
package org.cbo4j.cli.internal.shell;

import org.jspecify.annotations.NullMarked;
