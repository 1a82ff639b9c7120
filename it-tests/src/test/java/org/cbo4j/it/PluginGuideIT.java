package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what the pages on extending cbo4j say, with the files and commands that they print. */
class PluginGuideIT {
  private static final List<Path> PAGES =
      List.of(
          Launch.ROOT.resolve("docs/plugins.md"),
          Launch.ROOT.resolve("docs/writing-an-optimizer.md"));

  static boolean follows(Page page) {
    return PAGES.contains(page.file());
  }

  @TempDir Path folder;

  @Test
  void aStrangerBuildsTestsAndRunsAPlugin() throws Exception {
    List<Example> blocks =
        PAGES.stream().flatMap(page -> Page.read(page).examples().stream()).toList();
    Path project = Files.createDirectory(folder.resolve("my project"));
    List<String> outputs = new ArrayList<>();

    // The first step would build the checkout again, under the running build.
    assertThat(blocks.get(0).text()).contains(" install ", "plugins/testkit", "CBO4J=$PWD");
    try (ScratchRepository repository = new ScratchRepository(folder.resolve("repository"))) {
      repository.install(".", "cbo4j-parent");
      repository.install("core", "cbo4j-core");
      repository.install("plugins", "cbo4j-plugins");
      repository.install("plugins/testkit", "cbo4j-testkit");
      String options = System.getenv().getOrDefault("MAVEN_OPTS", "") + " " + repository.option();
      Path checkout = ExampleFolder.create(folder);
      Files.createSymbolicLink(checkout.resolve("cli"), Launch.ROOT.resolve("cli"));
      Map<String, String> environment =
          Map.of(
              "CBO4J",
              "" + checkout,
              "EXAMPLE_HOME",
              "" + ExampleFolder.HOME,
              "MAVEN_OPTS",
              options);

      for (Example block : blocks.subList(1, blocks.size())) {
        if (block.file().isPresent()) {
          Path file = project.resolve(block.file().get());
          Files.createDirectories(file.getParent());
          Files.writeString(file, block.text());
        } else if (block.language().equals("sh")) {
          Launch shell = Launch.start(project, environment, "sh", "-ec", block.text()).await();
          assertThat(shell.status()).as(shell.out() + shell.err()).isZero();
          outputs.add(shell.out());
        }
      }
    }

    for (String test : List.of("OpenBoxTest", "HillClimberTest")) {
      assertThat(project.resolve("target/surefire-reports/com.example." + test + ".txt"))
          .content()
          .containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0");
    }
    assertThat(outputs).hasSize(4);
    assertThat(outputs.get(0)).contains("what the box must hold", "plugins/my-plugin-1.0.jar");
    // By calculus, width and depth are the cube root of twice the volume.
    JsonNode dropped = result(outputs.get(0));
    assertThat(dropped.get("value").asDouble()).isCloseTo(48, within(1e-6));
    assertThat(dropped.get("x")).hasSize(2).allMatch(x -> Math.abs(x.asDouble() - 4) < 1e-3);
    assertThat(outputs.get(1)).contains("noise=coin");
    assertThat(result(outputs.get(1)).get("value").asDouble()).isCloseTo(12, within(0.05));
    JsonNode climbed = result(outputs.get(2));
    assertThat(climbed.get("optimizer").asText()).isEqualTo("hill-climber(trials=12)");
    assertThat(climbed.get("x").get(0).asDouble()).isCloseTo(1, within(1e-6));
    assertThat(climbed.get("x").get(1).asDouble()).isCloseTo(2, within(1e-6));
    assertThat(outputs.get(3)).contains("halfway(");
    assertThat(result(outputs.get(3)).get("value").asDouble()).isCloseTo(12, within(0.05));
  }

  private static JsonNode result(String output) throws Exception {
    return new ObjectMapper().readTree(output.substring(output.indexOf("{\"")));
  }
}
