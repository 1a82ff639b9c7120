package org.cbo4j.cli.internal.table;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.cbo4j.internal.shared.Messages;

/**
 * What messages call the cells of a table. It holds none of the table's text.
 *
 * @param names those in the header, if there is one
 * @param lines the number of the line on which each row begins
 */
record Places(String source, List<String> names, IntList lines) {
  /** Returns the file, line and column. */
  String at(int line, int column) {
    String name = names.isEmpty() ? "" : " (" + Messages.quote(names.get(column)) + ")";
    return source + ", line " + line + ", column " + (column + 1) + name;
  }
}
