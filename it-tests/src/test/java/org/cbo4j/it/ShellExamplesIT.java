package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's shell blocks that call cbo: those of a page in order, in one folder. */
class ShellExamplesIT {
  private static final Pattern CALL = Pattern.compile("(?m)(^|[\\s(/])cbo\\s");

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> everyCommandDoesWhatItsPageSays() throws Exception {
    List<DynamicTest> tests = new ArrayList<>();
    for (Page page : Page.all()) {
      Path folder = ExampleFolder.create(scratch);
      for (Example example : page.examples()) {
        if (example.language().matches("sh|bash|shell")
            && CALL.matcher(example.text()).find()
            && example.isRun()
            && !PluginGuideIT.follows(page)) {
          tests.add(dynamicTest(example.place(), () -> run(example, folder)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void run(Example example, Path folder) throws Exception {
    Map<String, String> environment =
        Map.of(
            "EXAMPLE_HOME", ExampleFolder.HOME.toString(),
            "EXAMPLE_OPTIONS", String.join(" ", example.hints().get("options")),
            "PATH", folder + File.pathSeparator + System.getenv("PATH"),
            "HOME", folder.toString(),
            "XDG_CACHE_HOME", folder.resolve(".cache").toString(),
            "JDK_JAVA_OPTIONS", "-Duser.home=\"" + folder + "\"",
            "CBO_PLUGINS", "");
    Launch shell =
        Launch.start(
                folder,
                environment,
                "bash",
                "-exo",
                "pipefail",
                "-c",
                "exec </dev/null\n" + example.code())
            .await();
    assertThat(shell.status()).as("%s%n%s%s", example.place(), shell.out(), shell.err()).isZero();
    example.checkOutput(shell.out() + shell.err());
  }

  @Test
  void shownOutputIsComparedByItsWordsAndFigures() {
    String real = "rss   0.48912\nrows 8\n";
    assertThat(ShownOutput.missing("rss 0.4891\n...\n", real, true)).isEmpty();
    assertThat(ShownOutput.missing("rss 0.49\nrows 8\n", real, true)).containsExactly("rss 0.49");
    assertThat(ShownOutput.missing("rss 1e-3\nsum 8\n", real, false)).containsExactly("sum 8");
  }
}
