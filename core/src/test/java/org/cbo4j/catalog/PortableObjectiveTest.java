package org.cbo4j.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Optional;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PortableObjectiveTest {
  @TempDir Path folder;

  private static void assertRefused(Objective objective, String reason) {
    assertThatThrownBy(() -> PortableObjective.of(objective))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("cannot be sent to another process", reason);
  }

  @Test
  void aSerializableLambdaTravelsAsItWasWhenPacked() {
    double[] factor = {3};
    PortableObjective portable =
        PortableObjective.of((Objective & Serializable) x -> factor[0] * x[0]);
    factor[0] = 0;
    assertThat(portable.open(folder).value(new double[] {2})).isEqualTo(6);
  }

  @Test
  void aCapturedObjectThatIsNotSerializableIsNamed() {
    Path file = folder;
    assertRefused((Objective & Serializable) x -> file.getNameCount(), file.getClass().getName());
  }

  @Test
  void aSpecThatNoProviderReadsIsRefused() {
    assertRefused(
        new Objective() {
          @Override
          public double value(double[] x) {
            return 0;
          }

          @Override
          public Optional<Spec> spec() {
            return Optional.of(Spec.of("label"));
          }
        },
        "neither in the catalog nor Serializable");
  }

  @Test
  void aProviderOrAPartThatExistsOnlyHereIsRefused() {
    Catalog catalog =
        Catalog.standard()
            .with(
                new ObjectiveProvider("flat", "", Parameter.schedule("level", "").byDefault("1")) {
                  @Override
                  protected Objective create(Arguments arguments) {
                    return x -> 0;
                  }
                });
    Spec flat = Spec.of("flat");
    assertRefused(catalog.create(Objective.class, flat), "objective 'flat'");
    Schedule own = (step, horizon) -> 1;
    assertRefused(catalog.create(Objective.class, flat.with("level", own)), "built in Java");
  }
}
