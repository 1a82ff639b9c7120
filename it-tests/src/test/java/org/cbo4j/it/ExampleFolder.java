package org.cbo4j.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** A scratch folder that looks to an example like the repository's root. */
final class ExampleFolder {
  /** The built distribution. The root's launcher might build again, under the running build. */
  static final Path HOME = Launch.ROOT.resolve("cli/target/unpacked/cbo4j-" + Launch.VERSION);

  private static final String LAUNCHER =
      """
      #!/bin/sh
      case $1 in minimize | resume | fit | pde | reproduce) ;; *) EXAMPLE_OPTIONS= ;; esac
      exec "$EXAMPLE_HOME/bin/cbo" "$@" $EXAMPLE_OPTIONS
      """;

  private ExampleFolder() {}

  static Path create(Path parent) throws IOException {
    Path folder = Files.createTempDirectory(parent, "root");
    Files.createDirectories(folder.resolve("docs/images"));
    for (String shared : new String[] {"docs/examples", "plugins"}) {
      Files.createSymbolicLink(folder.resolve(shared), Launch.ROOT.resolve(shared));
    }
    Files.setPosixFilePermissions(
        Files.writeString(folder.resolve("cbo"), LAUNCHER),
        PosixFilePermissions.fromString("rwx------"));
    return folder;
  }
}
