package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cbo4j.Objective;
import org.cbo4j.catalog.Catalog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistributionIT {
  private static final Path EXAMPLE = Launch.ROOT.resolve("plugins/example/target/plugin");

  @TempDir Path folder;
  private Path home;
  private Path cbo;

  @BeforeEach
  void unpack() throws Exception {
    String name = "cbo4j-" + Launch.VERSION;
    Launch unzip =
        Launch.run(
            folder,
            "unzip",
            "-q",
            Launch.ROOT.resolve("cli/target/" + name + ".zip"),
            "-d",
            "my tools");
    assertThat(unzip.status()).as(unzip.err()).isZero();
    home = folder.resolve("my tools").resolve(name);
    cbo = home.resolve("bin/cbo");
    // A file in the folder's place: no archive can be written, so nothing outlives a test.
    Files.createFile(home.resolve("lib/class-data"));
  }

  @Test
  void launchersAtOnceMakeOneArchiveWhichIsUsedOrSilentlyLeftOut() throws Exception {
    Launch without = Launch.run(folder, cbo, "--version");
    Path archives = home.resolve("lib/class-data");
    Files.delete(archives);
    try (Launch first = Launch.start(folder, Map.of(), cbo, "--version");
        Launch second = Launch.start(folder, Map.of(), cbo, "--version")) {
      assertThat(List.of(first.await().err(), second.await().err())).containsOnly(without.err());
    }
    Path archive = awaitArchive(archives);

    Map<String, String> log = Map.of("JAVA_OPTS", "-Xlog:class+load:file=loaded");
    Launch job =
        Launch.start(
                folder, log, cbo, "minimize", "rastrigin", "--dim=20", "--max-steps=5", "--json")
            .await();
    assertThat(job.json().get("backend").asText()).isEqualTo("vector");
    // The JDK's own archive lacks this class. JDK 17 archives none from a path with a space.
    assertThat(folder.resolve("loaded"))
        .content()
        .contains("java.lang.management.ManagementFactory source: shared objects file")
        .doesNotContain("jdk.incubator.vector.", "com.google.inject.");

    Files.delete(archive);
    Files.writeString(archive, "not an archive");
    Launch unfit = Launch.run(folder, cbo, "--version");
    assertThat(unfit.status()).isZero();
    assertThat(unfit.out() + unfit.err()).isEqualTo(without.out() + without.err());
  }

  private static Path awaitArchive(Path archives) throws Exception {
    for (int attempt = 0; attempt < 3000; attempt++) {
      try (Stream<Path> files = Files.list(archives)) {
        List<Path> all = files.toList();
        if (all.size() == 1 && all.get(0).toString().endsWith(".jsa")) {
          return all.get(0);
        }
      }
      Thread.sleep(100);
    }
    throw new AssertionError("no archive was made in " + archives);
  }

  @Test
  void theZipRunsAndHasALauncherForWindows() throws Exception {
    assertThat(Launch.run(folder, cbo, "--version").out())
        .isEqualTo("cbo4j " + Launch.VERSION + "\n");
    assertThat(home.resolve("bin/cbo.cmd")).content().contains("jvm.options", "\r\n");
  }

  @Test
  void theNoticeCoversEveryBundledJar() throws Exception {
    String notice = Files.readString(home.resolve("NOTICE"));
    List<String> covered =
        notice
            .lines()
            .filter(line -> line.startsWith("JARs: "))
            .flatMap(line -> Stream.of(line.split(" ")).skip(1))
            .toList();
    try (Stream<Path> files = Files.walk(home)) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".jar") && !name.startsWith("cbo4j-"))
                  .map(name -> name.replaceFirst("-\\d.*", "")))
          .containsExactlyInAnyOrderElementsOf(covered);
    }
    assertThat(notice)
        .containsIgnoringWhitespaces(
            "This product includes software developed by the University of Chicago, as Operator of"
                + " Argonne National Laboratory.");
  }

  @Test
  void aPluginIsFoundOnlyWhenDroppedInOrNamed() throws Exception {
    assertThat(Launch.run(folder, cbo, "minimize", "thomson").err())
        .contains("unknown objective 'thomson'");
    assertThat(Launch.run(folder, cbo, "list", "--plugins", EXAMPLE).out())
        .containsPattern("thomson [^\\[]+\\[cbo4j-example");

    String jar = "cbo4j-example-" + Launch.VERSION + ".jar";
    Files.copy(EXAMPLE.resolve(jar), home.resolve("plugins").resolve(jar));
    Launch run = Launch.run(folder, cbo, "minimize", "thomson(points=12)", "--seed", 1, "--json");
    // The icosahedron has the least energy, 49.165253058.
    assertThat(run.json().get("value").asDouble()).isBetween(49.165253, 49.3);
  }

  @Test
  void aNamedPluginComesBeforeTheEnvironmentsAndThatBeforeTheDistributions() throws Exception {
    Path jar = EXAMPLE.resolve("cbo4j-example-" + Launch.VERSION + ".jar");
    Files.copy(jar, home.resolve("plugins/shipped.jar"));
    Path listed =
        Files.copy(jar, Files.createDirectory(folder.resolve("a b")).resolve("listed.jar"));
    Files.copy(jar, folder.resolve("named.jar"));
    Map<String, String> path = Map.of("CBO_PLUGINS", ":absent:a b::" + listed, "COLUMNS", "500");

    Launch list = Launch.start(folder, path, cbo, "list").await();
    assertThat(list.out())
        .containsPattern("thomson [^\\[]+\\[listed.jar")
        .contains("a b/listed.jar");
    assertThat(list.err()).containsOnlyOnce("cbo: ").contains("absent");
    assertThat(
            Launch.start(
                    folder, path, cbo, "list", "--plugins", "named.jar", "--plugins", "./named.jar")
                .await()
                .out())
        .containsPattern("thomson [^\\[]+\\[named.jar");
  }

  @Test
  void aBrokenPluginStopsACommandOnlyIfItWasNamed() throws Exception {
    Path broken = Files.writeString(home.resolve("plugins/broken.jar"), "<html>Not found</html>");

    Launch run = Launch.run(folder, cbo, "minimize", "sphere", "--max-steps", 2, "--json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("steps").asInt()).isEqualTo(2);
    assertThat(run.err()).containsOnlyOnce("cbo: ").contains("broken.jar");
    Launch named = Launch.run(folder, cbo, "list", "--plugins", broken);
    assertThat(named.status()).isEqualTo(2);
    assertThat(named.err()).containsOnlyOnce("cbo: ").contains("broken.jar");
  }

  @Test
  void aPluginSeesTheVectorModuleAndEveryPublicPackage() throws Exception {
    ClassLoader plugin =
        Catalog.standard()
            .withPlugins(EXAMPLE)
            .provider(Objective.class, "thomson")
            .getClass()
            .getClassLoader();
    for (String name :
        List.of(
            "jdk.incubator.vector.DoubleVector",
            "org.cbo4j.backend.Backend",
            "org.cbo4j.nn.Activation",
            "org.cbo4j.objectives.TestFunctions",
            "org.cbo4j.pde.DeepRitz")) {
      assertThat(plugin.loadClass(name)).isSameAs(Class.forName(name));
    }
  }

  @Test
  void withoutTheVectorModuleAutoFallsBackInOneLineAndVectorFails() throws Exception {
    Path options = home.resolve("lib/jvm.options");
    Files.writeString(
        options, Files.readString(options).replace("--add-modules=jdk.incubator.vector", ""));

    Launch auto = Launch.run(folder, cbo, "minimize", "sphere", "--max-steps", 3, "--json");
    assertThat(auto.json().get("backend").asText()).isEqualTo("scalar");
    assertThat(auto.err()).hasLineCount(1).startsWith("cbo: ").contains("--add-modules");
    assertThat(Launch.run(folder, cbo, "minimize", "sphere", "--backend", "vector").status())
        .isEqualTo(2);
  }
}
