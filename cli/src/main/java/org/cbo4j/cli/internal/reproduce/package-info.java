/** The paper's experiments, as data over the public API, and what runs and keeps them. */
@NullMarked
package org.cbo4j.cli.internal.reproduce;

import org.jspecify.annotations.NullMarked;
