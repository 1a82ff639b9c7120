/**
 * The default optimizer, which chooses and sizes its own stages. Start with {@link
 * org.cbo4j.internal.optimizer.auto.Portfolio}. {@code SearchScheduler} has each search's share of
 * the evaluations, {@code StageSizes} the sizes of swarms and populations, and {@code ModelSwitch}
 * the budgets that count as small.
 */
@NullMarked
package org.cbo4j.internal.optimizer.auto;

import org.jspecify.annotations.NullMarked;
