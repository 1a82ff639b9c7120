package org.cbo4j.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cbo4j.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NistTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Bennett5", "BoxBOD", "Chwirut1", "DanWood", "ENSO", "Eckerle4", "Gauss1", "Gauss2",
        "Hahn1", "Lanczos1", "Lanczos3", "MGH09", "MGH17", "Misra1a", "Misra1b", "Misra1c",
        "Nelson", "Rat42"
      })
  void bothStartsReachTheCertifiedSumAndErrors(String name) throws IOException {
    Path file = Path.of(System.getProperty("cbo4j.shared", "absent"), "nist", name + ".dat");
    assumeTrue(Files.exists(file), "needs NIST's files in the folder cbo4j.shared");
    NistSet set = new NistSet(file);
    for (int start = 0; start < 2; start++) {
      // A tenth of the effort keeps the test quick, and makes it no easier.
      Solver solver = Solver.builder().optimizer("least-squares(effort=0.1)").seed(start).build();
      FittedModel fitted = set.fitFromStart(start).run(solver);
      assertThat(fitted.warnings()).isEmpty();
      if (name.equals("Lanczos1")) {
        assertThat(fitted.rss()).isLessThan(1e-20);
        continue;
      }
      assertThat(fitted.rss()).isCloseTo(set.rss(), withinPercentage(1e-6));
      double[] errors =
          fitted.standardErrors().values().stream().mapToDouble(e -> e).sorted().toArray();
      for (int j = 0; j < errors.length; j++) {
        assertThat(errors[j]).isCloseTo(set.sortedErrors()[j], withinPercentage(0.01));
      }
    }
  }
}
