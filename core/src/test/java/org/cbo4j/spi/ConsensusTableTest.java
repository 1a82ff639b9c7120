package org.cbo4j.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BiFunction;
import org.cbo4j.Noise;
import org.cbo4j.Schedule;
import org.cbo4j.SearchSpace;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.setup.ConsensusOnly;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsensusTableTest {
  private static final int PARTICLES = 2003;

  /** Batches of uneven sizes, which in one step are too small for the table. */
  private static final int[] BATCHES = {50, 12, 3, 70, 12};

  /** Drifts toward the consensus with a momentum, and with noise that reaches the bounds. */
  private static class InBatches extends SwarmOptimizer {
    private final double[][] momenta = newRows();
    volatile boolean movedAlone;

    InBatches(Setup setup, SwarmSettings settings) {
      super(setup, settings);
    }

    @Override
    protected void move(Batch batch) {
      if (batch.size() == 1) {
        movedAlone = true;
      }
      double[] consensus = batch.consensus();
      for (int k = 0; k < batch.size(); k++) {
        double[] x = batch.position(k);
        double[] momentum = momenta[batch.particle(k)];
        double[] noise = batch.noise(k);
        for (int j = 0; j < x.length; j++) {
          momentum[j] = 0.5 * momentum[j] + 0.1 * (consensus[j] - x[j]);
          x[j] += momentum[j] + noise[j];
        }
      }
    }
  }

  private static final class InOrder extends InBatches implements ConsensusOnly {
    InOrder(Setup setup, SwarmSettings settings) {
      super(setup, settings);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void particlesThatMoveInOrderEndWhereTheirBatchesWould(int threads) {
    InBatches expected = run(InBatches::new, 1);
    InBatches actual = run(InOrder::new, threads);
    assertThat(expected.movedAlone).isFalse();
    assertThat(actual.movedAlone).isTrue();
    assertThat(actual.positions()).isDeepEqualTo(expected.positions());
  }

  private static InBatches run(BiFunction<Setup, SwarmSettings, InBatches> rule, int threads) {
    Schedule batch = (step, horizon) -> BATCHES[(int) step % BATCHES.length];
    Noise noise = Catalog.standard().create(Noise.class, Spec.parse("gaussian"));
    InBatches[] swarm = new InBatches[1];
    Solver.builder()
        .optimizer(
            SwarmSettings.of(PARTICLES, batch, noise)
                .factory(
                    2,
                    (setup, settings) -> {
                      swarm[0] = rule.apply(setup, settings);
                      return swarm[0];
                    }))
        .threads(threads)
        .seed(1)
        .maxSteps(BATCHES.length)
        .build()
        .minimize(x -> x[0] * x[0] + x[100], SearchSpace.box(101, -2, 3));
    return swarm[0];
  }
}
