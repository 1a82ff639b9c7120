/**
 * The formula language. {@code Parser} makes a tree, and {@code Translator} turns it into steps on
 * single numbers ({@code ScalarCode}) and on whole rows ({@code RowCode}). Not API.
 */
@NullMarked
package org.cbo4j.objectives.internal.program;

import org.jspecify.annotations.NullMarked;
