package org.cbo4j.it;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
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
          Set.of("core", "objectives", "nn", "pde", "plugins/report"));

  private static final String INTERNAL = "org.cbo4j.internal.";

  /**
   * What each of core's internal packages may use of the others, besides {@code shared}. One that
   * is not listed may use none. So no station knows the loop, and no optimizer knows a run.
   */
  private static final Map<String, Set<String>> CORE_ARROWS =
      Map.ofEntries(
          Map.entry(
              "run",
              Set.of(
                  "run.plan",
                  "run.batch",
                  "run.space",
                  "run.memory",
                  "run.evaluate",
                  "run.record",
                  "run.rank",
                  "setup",
                  "store")),
          Map.entry("run.plan", Set.of("run.space", "setup")),
          Map.entry("run.space", Set.of("run.batch", "setup")),
          Map.entry("run.memory", Set.of("run.batch", "run.space")),
          Map.entry("run.evaluate", Set.of("adapter", "run.plan", "run.batch", "run.space")),
          Map.entry("run.record", Set.of("run.plan", "run.batch", "run.space")),
          Map.entry("run.rank", Set.of("run.plan", "run.batch")),
          Map.entry(
              "optimizer.auto",
              Set.of(
                  "optimizer.chain",
                  "optimizer.cma",
                  "optimizer.constrained",
                  "optimizer.model",
                  "setup")),
          Map.entry("optimizer.model", Set.of("optimizer.quadratic", "setup")),
          Map.entry("optimizer.constrained", Set.of("optimizer.quadratic", "setup")),
          Map.entry("optimizer.chain", Set.of("setup")),
          Map.entry("optimizer.consensus", Set.of("setup")),
          Map.entry("optimizer.gradient", Set.of("setup")),
          Map.entry("optimizer.local", Set.of("setup")),
          Map.entry("optimizer.squares", Set.of("setup")));

  /** Which of core's internal packages another module may use, besides {@code shared}. */
  private static final Map<String, Set<String>> OPEN_TO_MODULES =
      Map.of(
          "vector-backend", Set.of("scalar"),
          "objectives", Set.of("scalar", "store", "optimizer.squares"),
          "nn", Set.of("scalar", "store"),
          "cli", Set.of("store"));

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
  void internalPackagesOfCoreDependOnlyAlongTheArrows() {
    List<JavaClass> internal =
        modules("core"::equals)
            .flatMap(JavaClasses::stream)
            .filter(type -> !corePackage(type).isEmpty())
            .toList();
    assertThat(internal.stream().map(ArchitectureIT::corePackage))
        .containsAll(CORE_ARROWS.keySet());
    assertThat(
            internal.stream()
                .flatMap(
                    type -> forbidden(type, CORE_ARROWS.getOrDefault(corePackage(type), Set.of()))))
        .isEmpty();
  }

  @Test
  void otherModulesUseOnlyTheInternalPackagesThatAreOpenToThem() {
    MODULES.forEach(
        (name, classes) -> {
          if (!name.equals("core")) {
            Set<String> open = OPEN_TO_MODULES.getOrDefault(name, Set.of());
            assertThat(open).noneMatch(part -> part.startsWith("run"));
            assertThat(classes.stream().flatMap(type -> forbidden(type, open))).as(name).isEmpty();
          }
        });
  }

  /** Returns the name of a type's package below core's {@code internal}, or else nothing. */
  private static String corePackage(JavaClass type) {
    String name = type.getPackageName();
    return type.getName().startsWith(INTERNAL) ? name.replace(INTERNAL, "") : "";
  }

  /** Describes a type's uses of core's internal packages, other than of those allowed. */
  private static Stream<String> forbidden(JavaClass type, Set<String> allowed) {
    Set<String> open = new HashSet<>(allowed);
    open.addAll(List.of("", "shared", corePackage(type)));
    return type.getDirectDependenciesFromSelf().stream()
        .filter(
            dependency ->
                !open.contains(corePackage(dependency.getTargetClass().getBaseComponentType())))
        .map(Dependency::getDescription);
  }

  /** Public packages are left out: they call the internal ones that implement their types. */
  @Test
  void internalPackagesFormNoCycle() {
    modules(name -> true)
        .map(classes -> classes.that(resideInAPackage("..internal..")))
        .forEach(
            slices().matching("org.cbo4j.(**)").should().beFreeOfCycles().allowEmptyShould(true)
                ::check);
  }

  @Test
  void everyPackageIsDescribed() throws IOException {
    for (String name : MODULES.keySet()) {
      try (Stream<Path> files = Files.walk(Launch.ROOT.resolve(name + "/src/main/java"))) {
        assertThat(files.filter(Files::isRegularFile).map(Path::getParent).distinct())
            .allSatisfy(
                folder ->
                    assertThat(folder.resolve("package-info.java")).content(UTF_8).contains("/**"));
      }
    }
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
