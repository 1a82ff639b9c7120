/** Evaluation on Apache Spark. */
@NullMarked
package org.cbo4j.spark;

import org.jspecify.annotations.NullMarked;
