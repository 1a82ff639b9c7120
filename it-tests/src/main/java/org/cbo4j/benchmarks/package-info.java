/** What {@code it-tests/benchmark} runs. Each suite prints a Markdown table. */
@NullMarked
package org.cbo4j.benchmarks;

import org.jspecify.annotations.NullMarked;
