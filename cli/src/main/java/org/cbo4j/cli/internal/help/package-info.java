/** What help texts, the reference and shell completion are made from. Start at {@link HelpPage}. */
@NullMarked
package org.cbo4j.cli.internal.help;

import org.jspecify.annotations.NullMarked;
