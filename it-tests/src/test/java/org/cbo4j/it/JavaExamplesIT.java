package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles each Java block of the manual against the distribution, with no imports but its own, and
 * runs all in one JVM.
 */
class JavaExamplesIT {
  private static final String SOURCE =
      """
      import static org.assertj.core.api.Assertions.*;
      %s
      public class %s implements java.util.concurrent.Callable<Void> {
        public Void call() throws Exception {
      %s
          return null;
        }
      }
      """;

  @TempDir Path classes;
  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> everyExampleDoesWhatItsPageSays() throws Exception {
    // The blocks that are files make up the project that PluginGuideIT builds.
    List<Example> examples =
        Page.all().stream()
            .flatMap(
                page ->
                    page.examples().stream()
                        .filter(e -> e.file().isEmpty() || !PluginGuideIT.follows(page)))
            .filter(example -> example.language().equals("java"))
            .toList();
    assertThat(examples).isNotEmpty();
    List<Path> path =
        new ArrayList<>(List.of(classes, origin(Assertions.class), origin(ExampleRunner.class)));
    path.addAll(jars(ExampleFolder.HOME));
    Path folder = ExampleFolder.create(scratch);

    List<Object> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                join(path),
                ExampleRunner.class.getName()));
    List<DynamicTest> tests = new ArrayList<>();
    for (Example example : examples) {
      String name = "Example_" + example.place().replaceAll("\\W", "_");
      List<Path> needs = example.hints().get("needs").stream().map(Launch.ROOT::resolve).toList();
      boolean built = needs.stream().allMatch(Files::isDirectory);
      String errors = built ? compile(example, name, path, needs) : "";
      boolean runs = built && errors.isEmpty() && example.isRun();
      if (runs) {
        command.add(name);
      }
      tests.add(
          dynamicTest(
              example.place(),
              () -> {
                assumeTrue(built, needs + " is not built");
                assertThat(errors).as(example.place()).isEmpty();
                if (runs) {
                  assertThat(folder.resolve(name + ".failure"))
                      .as(example.place())
                      .content()
                      .isEmpty();
                  example.checkOutput(Files.readString(folder.resolve(name + ".output")));
                }
              }));
    }
    Launch jvm = Launch.run(folder, command.toArray());
    assertThat(jvm.status()).as(jvm.err()).isZero();
    return tests;
  }

  /** Returns the compiler's errors. */
  private String compile(Example example, String name, List<Path> path, List<Path> needs)
      throws IOException {
    List<Path> all = new ArrayList<>(path);
    for (Path folder : needs) {
      all.addAll(jars(folder));
    }
    Map<Boolean, String> byImport =
        example
            .code()
            .lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    Path source =
        Files.writeString(
            classes.resolve(name + ".java"),
            SOURCE.formatted(byImport.get(true), name, byImport.get(false)));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    String[] arguments = {"-proc:none", "-encoding", "UTF-8", "-cp", join(all), source.toString()};
    int status = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments);
    return status == 0 ? "" : log.toString(StandardCharsets.UTF_8);
  }

  private static List<Path> jars(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      // The compiler would take a source JAR for code to compile.
      return files
          .filter(file -> file.toString().matches(".*(?<!-sources|-javadoc)\\.jar"))
          .sorted()
          .toList();
    }
  }

  private static Path origin(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static String join(List<Path> path) {
    return path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
