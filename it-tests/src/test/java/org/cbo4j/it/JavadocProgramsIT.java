package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Javadoc of the classes that a user meets first opens with a whole program. */
class JavadocProgramsIT {
  @ParameterizedTest
  @CsvSource({
    "core, Cbo, 'a=1, b=-2'",
    "core, Solver, seed 1",
    "objectives, objectives/ModelFit, 5 degrees of freedom"
  })
  void theFirstExampleRuns(String module, String type, String output, @TempDir Path folder)
      throws Exception {
    Path source = Launch.ROOT.resolve(module + "/src/main/java/org/cbo4j/" + type + ".java");
    Matcher example =
        Pattern.compile("(?s)<pre>\\{@code\\n(.*?) \\* }</pre>").matcher(Files.readString(source));
    assertThat(example.find()).isTrue();
    Path program =
        Files.writeString(
            folder.resolve("Example.java"), example.group(1).replaceAll("(?m)^ \\*", ""));
    Launch java =
        Launch.run(
            folder,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            ExampleFolder.HOME.resolve("lib") + "/*",
            program);
    assertThat(java.status()).as(java.err()).isZero();
    assertThat(java.out()).contains(output).doesNotContain("warning");
  }
}
