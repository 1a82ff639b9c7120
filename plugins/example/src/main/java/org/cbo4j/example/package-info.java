/** An example plugin. Its providers are listed in {@code META-INF/services}. */
@NullMarked
package org.cbo4j.example;

import org.jspecify.annotations.NullMarked;
