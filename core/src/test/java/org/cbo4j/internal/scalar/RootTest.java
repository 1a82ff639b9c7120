package org.cbo4j.internal.scalar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RootTest {
  @Property(seed = "1", tries = 200)
  void itIsTheSquareRootAtEverySize(@ForAll long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 200; i++) {
      double v = Math.scalb(1 + random.nextDouble(), random.nextInt(2045) - 1022);
      assertThat(Root.plus(v, 0) / Math.sqrt(v)).isCloseTo(1, within(2e-15));
    }
  }

  @Test
  void atZeroOnlyEpsilonIsLeft() {
    assertThat(Root.plus(0, 1e-8)).isEqualTo(1e-8);
  }
}
