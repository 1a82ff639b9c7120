/** Pages of text, tables and charts, each written as one HTML file that loads nothing. */
@NullMarked
package org.cbo4j.cli.internal.report;

import org.jspecify.annotations.NullMarked;
