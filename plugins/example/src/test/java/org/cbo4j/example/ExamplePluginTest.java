package org.cbo4j.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.cbo4j.Objective;
import org.cbo4j.Schedule;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.junit.jupiter.api.Test;

class ExamplePluginTest {
  private static double energy(double... x) {
    return Catalog.standard()
        .create(Objective.class, Spec.of("thomson").with("points", x.length / 3))
        .value(x);
  }

  @Test
  void theIcosahedronHasTheLeastKnownEnergyOfTwelveCharges() {
    double g = (1 + Math.sqrt(5)) / 2;
    DoubleStream.Builder x = DoubleStream.builder();
    for (double a : new double[] {-1, 1}) {
      for (double b : new double[] {-g, g}) {
        DoubleStream.of(0, a, b, a, b, 0, b, 0, a).forEach(x);
      }
    }
    assertThat(energy(x.build().toArray())).isCloseTo(49.165253058, within(1e-9));
  }

  @Test
  void polesTetrahedronAndOctahedronHaveTheirEnergiesAtAnyRadius() {
    assertThat(energy(0, 0, 3, 0, 0, -0.1)).isCloseTo(0.5, within(1e-15));
    assertThat(energy(1, 1, 1, 1, -1, -1, -1, 1, -1, -2, -2, 2))
        .isCloseTo(6 / Math.sqrt(8.0 / 3), within(1e-14));
    assertThat(energy(1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1))
        .isCloseTo(12 / Math.sqrt(2) + 1.5, within(1e-14));
  }

  @Test
  void twoChargesInOnePlaceHaveInfiniteEnergy() {
    assertThat(energy(0, 1, 0, 0, 2, 0)).isInfinite();
  }

  @Test
  void eachWarmRestartBeginsLowerAndFallsToTheEnd() {
    Schedule schedule = Schedule.of("warm-restarts(start=9, end=1, cycles=4, decay=0.5)");
    assertThat(schedule.at(0, 4000)).isEqualTo(9);
    assertThat(schedule.at(500, 4000)).isCloseTo(5, within(1e-14));
    assertThat(schedule.at(999, 4000)).isCloseTo(1, within(1e-4));
    assertThat(schedule.at(1000, 4000)).isEqualTo(5);
    assertThat(schedule.at(5000, 4000)).isEqualTo(1.25);
  }
}
