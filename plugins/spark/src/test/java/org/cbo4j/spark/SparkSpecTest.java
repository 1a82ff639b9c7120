package org.cbo4j.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.Solver;
import org.cbo4j.objectives.Rastrigin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The context that a spec starts. */
@Timeout(120)
class SparkSpecTest {
  private static final Objective RASTRIGIN = Rastrigin.of(3, 1);

  private static Solver.Builder on(String master) {
    return Runs.solver().evaluator("spark(master=\"" + master + "\")");
  }

  @Test
  void runsAtOneTimeShareAContextOnLoopbackAndTheLastStopsIt() {
    List<Result> results = new ArrayList<>();
    Solver outer =
        on("local[2]")
            .listener(
                progress -> {
                  if (results.isEmpty()) {
                    SparkContext spark = SparkContext.getOrCreate();
                    assertThat(spark.uiWebUrl().isEmpty()).isTrue();
                    assertThat(spark.env().rpcEnv().address().host()).isEqualTo("127.0.0.1");
                    results.add(on("local[2]").build().minimize(RASTRIGIN));
                    assertThatThrownBy(() -> on("local[1]").build().minimize(RASTRIGIN))
                        .hasMessageContaining("another run is using local[2]");
                  }
                })
            .build();
    Runs.assertSameBits(outer.minimize(RASTRIGIN), results.get(0));
    assertThat(SparkEnv.get()).isNull();
  }

  @Test
  void aWrongMasterIsBadInput() {
    assertThatThrownBy(() -> on("lokal").build().minimize(RASTRIGIN))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("Spark cannot start on \"lokal\"");
  }

  @Test
  void kryoCarriesTheObjectiveToo() {
    System.setProperty("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    try {
      Runs.assertSameBits(
          on("local[2]").build().minimize(RASTRIGIN), Runs.solver().build().minimize(RASTRIGIN));
    } finally {
      System.clearProperty("spark.serializer");
    }
  }
}
