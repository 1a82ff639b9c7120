/**
 * The {@code cbo} command. Its options, output and exit status are kept stable; its classes are
 * not.
 */
@NullMarked
package org.cbo4j.cli.internal;

import org.jspecify.annotations.NullMarked;
