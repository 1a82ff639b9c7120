/** The driver's and the executors' sides of the Spark evaluator. Not API. */
@NullMarked
package org.cbo4j.spark.internal;

import org.jspecify.annotations.NullMarked;
