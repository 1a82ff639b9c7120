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

/** Does what docs/plugins.md says, with the files and commands that it prints. */
class PluginGuideIT {
  static final Path PAGE = Launch.ROOT.resolve("docs/plugins.md");

  @TempDir Path folder;

  @Test
  void aStrangerBuildsTestsAndRunsAPlugin() throws Exception {
    List<Example> blocks = Page.read(PAGE).examples();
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
      Map<String, String> environment = Map.of("CBO4J", "" + Launch.ROOT, "MAVEN_OPTS", options);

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

    assertThat(project.resolve("target/surefire-reports/com.example.OpenBoxTest.txt"))
        .content()
        .containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0");
    assertThat(outputs).hasSize(2);
    assertThat(outputs.get(0)).contains("what the box must hold", "plugins/my-plugin-1.0.jar");
    // By calculus, width and depth are the cube root of twice the volume.
    JsonNode dropped = result(outputs.get(0));
    assertThat(dropped.get("value").asDouble()).isCloseTo(48, within(1e-6));
    assertThat(dropped.get("x")).hasSize(2).allMatch(x -> Math.abs(x.asDouble() - 4) < 1e-3);
    JsonNode named = result(outputs.get(1));
    assertThat(named.get("optimizer").asText()).contains("halfway", "coin", "harmonic");
    assertThat(named.get("value").asDouble()).isCloseTo(12, within(0.05));
  }

  private static JsonNode result(String output) throws Exception {
    return new ObjectMapper().readTree(output.substring(output.indexOf("{\"")));
  }
}
