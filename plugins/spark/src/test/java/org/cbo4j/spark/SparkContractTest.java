package org.cbo4j.spark;

import org.cbo4j.spark.internal.SparkProvider;
import org.cbo4j.testkit.EvaluatorContract;

class SparkContractTest extends EvaluatorContract {
  SparkContractTest() {
    super(new SparkProvider(), "spark(master=\"local[2]\")");
  }
}
