/** Not API: may change in any release. */
@NullMarked
package org.cbo4j.nn.internal;

import org.jspecify.annotations.NullMarked;
