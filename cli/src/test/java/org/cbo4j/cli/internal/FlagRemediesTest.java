package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cbo4j.cli.internal.Invocation.cbo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlagRemediesTest {
  @Test
  void aLibrarysAdviceNamesFlagsHere(@TempDir Path folder) throws IOException {
    assertThat(cbo("minimize sphere --optimizer least-squares").err()).contains("'fit --model'");
    String file = Files.writeString(folder.resolve("other.json"), "{}").toString();
    assertThat(cbo(List.of("predict", file, file)).err()).contains("a file that --save wrote");
  }
}
