package org.cbo4j.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A local Maven repository as {@code mvn install} would leave it, made from this build's files.
 * Other groups are links into the user's repository, which so never receives our artifacts.
 */
final class ScratchRepository implements AutoCloseable {
  private final Path root;
  private final List<Path> links = new ArrayList<>();

  ScratchRepository(Path root) throws IOException {
    this.root = root;
    Path users = Path.of(System.getProperty("cbo4j.repository"));
    linkAllBut("org", users, root);
    linkAllBut("cbo4j", users.resolve("org"), root.resolve("org"));
  }

  private void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> groups = Files.list(from)) {
      for (Path group : groups.filter(each -> !each.endsWith(name)).toList()) {
        links.add(Files.createSymbolicLink(to.resolve(group.getFileName()), group));
      }
    }
  }

  /** Installs a module's POM, and its JAR if it has sources. */
  void install(String module, String artifact) throws IOException {
    Path from = Launch.ROOT.resolve(module);
    Path to = Files.createDirectories(root.resolve("org/cbo4j/" + artifact + "/" + Launch.VERSION));
    String name = artifact + "-" + Launch.VERSION;
    Files.copy(from.resolve("pom.xml"), to.resolve(name + ".pom"));
    if (Files.isDirectory(from.resolve("src"))) {
      Files.copy(from.resolve("target/" + name + ".jar"), to.resolve(name + ".jar"));
    }
  }

  /** Returns the JVM option that makes Maven use it. */
  String option() {
    return "-Dmaven.repo.local=" + root;
  }

  @Override
  public void close() throws IOException {
    for (Path link : links) {
      Files.delete(link);
    }
  }
}
