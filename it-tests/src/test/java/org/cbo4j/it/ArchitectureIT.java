package org.cbo4j.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureIT {
  /** What each module may use. A plugin may use core alone. */
  private static final Map<String, Set<String>> ARROWS =
      Map.of(
          "core",
          Set.of(),
          "vector-backend",
          Set.of("core"),
          "objectives",
          Set.of("core"),
          "nn",
          Set.of("core"),
          "pde",
          Set.of("core", "nn"),
          "cli",
          Set.of("core", "objectives", "nn", "pde"));

  private static final Map<String, JavaClasses> MODULES = importModules();

  private static Map<String, JavaClasses> importModules() {
    try (Stream<Path> poms =
        Files.find(Launch.ROOT, 3, (path, attributes) -> path.endsWith("pom.xml"))) {
      return poms.map(Path::getParent)
          .filter(
              module ->
                  Files.isDirectory(module.resolve("src/main/java"))
                      && Files.isDirectory(module.resolve("target/classes"))
                      && !module.endsWith("it-tests"))
          .collect(
              Collectors.toMap(
                  module -> Launch.ROOT.relativize(module).toString(),
                  module -> new ClassFileImporter().importPath(module.resolve("target/classes"))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<JavaClasses> modules(Predicate<String> name) {
    List<JavaClasses> chosen = MODULES.keySet().stream().filter(name).map(MODULES::get).toList();
    assertThat(chosen).isNotEmpty();
    return chosen.stream();
  }

  @Test
  void modulesDependOnlyAlongTheArrows() {
    assertThat(MODULES).containsKeys(ARROWS.keySet().toArray(String[]::new));
    MODULES.forEach(
        (name, classes) -> {
          Set<String> used = new HashSet<>();
          for (JavaClass type : classes) {
            type.getDirectDependenciesFromSelf()
                .forEach(
                    dependency ->
                        MODULES.keySet().stream()
                            .filter(
                                other ->
                                    MODULES
                                        .get(other)
                                        .contain(dependency.getTargetClass().getName()))
                            .forEach(used::add));
          }
          used.remove(name);
          assertThat(used).as(name).isSubsetOf(ARROWS.getOrDefault(name, Set.of("core")));
        });
  }

  @Test
  void onlyTheVectorBackendNamesTheVectorApi() {
    modules(name -> !name.equals("vector-backend"))
        .forEach(
            noClasses().should().dependOnClassesThat().resideInAPackage("jdk.incubator..")::check);
  }

  @Test
  void pluginsUseOnlyThePublicApi() {
    modules(name -> name.startsWith("plugins"))
        .forEach(
            classes -> {
              for (JavaClass type : classes) {
                assertThat(type.getDirectDependenciesFromSelf())
                    .filteredOn(
                        dependency -> !classes.contain(dependency.getTargetClass().getName()))
                    .noneMatch(
                        dependency ->
                            dependency
                                .getTargetClass()
                                .getName()
                                .matches("org\\.cbo4j\\.(.*\\.)?(internal|backend)\\..*"));
              }
            });
  }

  @Test
  void noResultDependsOnAFunctionWhoseBitsMayVary() {
    Pattern varying =
        Pattern.compile(
            "java\\.lang\\.Math\\.(exp|expm1|log|log10|log1p|pow|cbrt|hypot|a?(sin|cos|tan)h?|atan2)\\(.*");
    modules(name -> !name.equals("cli"))
        .flatMap(JavaClasses::stream)
        .forEach(
            type ->
                assertThat(type.getAccessesFromSelf())
                    .noneMatch(
                        access -> varying.matcher(access.getTarget().getFullName()).matches()));
  }

  /** The test kit's own tests check the providers of the three modules that are left out. */
  @Test
  void aModuleRunsTheSuiteOfEachKindThatItProvides() {
    for (String name : MODULES.keySet()) {
      if (Set.of("core", "objectives", "nn").contains(name)) {
        continue;
      }
      JavaClasses tests =
          new ClassFileImporter().importPath(Launch.ROOT.resolve(name + "/target/test-classes"));
      for (String kind : Set.of("Objective", "Noise", "Schedule", "Optimizer", "Evaluator")) {
        String services =
            "/target/classes/META-INF/services/org.cbo4j.catalog." + kind + "Provider";
        if (Files.exists(Launch.ROOT.resolve(name + services))) {
          assertThat(
                  tests.stream()
                      .flatMap(test -> test.getRawSuperclass().stream())
                      .map(JavaClass::getName))
              .as("what the tests of " + name + " extend")
              .contains("org.cbo4j.testkit." + kind + "Contract");
        }
      }
    }
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(
            modules(name -> true)
                .flatMap(JavaClasses::stream)
                .map(JavaClass::getPackage)
                .distinct())
        .allMatch(javaPackage -> javaPackage.isAnnotatedWith(NullMarked.class));
  }
}
