package org.cbo4j.cli.internal.reproduce;

import java.util.List;
import java.util.function.Function;
import org.cbo4j.cli.internal.report.Block;

/**
 * An experiment as a user's choices have settled it.
 *
 * @param method says what the figures are and how to read them
 * @param figures draws whatever has finished
 */
record Layout(String method, List<Cell> cells, Function<Findings, List<Block>> figures) {}
